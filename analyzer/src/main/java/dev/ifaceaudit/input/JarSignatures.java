package dev.ifaceaudit.input;

import dev.ifaceaudit.failure.InputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.security.cert.Certificate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** The signature files of a root. The JDK verifies them, which is slow, so only on request and for some classes. */
public final class JarSignatures {
    private static final String FOLDER = "META-INF/";
    private static final List<String> EXTENSIONS = List.of(".SF", ".RSA", ".DSA", ".EC");

    private final Origin origin;
    private final @Nullable Entry manifest;
    private final List<Entry> files = new ArrayList<>(0);

    /**
     * What a class loader makes of some classes.
     *
     * @param refusal the message of the {@link SecurityException}, if it throws one
     * @param certificates those of each class that is signed, by its path in the archive
     */
    public record Verdict(@Nullable String refusal, Map<String, Set<Certificate>> certificates) {
        public Set<Certificate> of(Entry classFile) {
            return certificates.getOrDefault(classFile.path(), Set.of());
        }
    }

    public JarSignatures(Origin origin) {
        this.origin = origin;
        this.manifest = origin.resources().get(Archive.Listing.MANIFEST);
        // No loader verifies a folder.
        if (manifest != null && !origin.isFolder()) {
            for (Map.Entry<String, Entry> resource : origin.resources().entrySet()) {
                // The key is at hand, and the entry's own path tells a war's top from its classes.
                if (isSignature(resource.getKey())
                        && isSignature(resource.getValue().path())) {
                    files.add(resource.getValue());
                }
            }
        }
    }

    private static boolean isSignature(String path) {
        if (!path.startsWith(FOLDER) || path.indexOf('/', FOLDER.length()) >= 0) {
            return false;
        }
        int dot = path.lastIndexOf('.');
        return dot >= 0 && EXTENSIONS.contains(path.substring(dot).toUpperCase(Locale.ROOT));
    }

    /** Empty if the root does not claim to be signed. */
    public List<String> paths() {
        return files.stream().map(Entry::path).toList();
    }

    /** Signing gives the manifest a digest of each entry, and merging jars writes a manifest without them. */
    public boolean hasLostItsDigests() {
        return manifest != null
                && !files.isEmpty()
                && !new String(manifest.read(), StandardCharsets.ISO_8859_1).contains("-Digest: ");
    }

    /** The JDK verifies a jar of these entries alone, which serves for a nested jar too. */
    public Verdict verify(Collection<Entry> classFiles) {
        if (files.isEmpty()) {
            return new Verdict(null, Map.of());
        }
        Map<String, Set<Certificate>> certificates = new HashMap<>();
        try (JarInputStream jar = new JarInputStream(new ByteArrayInputStream(excerpt(classFiles)), true)) {
            for (JarEntry entry = jar.getNextJarEntry(); entry != null; entry = jar.getNextJarEntry()) {
                jar.transferTo(OutputStream.nullOutputStream());
                Certificate[] chain = entry.getCertificates();
                if (chain != null) {
                    certificates.put(entry.getName(), Set.copyOf(List.of(chain)));
                }
            }
            return new Verdict(null, certificates);
        } catch (SecurityException e) {
            return new Verdict(String.valueOf(e.getMessage()), Map.of());
        } catch (IOException | IllegalArgumentException e) {
            // As JarFile does: what cannot be parsed is no signature.
            return new Verdict(null, Map.of());
        }
    }

    private byte[] excerpt(Collection<Entry> classFiles) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Collection<Entry> part : List.of(List.of(Objects.requireNonNull(manifest)), files, classFiles)) {
                for (Entry entry : part) {
                    zip.putNextEntry(new ZipEntry(entry.path()));
                    zip.write(entry.read());
                }
            }
        } catch (IOException e) {
            throw new InputException(origin, "cannot check its signature (" + e.getMessage() + ")", e);
        }
        return bytes.toByteArray();
    }
}
