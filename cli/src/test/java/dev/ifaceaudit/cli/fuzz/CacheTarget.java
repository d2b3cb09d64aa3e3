package dev.ifaceaudit.cli.fuzz;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.scan.Scan;
import dev.ifaceaudit.scan.ScanRequest;
import dev.ifaceaudit.scan.Workspace;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;

/**
 * The cache's file for a jar. As it is, an input must leave the report alone. With its checksum put right it gets to the
 * decoder, which may take it for other classes, and those are linked.
 */
final class CacheTarget implements Target {
    private final ScanRequest request;
    private final ScanReport expected;
    private final Path file;
    private final byte[] sound;

    CacheTarget(Path folder) throws IOException {
        Path cache = folder.resolve("cache");
        request = Specimen.request(
                        Specimen.APP.jar(folder.resolve("app.jar")), Specimen.NEW_LIBRARY.folder(folder.resolve("lib")))
                .withCache(cache);
        expected = Scan.run(request, notice -> {});
        file = cache.resolve("jars").toFile().listFiles()[0].toPath();
        sound = Files.readAllBytes(file);
    }

    @Override
    public List<byte[]> seeds() {
        return List.of(Arrays.copyOf(sound, sound.length - Integer.BYTES));
    }

    @Override
    public void run(byte[] input) throws IOException {
        ByteBuffer content = ByteBuffer.allocate(input.length + Integer.BYTES).put(input);
        CRC32C checksum = new CRC32C();
        checksum.update(file.getFileName().toString().getBytes(US_ASCII));
        checksum.update(input);
        Files.write(
                file, content.putInt(input.length, (int) checksum.getValue()).array());
        Workspace.open(request, notice -> {}).close();

        // A whole scan is slow, and this half is simple.
        if (Math.floorMod(Arrays.hashCode(input), 16) == 0) {
            Files.write(
                    file,
                    content.put(input.length, sound, sound.length - Integer.BYTES, Integer.BYTES)
                            .array());
            if (!Scan.run(request, notice -> {}).equals(expected)) {
                throw new AssertionError("a damaged file changed the report");
            }
        }
    }
}
