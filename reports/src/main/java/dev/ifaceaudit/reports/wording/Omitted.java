package dev.ifaceaudit.reports.wording;

import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.findings.Skipped;
import java.util.List;

/** Says what a run was given and did not read. Every format shows it, since a green result says nothing of that. */
public final class Omitted {
    private Omitted() {}

    public static List<String> sentences(Report report) {
        return report.scan().coverage().skipped().stream()
                .map(Omitted::sentence)
                .toList();
    }

    public static String sentence(Skipped skipped) {
        return Printable.of("Skipped " + skipped + ".");
    }
}
