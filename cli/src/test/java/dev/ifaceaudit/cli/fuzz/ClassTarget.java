package dev.ifaceaudit.cli.fuzz;

import dev.ifaceaudit.config.Policy;
import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.query.Compare;
import dev.ifaceaudit.query.Show;
import dev.ifaceaudit.scan.Scan;
import dev.ifaceaudit.scan.ScanRequest;
import dev.ifaceaudit.scan.Workspace;
import dev.ifaceaudit.sources.Locator;
import dev.ifaceaudit.sources.RunFiles;
import dev.ifaceaudit.testdata.kit.Classes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Damaged classes through a whole command. The first byte picks the command, and the rest are {@link ClassEdits}. */
final class ClassTarget implements Target {
    private static final int SEED_EDITS = 16;

    private enum Command {
        SCAN_AS_OWN_CODE,
        SCAN_WITH_LIBRARIES,
        DIFF_TO_DAMAGED,
        DIFF_FROM_DAMAGED,
        DIFF_FOR_CONSUMER,
        SHOW_AND_COMPARE
    }

    private final Path scratch;
    private final Path oldLibrary;
    private final Path newLibrary;
    private final RunFiles runFiles;

    ClassTarget(Path scratch) throws IOException {
        this.scratch = scratch;
        oldLibrary = Specimen.OLD_LIBRARY.jar(scratch.resolve("lib-1.0.jar"));
        newLibrary = Specimen.NEW_LIBRARY.jar(scratch.resolve("lib-2.0.jar"));
        Files.createDirectories(scratch.resolve(".git"));
        Path sources = Specimen.appSources().folder(scratch.resolve("src"));
        runFiles = new RunFiles(scratch, List.of(), Map.of(), List.of(sources), null);
    }

    @Override
    public List<byte[]> seeds() {
        Random random = new Random(1);
        List<byte[]> seeds = new ArrayList<>();
        for (Command command : Command.values()) {
            byte[] script = new byte[1 + SEED_EDITS * ClassEdits.EDIT_BYTES];
            random.nextBytes(script);
            script[0] = (byte) command.ordinal();
            seeds.add(new byte[] {script[0]});
            seeds.add(script);
        }
        return seeds;
    }

    @Override
    public void run(byte[] input) throws IOException {
        if (input.length == 0) {
            return;
        }
        ByteBuffer script = ByteBuffer.wrap(input, 1, input.length - 1);
        Classes all = ClassEdits.apply(Specimen.APP.plus(Specimen.NEW_LIBRARY), script);
        Path app = part(all, true).jar(scratch.resolve("app.jar"));
        Path library = part(all, false).jar(scratch.resolve("lib-3.0.jar"));
        ScanRequest alone = Specimen.request(app).withCode(List.of(), List.of());
        ScanRequest together = alone.withCode(List.of(app, library), List.of());
        switch (Command.values()[Math.floorMod(input[0], Command.values().length)]) {
            case SCAN_AS_OWN_CODE -> scan(together);
            case SCAN_WITH_LIBRARIES -> scan(Specimen.request(app, library, oldLibrary));
            case DIFF_TO_DAMAGED -> write(Commands.diff(oldLibrary, library, alone));
            case DIFF_FROM_DAMAGED -> write(Commands.diff(library, newLibrary, alone));
            case DIFF_FOR_CONSUMER -> write(Commands.diff(oldLibrary, library, Specimen.request(app)));
            case SHOW_AND_COMPARE -> ask(together);
        }
    }

    private void scan(ScanRequest request) throws IOException {
        try (Workspace workspace = Workspace.open(request, notice -> {})) {
            try {
                write(Scan.run(workspace, Specimen.CONFIGURATION));
            } catch (UsageException typeOfContractIsGone) {
                write(Scan.run(workspace));
            }
        }
    }

    private void write(Report report) throws IOException {
        Commands.write(Locator.locate(report, runFiles, notice -> {}));
    }

    private static void ask(ScanRequest request) throws IOException {
        try (Workspace workspace = Workspace.open(request, notice -> {})) {
            for (LinkedClass type : workspace.program().classes()) {
                String name = Names.binary(type.name());
                Commands.write(Show.of(workspace, name, true, null, notice -> {}));
                Commands.write(Compare.of(workspace, "app.Disk", name, Policy.LENIENT));
            }
        }
    }

    private static Classes part(Classes all, boolean ofApp) {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        for (String path : all.paths()) {
            if (path.startsWith("lib/") != ofApp) {
                entries.put(path, all.entry(path));
            }
        }
        return Classes.of(entries);
    }
}
