package dev.ifaceaudit.cache;

import dev.ifaceaudit.bytecode.ClassEntry;
import dev.ifaceaudit.bytecode.ParsedJar;
import dev.ifaceaudit.bytecode.parse.ClassParser;
import dev.ifaceaudit.input.Checksums;
import dev.ifaceaudit.text.Sha256;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Names a jar's file in the cache by all that decides what is parsed from it, and by no path or time. */
final class CacheKeys {
    private static final @Nullable String THIS_BUILD = thisBuild();

    private final byte[] common;

    /** The running Java counts too, for its idea of which characters make a name. */
    CacheKeys(String build, int targetRelease) {
        this.common = (build + " for " + targetRelease + " on "
                        + Runtime.version().feature())
                .getBytes(StandardCharsets.UTF_8);
    }

    /** Null if this build of the tool cannot be told from another. */
    static @Nullable CacheKeys forRelease(int targetRelease) {
        return THIS_BUILD == null ? null : new CacheKeys(THIS_BUILD, targetRelease);
    }

    /** What tells the tool's jar, or its class folder, from any other. */
    static String buildAt(Path code) throws IOException {
        StringBuilder build = new StringBuilder();
        try (Stream<Path> files = Files.walk(code, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                build.append(Files.size(file))
                        .append(':')
                        .append(Checksums.of(file))
                        .append(' ');
            }
        }
        return build.toString();
    }

    private static @Nullable String thisBuild() {
        CodeSource source = ClassParser.class.getProtectionDomain().getCodeSource();
        try {
            return source == null ? null : buildAt(Path.of(source.getLocation().toURI()));
        } catch (IOException | URISyntaxException | RuntimeException e) {
            return null;
        }
    }

    /** Null for a root whose files have no checksums, such as a folder. */
    @Nullable
    String of(ParsedJar jar) {
        ByteBuffer checksums = ByteBuffer.allocate(jar.classes().size() * Long.BYTES);
        for (ClassEntry file : jar.classes()) {
            OptionalLong checksum = file.entry().contentChecksum();
            if (checksum.isEmpty()) {
                return null;
            }
            checksums.putLong(checksum.getAsLong());
        }
        MessageDigest digest = Sha256.newDigest();
        digest.update(common);
        return HexFormat.of().formatHex(digest.digest(checksums.array()));
    }
}
