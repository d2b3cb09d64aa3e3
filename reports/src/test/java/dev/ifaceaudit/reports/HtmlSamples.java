package dev.ifaceaudit.reports;

import dev.ifaceaudit.config.Policy;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.query.Comparison;
import dev.ifaceaudit.query.Comparison.Shared;
import dev.ifaceaudit.query.Comparison.Side;
import dev.ifaceaudit.query.Comparison.Unshared;
import dev.ifaceaudit.query.NamedType;
import dev.ifaceaudit.query.Overview;
import dev.ifaceaudit.query.Overview.Cell;
import dev.ifaceaudit.query.Overview.Implementation;
import dev.ifaceaudit.query.Signature;
import dev.ifaceaudit.query.State;
import dev.ifaceaudit.query.Usage;
import dev.ifaceaudit.reports.html.ComparisonHtml;
import dev.ifaceaudit.reports.html.OverviewHtml;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Pages of each kind. A given name stands wherever a jar can put one. */
final class HtmlSamples {
    private HtmlSamples() {}

    static String page(Report report) {
        return Samples.render(Format.HTML, report, false);
    }

    static List<String> ofEveryKind(String name) throws IOException {
        return List.of(
                page(Samples.report(List.of(
                        Samples.named(name, Severity.ERROR, name), clash(0, name, name + "2", Severity.ERROR)))),
                page(DiffSamples.ofReleases(name)),
                page(DiffSamples.forConsumer(name)),
                overview(name, 2),
                overview(name, 12),
                comparison(name));
    }

    /** 10,000 findings, spread over 150 jars that each disagree with one of three. */
    static ScanReport large() {
        return Samples.report(IntStream.range(0, 10_000)
                .mapToObj(at -> clash(at, "lib-" + at % 150 + ".jar", "core-" + at % 3 + ".jar", Severity.ERROR))
                .toList());
    }

    static Finding clash(int number, String from, String to, Severity severity) {
        String caller = "org.lib.Caller" + number;
        return Samples.finding(
                "missing-method",
                severity,
                "f" + number,
                caller + ".run() calls Core.gone(), which does not exist",
                "NoSuchMethodError",
                Samples.member(caller, "run", "()V", from).inSource("org/lib/Caller.java", 7),
                Samples.member("org.core.Core", "gone", "()V", to),
                Samples.explanation(
                        to, List.of("Upgrade it."), List.of("com.acme.Main.main(String[])", caller + ".run()"), null));
    }

    /** Of the classes, only the first lacks the type's one method. */
    static String overview(String name, int classes) throws IOException {
        Signature method = new Signature(name, name, name);
        List<Implementation> rows = IntStream.range(0, classes)
                .mapToObj(at -> new Implementation(
                        type(name + at),
                        true,
                        List.of(at == 0 ? new Cell(State.MISSING, null, name) : new Cell(State.INHERITED, name, null)),
                        List.of()))
                .toList();
        Usage usage = new Usage(
                List.of(new Usage.Caller(name, true, List.of(method))),
                List.of(method),
                List.of(method),
                List.of(new Usage.Extra(name, method, true, List.of(name))));
        List<Overview.Promise> clauses = List.of(new Overview.Promise("ensures", name, name, name));
        Overview overview = new Overview(
                type(name),
                new Overview.Hierarchy(List.of(type(name)), List.of(type(name))),
                List.of(new Overview.Method(method, name, true, name, clauses)),
                clauses,
                rows,
                false,
                Map.of(name, 2),
                Map.of(name, List.of(name)),
                List.of(name),
                usage);
        StringWriter out = new StringWriter();
        OverviewHtml.write(overview, out);
        return out.toString();
    }

    private static String comparison(String name) throws IOException {
        Signature member = new Signature(name, name, name);
        Side side = new Side(type(name), true, List.of(name));
        List<Unshared> unshared = List.of(new Unshared(member, name));
        List<Shared> shared = List.of(new Shared(member, member, true, false));
        StringWriter out = new StringWriter();
        ComparisonHtml.write(
                new Comparison(
                        side, side, Policy.COMPATIBLE, Comparison.Relation.OVERLAPPING, shared, unshared, unshared),
                out);
        return out.toString();
    }

    private static NamedType type(String name) {
        return new NamedType(name, NamedType.Kind.INTERFACE, name, true);
    }
}
