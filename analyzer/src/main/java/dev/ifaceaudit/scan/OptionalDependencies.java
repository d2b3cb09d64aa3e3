package dev.ifaceaudit.scan;

import dev.ifaceaudit.findings.Explanation;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.rules.linkage.Fault;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** Sums up the libraries' uses of absent packages, which are nearly all features that the program does without. */
final class OptionalDependencies {
    private final Map<Origin, Map<String, List<Fault>>> uses = new LinkedHashMap<>();

    void add(Fault fault) {
        uses.computeIfAbsent(fault.origin(), origin -> new TreeMap<>())
                .computeIfAbsent(Names.packageOf(fault.targetClass()), name -> new ArrayList<>())
                .add(fault);
    }

    /** One for each library and absent package. */
    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        uses.forEach((jar, packages) -> packages.forEach((name, faults) -> findings.add(finding(jar, name, faults))));
        return findings;
    }

    private static Finding finding(Origin jar, String packageName, List<Fault> faults) {
        SortedSet<String> users = new TreeSet<>();
        faults.forEach(fault -> users.add(userOf(fault)));
        Fault example = faults.stream()
                .filter(fault -> userOf(fault).equals(users.first()))
                .findFirst()
                .orElseThrow();
        String absent = packageName.isEmpty() ? "the unnamed package" : "package " + Names.binary(packageName);
        return new Finding(
                Rule.OPTIONAL_DEPENDENCY.id(),
                Rule.OPTIONAL_DEPENDENCY.defaultSeverity(),
                "",
                jar + " refers to " + absent + ", which is not on the class path, in " + users.size()
                        + (users.size() == 1 ? " class" : " classes"),
                null,
                Location.ofClass(Names.binary(users.first()), jar.name()),
                example.target(),
                new Explanation(
                                null,
                                List.of("Add the library that has it only if you use that feature of " + jar + "."),
                                List.of(),
                                null)
                        .inLibrary(true));
    }

    private static String userOf(Fault fault) {
        return Objects.requireNonNull(fault.site().type()).name();
    }
}
