package dev.ifaceaudit.cli.fuzz;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.ifaceaudit.bytecode.ParsedJar;
import dev.ifaceaudit.bytecode.symbols.Symbols;
import dev.ifaceaudit.cache.JarCache;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.scan.Scan;
import dev.ifaceaudit.scan.ScanRequest;
import dev.ifaceaudit.scan.Workspace;
import dev.ifaceaudit.work.Workers;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;

/**
 * The cache's file for a jar. With its checksum put right an input gets to the decoder, which may take it for other
 * classes. Under the sound file's checksum it must leave the report alone.
 */
final class CacheTarget implements Target {
    /** Linking and scanning take many times as long as decoding, so only one input in so many goes on. */
    private static final int SHARE = 32;

    private final Workers workers = new Workers(1);
    private final ScanRequest request;
    private final ScanReport expected;
    private final Origin jar;
    private final Path file;
    private final byte[] sound;

    CacheTarget(Path folder) throws IOException {
        Path app = Specimen.APP.jar(folder.resolve("app.jar"));
        request = Specimen.request(app, Specimen.NEW_LIBRARY.folder(folder.resolve("lib")))
                .withCache(folder.resolve("cache"));
        try (Workspace workspace = Workspace.open(request, notice -> {})) {
            expected = Scan.run(workspace);
            jar = workspace.program().origins().get(0);
        }
        file = request.cache().resolve("jars").toFile().listFiles()[0].toPath();
        sound = Files.readAllBytes(file);
    }

    @Override
    public List<byte[]> seeds() {
        return List.of(Arrays.copyOf(sound, sound.length - Integer.BYTES));
    }

    @Override
    public void run(byte[] input) throws IOException {
        CRC32C checksum = new CRC32C();
        checksum.update(file.getFileName().toString().getBytes(US_ASCII));
        checksum.update(input);
        write(input, (int) checksum.getValue());
        Symbols symbols = new Symbols();
        JarCache.open(request.cache(), expected.jdk(), workers).restore(List.of(ParsedJar.of(jar, symbols)), symbols);

        if (Math.floorMod(Arrays.hashCode(input), SHARE) == 0) {
            Workspace.open(request, notice -> {}).close();
            write(input, ByteBuffer.wrap(sound).getInt(sound.length - Integer.BYTES));
            if (!Scan.run(request, notice -> {}).equals(expected)) {
                throw new AssertionError("a damaged file changed the report");
            }
        }
    }

    private void write(byte[] content, int checksum) throws IOException {
        ByteBuffer whole = ByteBuffer.allocate(content.length + Integer.BYTES);
        Files.write(file, whole.put(content).putInt(checksum).array());
    }
}
