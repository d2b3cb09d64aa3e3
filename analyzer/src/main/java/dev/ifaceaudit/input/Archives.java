package dev.ifaceaudit.input;

import dev.ifaceaudit.failure.InputException;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** Opens archives and folders, each file once, and keeps them open until it is closed. Safe for several threads. */
public final class Archives implements AutoCloseable {
    private static final List<String> EXTENSIONS = List.of(".jar", ".war", ".jmod", ".aar");

    private final Zips zips;
    private final Map<Archive, Allowance> allowances = new ConcurrentHashMap<>();
    private final Map<Path, Archive> opened = new ConcurrentHashMap<>();

    public Archives() {
        this(false);
    }

    /** For the {@link Entry#contentChecksum} of its entries, each archive is read through once. */
    public Archives(boolean withChecksums) {
        zips = new Zips(withChecksums);
    }

    static boolean hasArchiveName(String path) {
        for (String extension : EXTENSIONS) {
            if (path.regionMatches(true, path.length() - extension.length(), extension, 0, extension.length())) {
                return true;
            }
        }
        return false;
    }

    /** Whether a file that would not open was meant to be an archive, by its name or its first bytes. */
    static boolean looksLikeArchive(Path file) {
        String name = file.toString();
        return hasArchiveName(name) || name.toLowerCase(Locale.ROOT).endsWith(".zip") || startsLikeArchive(file);
    }

    Archive open(Path file) {
        Archive known = opened.get(file);
        if (known != null) {
            return known;
        }
        if (!Files.exists(file)) {
            throw new InputException(file, "no such file or folder");
        }
        if (!Files.isRegularFile(file) && !Files.isDirectory(file)) {
            throw new InputException(file, "not a file or folder");
        }
        try {
            String path = file.toAbsolutePath().normalize().toString().replace(File.separatorChar, '/');
            Archive archive = new Archive(
                    Files.isDirectory(file) ? Folder.list(file) : zips.list(file), file.toString(), path, file);
            String cutAfter = archive.isFolder() ? null : Truncation.jarTakenForTheWhole(file, archive);
            if (cutAfter != null) {
                throw new InputException(
                        file, "the archive is truncated (" + cutAfter + " is in it, but not in its directory)");
            }
            if (!archive.isFolder()) {
                Allowance allowance = new Allowance();
                allowance.takeEntriesOf(archive);
                allowances.put(archive, allowance);
            }
            return Objects.requireNonNullElse(opened.putIfAbsent(file, archive), archive);
        } catch (IOException | UncheckedIOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new InputException(file, whyUnreadable(file, e), e);
        }
    }

    Archive openNested(Archive outer, Entry entry) {
        if (!(entry instanceof ZippedEntry zipped)) {
            return open(((Folder.File) entry).file());
        }
        String description = outer.description() + "!/" + entry.path();
        Allowance allowance = Objects.requireNonNull(allowances.get(outer));
        try {
            Archive archive = new Archive(
                    zips.list(zipped, description, allowance), description, outer.path() + '/' + entry.path(), null);
            allowance.takeEntriesOf(archive);
            allowances.put(archive, allowance);
            return archive;
        } catch (IOException | UncheckedIOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new InputException(description, "not a readable archive (" + e.getMessage() + ")", e);
        }
    }

    private static String whyUnreadable(Path file, Exception failure) {
        if (!Files.isReadable(file)) {
            return "permission denied";
        }
        if (Files.isDirectory(file)) {
            return "cannot list the folder (" + failure.getMessage() + ")";
        }
        if (file.toFile().length() == 0) {
            return "the file is empty";
        }
        String head = head(file);
        if (head.isEmpty() || failure instanceof FileNotFoundException || failure instanceof FileSystemException) {
            return "cannot open it (" + failure.getMessage() + ")";
        }
        if (head.equals("\u00ca\u00fe\u00ba\u00be")) {
            return "a single class file; give the folder or jar that holds its package";
        }
        if (head.startsWith("#!")) {
            return "no archive that java can read follows the script: it is absent, truncated or Zip64";
        }
        return startsLikeArchive(file)
                ? "the archive is truncated or damaged (" + failure.getMessage() + ")"
                : "not a jar or other zip archive";
    }

    private static boolean startsLikeArchive(Path file) {
        String head = head(file);
        return head.equals("PK\3\4") || head.equals("JM\1\0");
    }

    /** The first four bytes, a character each; fewer if there are no more to be had. */
    static String head(Path file) {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            return "";
        }
    }

    @Override
    public void close() {
        zips.close();
    }
}
