package dev.ifaceaudit.reports.wording;

import dev.ifaceaudit.findings.DependencyChain;
import dev.ifaceaudit.findings.DependencyChain.Managed;
import dev.ifaceaudit.findings.Finding;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says by which chains of dependencies the jars of some findings arrived. */
public final class DependencyPaths {
    private static final int MAX_OVERRULED = 3;

    private DependencyPaths() {}

    /** A sentence a jar. Of one that the user named, and that overruled nothing, there is nothing to say. */
    public static List<String> of(List<Finding> findings) {
        List<DependencyChain> chains = findings.stream()
                .flatMap(finding -> finding.explanation().dependencyChains().stream())
                .distinct()
                .toList();
        Stream<String> arrivals = chains.stream()
                .filter(chain -> chain.path().size() > 1 || !chain.overruled().isEmpty())
                .map(DependencyPaths::sentence);
        return Stream.concat(arrivals, managedVersions(chains)).toList();
    }

    /** A sentence an input. The list is never cut short, since only the whole of it gives what the input runs with. */
    private static Stream<String> managedVersions(List<DependencyChain> chains) {
        Map<String, String> byInput = chains.stream()
                .flatMap(chain -> chain.managed().stream())
                .distinct()
                .collect(Collectors.groupingBy(
                        Managed::managedBy,
                        TreeMap::new,
                        Collectors.mapping(Managed::artifact, Collectors.joining(", "))));
        return byInput.entrySet().stream()
                .map(input -> "the POM of " + input.getKey() + " manages other versions, which count only in its own"
                        + " build; to scan with those, put these coordinates on the class path: " + input.getValue());
    }

    private static String sentence(DependencyChain chain) {
        String arrival = chain.artifact().name()
                + (chain.path().size() > 1 ? " arrives by " + String.join(" -> ", chain.path()) : " is named directly");
        List<String> wishes = chain.overruled().stream()
                .map(lost -> lost.wantedBy() + " asks for " + lost.version())
                .toList();
        return wishes.isEmpty() ? arrival : arrival + ", though " + Counts.firstOf(wishes, MAX_OVERRULED);
    }
}
