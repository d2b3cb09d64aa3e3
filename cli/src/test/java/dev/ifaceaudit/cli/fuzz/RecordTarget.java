package dev.ifaceaudit.cli.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ifaceaudit.baseline.Baseline;
import dev.ifaceaudit.clauses.ClauseCompiler;
import dev.ifaceaudit.clauses.CompiledClauses;
import dev.ifaceaudit.clauses.ValueClause;
import dev.ifaceaudit.clauses.ValueClauses;
import dev.ifaceaudit.config.AgentSettings;
import dev.ifaceaudit.config.Configuration;
import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.findings.StoredReport;
import dev.ifaceaudit.observed.Observations;
import dev.ifaceaudit.observed.Plan;
import dev.ifaceaudit.observed.Recording;
import dev.ifaceaudit.pipeline.config.ConfigurationReader;
import dev.ifaceaudit.reports.Format;
import dev.ifaceaudit.reports.ReportOptions;
import dev.ifaceaudit.reports.json.ReportReader;
import dev.ifaceaudit.scan.Scan;
import dev.ifaceaudit.scan.Workspace;
import dev.ifaceaudit.sources.Locator;
import dev.ifaceaudit.sources.RunFiles;
import dev.ifaceaudit.testdata.kit.Classes;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;

/**
 * The folder of {@code --observed}. An input that starts with {@code #} is its plan, and one that starts with a header
 * a whole record. Any other is the rest of a sound record.
 */
final class RecordTarget implements Target {
    private static final String HEADER = "kind=header";
    private static final String STOCK = """
            package app;
            public class Stock implements Counter {
                public int less(int amount) { return 5 - amount; }
                static Counter none() { return amount -> -1; }
                class Shelf extends Stock {}
            }
            interface Counter { int less(int amount); }""";
    private static final Configuration CONFIGURATION = ConfigurationReader.read("""
            contracts:
              counter:
                applies-to: {subtype-of: app.Counter}
                invariants: self != null
                methods:
                  int less(int amount): {requires: amount > 0, ensures: result >= 0}
            ignore: [{rule: stream-protocol, subject: "lib.*#read()I", jar: old*.jar, reason: Known.}]
            """, "iface-audit.yml");
    private static final String LESS =
            "&method=less&descriptor=(I)I&type=app.Counter&called=less&calledDescriptor=(I)I";
    private static final List<String> LINES = List.of(
            "kind=ran&clause=0\nkind=failed&clause=1&reason=java.lang.Error%3A+no\nkind=unwoven&class=app.Stock&reason=large",
            "kind=breach&rule=postcondition-violation&class=app.Stock" + LESS
                    + "&line=3&clause=2&values=%241+%3D+9%2C+result+%3D+-4&test=app.StockTest.less",
            "kind=breach&rule=precondition-violation&class=app.StockTest%241" + LESS + "&clause=1&test=app.StockTest.a",
            "kind=breach&rule=invariant-violation&class=app.Stock%24Shelf&type=app.Counter&clause=0",
            "kind=breach&rule=postcondition-violation&class=app.Stock&method=none&descriptor=()Lapp/Counter;&clause=2&made=lambda",
            "kind=breach&rule=postcondition-violation&class=jdk.proxy1.$Proxy0" + LESS + "&clause=2&made=proxy",
            "kind=breach&rule=postcondition-violation&class=app.Counter$MockitoMock$aB3" + LESS + "&clause=2&mock=true",
            "kind=breach&rule=hashcode-protocol&class=app.Stock$$Lambda/0x1&type=java.lang.Object&law=equals+is+symmetric",
            "kind=breach&rule=stream-protocol&class=lib.Bytes&method=read&descriptor=([BII)I&line=7&type=java.io.InputStream"
                    + "&called=read&calledDescriptor=([BII)I&law=a+bulk+read&origin=lib%2Flib-1.0.jar");

    private final Path folder;
    private final Path log;
    private final Workspace workspace;
    private final List<ValueClause> clauses;
    private final RunFiles runFiles;
    private final byte[] plan;
    private final String start;
    private int runs;

    RecordTarget(Path scratch) throws IOException {
        folder = scratch.resolve("agent");
        log = Files.createDirectories(folder.resolve(Plan.RECORDS)).resolve("1.log");
        Path classes = Classes.compile(STOCK).folder(scratch.resolve("target/classes"));
        Classes.empty().with("app/Stock.java", STOCK).folder(scratch.resolve("src/main/java"));
        Files.createDirectories(scratch.resolve("target/test-classes"));
        Files.createDirectories(scratch.resolve(".git"));
        runFiles = new RunFiles(scratch, List.of(classes), Map.of(), List.of(), null);
        workspace = Workspace.open(Specimen.request(classes).with(CONFIGURATION), notice -> {});
        clauses = ValueClauses.of(workspace.semantics(), CONFIGURATION, null, notice -> {});

        CompiledClauses compiled = ClauseCompiler.compile(clauses, workspace.semantics());
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        Plan.of(workspace.program(), compiled.checks(), CONFIGURATION, AgentSettings.Mode.RECORD)
                .writeTo(written);
        // The first line is the date, which would make the mutants differ from run to run.
        plan = written.toString(UTF_8).replaceFirst("#.*", "#").getBytes(UTF_8);
        Properties entries = new Properties();
        entries.load(new ByteArrayInputStream(plan));
        start = HEADER + "&format=1&plan=" + entries.getProperty("id") + "&java=17\nkind=own\n";
    }

    @Override
    public List<byte[]> seeds() {
        Stream<String> records = Stream.concat(LINES.stream(), Stream.of(start + LINES.get(1)));
        return Stream.concat(records.map(text -> (text + "\n").getBytes(UTF_8)), Stream.of(plan))
                .toList();
    }

    @Override
    public void run(byte[] input) throws IOException {
        String text = new String(input, UTF_8);
        boolean isPlan = text.startsWith("#");
        Files.write(folder.resolve(Plan.FILE), isPlan ? input : plan);
        Files.writeString(log, text.startsWith(HEADER) ? "" : start);
        Files.write(log, isPlan ? seeds().get(1) : input, StandardOpenOption.APPEND);

        Observations seen = Observations.read(new Recording(folder, null), workspace.program(), clauses, CONFIGURATION);
        // Reports take far longer than the reader, and locations longer still. A replayed crash is among the first
        // runs.
        boolean isEarly = ++runs <= 2 * LINES.size();
        if (isEarly || runs % (seen.problems().isEmpty() ? 16 : 2) == 0) {
            ScanReport report = Scan.run(workspace, seen);
            Commands.write(report);
            if (isEarly || runs % 16 == 0) {
                ScanReport compared = new Baseline(stored(report)).applyTo(report, CONFIGURATION);
                Commands.write(Locator.locate(compared, runFiles, notice -> {}));
            }
        }
    }

    /** Whatever the records say, the tool must be able to read its own report. */
    private static StoredReport stored(ScanReport report) throws IOException {
        StringWriter json = new StringWriter();
        Format.JSON.write(report, new ReportOptions(false, false), json);
        try {
            return ReportReader.read(new ByteArrayInputStream(json.toString().getBytes(UTF_8)), "report.json");
        } catch (InputException refusal) {
            throw new AssertionError(refusal);
        }
    }
}
