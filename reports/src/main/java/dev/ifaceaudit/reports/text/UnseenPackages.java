package dev.ifaceaudit.reports.text;

import dev.ifaceaudit.findings.Coverage;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.OwnCode;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.reports.wording.Counts;
import dev.ifaceaudit.reports.wording.JavaNotation;
import dev.ifaceaudit.reports.wording.Symptom;
import dev.ifaceaudit.wording.Option;
import dev.ifaceaudit.wording.Phrase;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/** Folds all that own code needs and the class path lacks into a few lines: mostly, a class path was not given. */
final class UnseenPackages {
    private static final int MAX_PREFIXES = 10;
    private static final int MAX_ADVICE = 3;
    private static final int LONGEST_PREFIX = 6;
    private static final int SHORTEST_PREFIX = 2;

    private UnseenPackages() {}

    /** A library's finding is a symptom of its own: it has a chain of calls to show. */
    static boolean covers(Finding finding, OwnCode ownCode) {

        return finding.is(Rule.MISSING_DEPENDENCY)
                && finding.severity() == Severity.WARNING
                && finding.explanation().chain().isEmpty()
                && ownCode.holds(finding.subject());
    }

    static void write(List<Finding> findings, Coverage coverage, Page page) {
        SortedSet<String> packages = new TreeSet<>();
        for (Finding finding : findings) {
            Location target = finding.target();
            if (target != null && target.className() != null) {
                String name = JavaNotation.packageOf(target.className());
                packages.add(name.isEmpty() ? target.className() : name);
            }
        }
        page.heading(
                Severity.WARNING,
                Rule.MISSING_DEPENDENCY.id(),
                "own code needs " + Counts.of(packages.size(), "package") + " that the class path lacks, in "
                        + Counts.of(findings.size(), "place"));
        page.wrapped("  not found: ", Counts.firstOf(prefixes(packages), MAX_PREFIXES));
        Examples.writeOne(findings.get(0), page);
        SymptomSection.writeCertainty(new Symptom(findings), page);
        List<String> unchecked = new ArrayList<>();
        if (coverage.uncheckedReferences() > 0) {
            unchecked.add(Counts.of(coverage.uncheckedReferences(), "use") + " of their members");
        }
        if (coverage.partlyCheckedClasses() > 0) {
            unchecked.add("the inherited methods of " + Counts.of(coverage.partlyCheckedClasses(), "own class")
                    + " with a missing supertype");
        }
        page.wrapped("  unchecked: ", unchecked.isEmpty() ? "the uses of their classes" : String.join("; ", unchecked));
        // A build gives the whole class path, so there is nothing to supply.
        page.help(
                findings.get(0).explanation().modules().isEmpty()
                        ? "Supply their jars with " + page.nameOf(Option.CLASS_PATH_OR_FILE)
                                + ". If they are absent at run time too, this code fails with NoClassDefFoundError."
                        : "If this code runs, it fails with NoClassDefFoundError.");
        // Advice that only repeats the line above is left out; what remains names a library to add.
        new Symptom(findings)
                .advice(page.terms()).stream()
                        .filter(advice -> !advice.equals(Phrase.SUPPLY_LIBRARIES.in(page.terms())))
                        .limit(MAX_ADVICE)
                        .forEach(page::help);
        page.blank();
    }

    /** The longest prefixes that are few enough to read. One that stands for several packages ends in a star. */
    static List<String> prefixes(SortedSet<String> packages) {
        Map<String, List<String>> families = families(packages, Integer.MAX_VALUE);
        for (int parts = LONGEST_PREFIX; parts >= SHORTEST_PREFIX && families.size() > MAX_PREFIXES; parts--) {
            families = families(packages, parts);
        }
        List<String> prefixes = new ArrayList<>();
        for (List<String> family : families.values()) {
            prefixes.add(family.size() == 1 ? family.get(0) : commonPrefix(family) + ".*");
        }
        return prefixes;
    }

    /** Packages under their topmost missing ancestor, or under their first {@code parts} parts if that is shorter. */
    private static Map<String, List<String>> families(SortedSet<String> packages, int parts) {
        Map<String, List<String>> families = new LinkedHashMap<>();
        for (String name : packages) {
            int end = name.indexOf('.');
            for (int part = 1; end >= 0 && part < parts && !packages.contains(name.substring(0, end)); part++) {
                end = name.indexOf('.', end + 1);
            }
            families.computeIfAbsent(end < 0 ? name : name.substring(0, end), unused -> new ArrayList<>())
                    .add(name);
        }
        return families;
    }

    private static String commonPrefix(List<String> family) {
        String prefix = family.get(0);
        for (String name : family) {
            while (!prefix.isEmpty() && !(name + ".").startsWith(prefix + ".")) {
                prefix = JavaNotation.packageOf(prefix);
            }
        }
        return prefix;
    }
}
