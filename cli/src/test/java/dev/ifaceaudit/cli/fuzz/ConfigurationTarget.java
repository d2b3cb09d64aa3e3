package dev.ifaceaudit.cli.fuzz;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ifaceaudit.config.Configuration;
import dev.ifaceaudit.pipeline.config.ConfigurationFile;
import dev.ifaceaudit.scan.Scan;
import dev.ifaceaudit.scan.ScanRequest;
import dev.ifaceaudit.scan.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A configuration file, read and then used by a scan, a comparison and a diff. */
final class ConfigurationTarget implements Target {
    private static final String JSON = """
            {"$schema": "x.json", // a comment
             "own": ["app.**", "app*.jar"], "rules": {"missing-method": false, "unused-ignore": "error"},
             "contracts": {"a": {"applies-to": {"named": "app.*"}, "like": "Comparable<_>", "requires": ["new(int)",]}}}""";
    private static final String API = """
            api:
              exclude-packages: ["**.internal", lib.*]
              exclude-annotations: lib.Marks$Id
            """;

    private final Path file;

    private final ScanRequest request;
    private final Path oldLibrary;
    private final Workspace workspace;

    ConfigurationTarget(Path scratch) {
        file = scratch.resolve("iface-audit.yml");

        request = Specimen.writeTo(scratch);
        oldLibrary = Specimen.OLD_LIBRARY.jar(scratch.resolve("lib-1.0.jar"));
        workspace = Workspace.open(request, notice -> {});
    }

    @Override
    public List<byte[]> seeds() {
        return List.of(Specimen.YAML.getBytes(UTF_8), JSON.getBytes(UTF_8), API.getBytes(UTF_16), API.getBytes(UTF_8));
    }

    @Override
    public void run(byte[] input) throws IOException {
        Files.write(file, input);
        Configuration configuration = ConfigurationFile.read(file, notice -> {});
        if (!configuration.api().equals(Configuration.NONE.api())) {
            ScanRequest common = request.withCode(List.of(), List.of()).with(configuration);
            Commands.write(Commands.diff(oldLibrary, request.classPath().get(0), common));
        } else if (!configuration.own().isEmpty()) {
            Commands.scan(request.with(configuration));
        } else if (!configuration.equals(Configuration.NONE)) {
            Commands.write(Scan.run(workspace, configuration));
        }
        if (!configuration.contracts().isEmpty()) {
            String contract = configuration.contracts().get(0).name().text();
            Commands.compare(request.with(configuration), "app.Disk", contract);
        }
    }
}
