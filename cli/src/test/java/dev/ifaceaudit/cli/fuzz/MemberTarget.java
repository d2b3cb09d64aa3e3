package dev.ifaceaudit.cli.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.ifaceaudit.config.Configuration;
import dev.ifaceaudit.config.MemberParser;
import dev.ifaceaudit.config.Setting;
import dev.ifaceaudit.pipeline.config.ConfigurationReader;
import dev.ifaceaudit.rules.declared.DeclaredRules;
import dev.ifaceaudit.scan.ScanRequest;
import dev.ifaceaudit.scan.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A line of {@code requires}: parsed, held against every class under each policy, and compared with a type. */
final class MemberTarget implements Target {
    private static final String CONTRACTS = """
            {"contracts": {
              "exact": {"applies-to": {"named": "**"}, "policy": "exact", "requires": "%1$s", "parameter-names": true},
              "compatible": {"applies-to": {"named": "**"}, "optional": "%1$s"},
              "lenient": {"applies-to": {"named": "**"}, "policy": "lenient", "requires": "%1$s"}}}""";

    private final ScanRequest request;
    private final Workspace workspace;

    MemberTarget(Path scratch) {
        request = Specimen.writeTo(scratch);
        workspace = Workspace.open(request, notice -> {});
    }

    @Override
    public List<byte[]> seeds() {
        return Stream.concat(
                        Specimen.CONFIGURATION.contracts().get(0).requires().stream()
                                .map(member -> member.source().text()),
                        Stream.of(
                                "static <T extends Number> Self of(T side);",
                                "not final synchronized <A, B extends A> _ _(_, B[]) throws _",
                                "lib.Base.Cursor<?> next(java.util.Map.Entry<Self, ? super int[]>)",
                                "private transient volatile double side"))
                .map(line -> line.getBytes(UTF_8))
                .toList();
    }

    @Override
    public void run(byte[] input) throws IOException {
        String line = new String(input, UTF_8);
        MemberParser.parse(new Setting(line, "iface-audit.yml", 1));
        String quoted = new String(JsonStringEncoder.getInstance().quoteAsString(line));
        Configuration configuration = ConfigurationReader.read(CONTRACTS.formatted(quoted), "iface-audit.json");
        DeclaredRules.check(workspace.semantics(), configuration);
        Commands.compare(request.with(configuration), "app.Disk", "lenient");
    }
}
