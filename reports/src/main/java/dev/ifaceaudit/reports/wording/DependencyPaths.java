package dev.ifaceaudit.reports.wording;

import dev.ifaceaudit.findings.DependencyChain;
import dev.ifaceaudit.findings.Finding;
import java.util.List;

/** Says by which chains of dependencies the jars of some findings arrived. */
public final class DependencyPaths {
    private static final int MAX_OVERRULED = 3;

    private DependencyPaths() {}

    /** A sentence a jar. Of an input that overruled nothing there is nothing to say. */
    public static List<String> of(List<Finding> findings) {
        return findings.stream()
                .flatMap(finding -> finding.explanation().dependencyChains().stream())
                .filter(chain -> chain.path().size() > 1 || !chain.overruled().isEmpty())
                .distinct()
                .map(DependencyPaths::sentence)
                .toList();
    }

    private static String sentence(DependencyChain chain) {
        String arrival = chain.artifact().name()
                + (chain.path().size() > 1 ? " arrives by " + String.join(" -> ", chain.path()) : " is an input");
        List<String> wishes = chain.overruled().stream()
                .map(lost -> lost.wantedBy() + " asks for " + lost.version())
                .toList();
        return wishes.isEmpty() ? arrival : arrival + ", though " + Counts.firstOf(wishes, MAX_OVERRULED);
    }
}
