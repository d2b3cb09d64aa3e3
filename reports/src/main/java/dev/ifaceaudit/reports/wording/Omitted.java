package dev.ifaceaudit.reports.wording;

import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.findings.Skipped;
import java.util.List;
import java.util.stream.Stream;

/** Says what a run was given and did not read or check. Every format shows it, since a green result says nothing of that. */
public final class Omitted {
    private Omitted() {}

    public static List<String> sentences(Report report) {
        return Stream.concat(
                        ObservedWords.gaps(report, false).stream().map(ObservedWords.Told::sentence),
                        report.scan().coverage().skipped().stream().map(Omitted::sentence))
                .toList();
    }

    public static String sentence(Skipped skipped) {
        return Printable.of("Skipped " + skipped + ".");
    }
}
