package dev.ifaceaudit.cli.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.ifaceaudit.baseline.Baseline;
import dev.ifaceaudit.baseline.ReportDiff;
import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.findings.StoredReport;
import dev.ifaceaudit.reports.Format;
import dev.ifaceaudit.reports.ReportOptions;
import dev.ifaceaudit.reports.json.ReportReader;
import dev.ifaceaudit.scan.Scan;
import dev.ifaceaudit.scan.ScanRequest;
import dev.ifaceaudit.sources.Locator;
import dev.ifaceaudit.sources.RunFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A JSON report, as a baseline and as either side of a diff. The results are written in every format. */
final class ReportTarget implements Target {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final ScanRequest request;
    private final Path scratch;
    private final RunFiles runFiles;
    private final ScanReport small;

    ReportTarget(Path scratch) throws IOException {
        this.scratch = scratch;
        request = Specimen.writeTo(scratch).with(Specimen.CONFIGURATION);
        Files.createDirectories(scratch.resolve(".git"));
        runFiles = new RunFiles(scratch, List.of(), Map.of(), List.of(), null);
        ScanReport scan = Scan.run(request, notice -> {});
        small = scan.comparedAs(scan.findings().subList(0, 2));
    }

    /** One for each rule and kind of change, as a fuzzer does best with short inputs. */
    @Override
    public List<byte[]> seeds() throws IOException {
        Path oldLibrary = Specimen.OLD_LIBRARY.jar(scratch.resolve("lib-1.0.jar"));
        Report diff =
                Commands.diff(oldLibrary, request.classPath().get(0), request.withCode(request.inputs(), List.of()));
        List<byte[]> seeds = new ArrayList<>(excerpts(Scan.run(request, notice -> {}), "findings", "rule"));
        seeds.addAll(excerpts(diff, "changes", "change"));
        seeds.add(Specimen.text("report.json").getBytes(UTF_8));
        return seeds;
    }

    @Override
    public void run(byte[] input) throws IOException {
        StoredReport read = ReportReader.read(new ByteArrayInputStream(input), "report.json");
        StoredReport other = new StoredReport(small, List.of());
        Baseline baseline = new Baseline(read);
        Commands.write(baseline.applyTo(small, Specimen.CONFIGURATION));
        ScanReport compared = ReportDiff.of(other, read, Specimen.CONFIGURATION, Baseline.NONE);
        Commands.write(Locator.locate(compared, runFiles, notice -> {}));
        Commands.write(ReportDiff.of(read, read, Specimen.CONFIGURATION, baseline));
    }

    private static List<byte[]> excerpts(Report report, String list, String kind) throws IOException {
        StringWriter text = new StringWriter();
        Format.JSON.write(report, new ReportOptions(false, false), text);
        ObjectNode whole = (ObjectNode) JSON.readTree(text.toString());
        Map<String, byte[]> byKind = new LinkedHashMap<>();
        for (JsonNode item : whole.get(list)) {
            ObjectNode excerpt = whole.deepCopy();
            excerpt.putArray("findings");
            excerpt.putArray(list).add(item);
            byKind.putIfAbsent(item.get(kind).asText(), JSON.writeValueAsBytes(excerpt));
        }
        return List.copyOf(byKind.values());
    }
}
