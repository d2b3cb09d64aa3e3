package dev.ifaceaudit.reports.text;

import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.reports.wording.Counts;
import dev.ifaceaudit.reports.wording.JavaNotation;
import dev.ifaceaudit.reports.wording.Symptom;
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
    private static final int MAX_BARE_NAMES = 18;

    /** Each of the findings' subjects lacks every one of the methods. */
    private record Fold(String type, Set<String> methods, List<Finding> findings) {}

    private Holes() {}

    static boolean areWorthFolding(Symptom symptom) {
        return symptom.findings().size() > MAX_UNFOLDED && symptom.lead().is(Rule.UNIMPLEMENTED_METHOD);
    }

    static void write(Symptom symptom, Page page) {
        List<Fold> folds = fold(symptom.findings());
        Finding lead = symptom.lead();
        if (!lead.explanation().chain().isEmpty()) {
            // The chain of calls that follows is this one's, and a fold might leave out its name.
            Examples.writeOne(lead, page);
        }
        folds.sort(Comparator.comparingInt(fold -> -fold.findings().size()));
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
        Map<String, Location> implementers = new LinkedHashMap<>();
        for (Finding finding : fold.findings()) {
            implementers.putIfAbsent(JavaNotation.qualified(finding.subject()), finding.subject());
        }
        Location first = fold.findings().get(0).subject();
        String who = implementers.size() == 1
                ? implementer(first, JavaNotation.qualified(first)) + " lacks "
                : Counts.of(implementers.size(), first.member() == null ? "class" : "lambda") + " lack ";
        if (fold.methods().size() == 1) {
            page.line("  " + who + fold.type() + "." + fold.methods().iterator().next());
        } else {
            page.line("  " + who + Counts.of(fold.methods().size(), "method") + " of " + fold.type() + ":");
            page.wrapped("    ", methods(fold));
        }
        if (implementers.size() == 1) {
            Examples.writeSource(first, page);
        } else if (first.path() != null) {
            implementers.values().stream().limit(MAX_CLASSES).forEach(subject -> Examples.writeSource(subject, page));
            List<String> others = implementers.values().stream()
                    .skip(MAX_CLASSES)
                    .map(Holes::place)
                    .toList();
            if (!others.isEmpty()) {
                page.wrapped("    also in ", Counts.firstOf(others, MAX_CLASSES));
            }
        } else {
            List<String> places =
                    implementers.values().stream().map(Holes::place).toList();
            page.wrapped("    in ", Counts.firstOf(places, MAX_CLASSES));
        }
    }

    /** Past a few, bare names say more in the same room. */
    private static String methods(Fold fold) {
        if (fold.methods().size() <= MAX_METHODS) {
            return String.join(", ", fold.methods());
        }
        Set<String> names = new TreeSet<>();
        for (Finding finding : fold.findings()) {
            names.add(String.valueOf(targetOf(finding).member()));
        }
        return Counts.firstOf(names, MAX_BARE_NAMES);
    }

    /** Such as {@code Disk.java:12}, with the class's name too where the file's does not tell it. */
    private static String place(Location subject) {
        String name = JavaNotation.brief(subject);
        String source = subject.source();
        if (source == null) {
            return name;
        }
        String file =
                source.substring(source.lastIndexOf('/') + 1) + (subject.line() == null ? "" : ":" + subject.line());
        return file.startsWith(name + ".") ? file : name + "(" + file + ")";
    }

    private static Location targetOf(Finding finding) {
        return Objects.requireNonNullElse(finding.target(), finding.subject());
    }

    /** A lambda has no name, so its finding names the method that holds it. */
    private static String implementer(Location subject, String name) {
        return subject.member() == null ? name : "a lambda in " + name;
    }

    private static List<Fold> fold(List<Finding> findings) {
        Map<List<String>, Fold> bySubjectAndType = new LinkedHashMap<>();
        for (Finding finding : findings) {
            Location target = targetOf(finding);
            String type = String.valueOf(target.className());
            Fold fold = bySubjectAndType.computeIfAbsent(
                    List.of(JavaNotation.qualified(finding.subject()), type),
                    unused -> new Fold(type, new TreeSet<>(), new ArrayList<>()));
            fold.methods().add(JavaNotation.member(target));
            fold.findings().add(finding);
        }
        Map<List<Object>, Fold> byMethods = new LinkedHashMap<>();
        for (Fold fold : bySubjectAndType.values()) {
            boolean ofLambda = fold.findings().get(0).subject().member() != null;
            Fold earlier = byMethods.putIfAbsent(List.of(fold.type(), fold.methods(), ofLambda), fold);
            if (earlier != null) {
                earlier.findings().addAll(fold.findings());
            }
        }
        return new ArrayList<>(byMethods.values());
    }
}
