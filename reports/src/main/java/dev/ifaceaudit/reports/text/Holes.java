package dev.ifaceaudit.reports.text;

import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.reports.wording.Counts;
import dev.ifaceaudit.reports.wording.JavaNotation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** Folds many unimplemented methods into "these classes lack these methods of that type". */
final class Holes {
    private static final int MAX_UNFOLDED = 2;
    private static final int MAX_FOLDS = 5;
    private static final int MAX_CLASSES = 3;
    private static final int MAX_METHODS = 8;

    /** Each of the findings' subjects lacks every one of the methods. */
    private record Fold(String type, Set<String> methods, List<Finding> findings) {}

    private Holes() {}

    static boolean areWorthFolding(Cause cause) {
        return cause.findings().size() > MAX_UNFOLDED && cause.lead().is(Rule.UNIMPLEMENTED_METHOD);
    }

    static void write(Cause cause, Page page) {
        List<Fold> folds = fold(cause.findings());
        Finding lead = cause.lead();
        boolean leadFirst = !lead.explanation().chain().isEmpty();
        folds.sort(Comparator.comparing(
                        (Fold fold) -> !(leadFirst && fold.findings().contains(lead)))
                .thenComparingInt(fold -> -fold.findings().size()));
        int shown = Math.min(MAX_FOLDS, folds.size());
        for (Fold fold : folds.subList(0, shown)) {
            write(fold, page);
        }
        Set<String> others = new LinkedHashSet<>();
        for (Fold fold : folds.subList(shown, folds.size())) {
            for (String method : fold.methods()) {
                others.add(JavaNotation.simpleName(fold.type()) + "." + method);
            }
        }
        if (!others.isEmpty()) {
            page.wrapped("  likewise for ", Counts.firstOf(others, MAX_METHODS));
        }
    }

    private static void write(Fold fold, Page page) {
        Location first = fold.findings().get(0).subject();
        Set<String> implementers = new LinkedHashSet<>();
        for (Finding finding : fold.findings()) {
            implementers.add(implementer(finding.subject(), JavaNotation.brief(finding.subject())));
        }
        String who = implementers.size() == 1
                ? implementer(first, JavaNotation.qualified(first)) + " lacks "
                : Counts.of(implementers.size(), "class") + " lack ";
        page.line("  " + who + Counts.of(fold.methods().size(), "method") + " of " + fold.type() + ":");
        page.wrapped("    ", Counts.firstOf(fold.methods(), MAX_METHODS));
        if (implementers.size() == 1) {
            Examples.writeSource(first, page);
        } else {
            page.wrapped("    in ", Counts.firstOf(withSources(fold), MAX_CLASSES));
        }
    }

    private static Set<String> withSources(Fold fold) {
        Set<String> names = new LinkedHashSet<>();
        for (Finding finding : fold.findings()) {
            Location subject = finding.subject();
            String name = implementer(subject, JavaNotation.brief(subject));
            String source = subject.source();
            // Without a line, the file's name would only repeat the class's.
            if (source != null && subject.line() != null) {
                name += "(" + source.substring(source.lastIndexOf('/') + 1) + ":" + subject.line() + ")";
            }
            names.add(name);
        }
        return names;
    }

    /** A lambda has no name, so its finding names the method that holds it. */
    private static String implementer(Location subject, String name) {
        return subject.member() == null ? name : "a lambda in " + name;
    }

    private static List<Fold> fold(List<Finding> findings) {
        Map<List<String>, Fold> bySubjectAndType = new LinkedHashMap<>();
        for (Finding finding : findings) {
            Location target = Objects.requireNonNullElse(finding.target(), finding.subject());
            String type = String.valueOf(target.className());
            Fold fold = bySubjectAndType.computeIfAbsent(
                    List.of(JavaNotation.qualified(finding.subject()), type),
                    unused -> new Fold(type, new TreeSet<>(), new ArrayList<>()));
            fold.methods().add(JavaNotation.member(target));
            fold.findings().add(finding);
        }
        Map<List<Object>, Fold> byMethods = new LinkedHashMap<>();
        for (Fold fold : bySubjectAndType.values()) {
            Fold earlier = byMethods.putIfAbsent(List.of(fold.type(), fold.methods()), fold);
            if (earlier != null) {
                earlier.findings().addAll(fold.findings());
            }
        }
        return new ArrayList<>(byMethods.values());
    }
}
