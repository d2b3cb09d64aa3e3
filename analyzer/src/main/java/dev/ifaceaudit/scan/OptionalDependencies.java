package dev.ifaceaudit.scan;

import dev.ifaceaudit.findings.Explanation;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Problem;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.rules.linkage.Fault;
import dev.ifaceaudit.wording.Phrase;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/** Sums up the libraries' uses of absent packages, which are nearly all features that the program does without. */
final class OptionalDependencies {
    /** By library, absent package and class that uses it: the uses. */
    private final Map<Origin, Map<String, SortedMap<String, List<Fault>>>> uses = new LinkedHashMap<>();

    void add(Fault fault) {
        uses.computeIfAbsent(fault.origin(), origin -> new TreeMap<>())
                .computeIfAbsent(Names.packageOf(fault.targetClass()), name -> new TreeMap<>())
                .computeIfAbsent(Objects.requireNonNull(fault.site().type()).name(), name -> new ArrayList<>())
                .add(fault);
    }

    /** One for each library and absent package, with the first chain of calls that {@code reaching} has for a use. */
    List<Problem> problems(Function<Fault, List<String>> reaching) {
        List<Problem> problems = new ArrayList<>();
        uses.forEach((jar, packages) ->
                packages.forEach((name, users) -> problems.add(problem(jar, name, users, reaching))));
        return problems;
    }

    private static Problem problem(
            Origin jar,
            String packageName,
            SortedMap<String, List<Fault>> users,
            Function<Fault, List<String>> reaching) {
        List<String> chain = users.values().stream()
                .flatMap(List::stream)
                .map(reaching)
                .filter(steps -> !steps.isEmpty())
                .findFirst()
                .orElse(List.of());
        String absent = packageName.isEmpty() ? "the unnamed package" : "package " + Names.binary(packageName);
        Fault first = Objects.requireNonNull(users.get(users.firstKey())).get(0);
        // A fault has advice of its own where the package is in a loader that the library cannot see.
        String where =
                first.hint() == null ? "is not on the class path" : jar.loader().name() + " cannot see";
        return new Problem(
                Rule.OPTIONAL_DEPENDENCY,
                jar + " refers to " + absent + ", which " + where + ", in " + users.size()
                        + (users.size() == 1 ? " class" : " classes"),
                Location.ofClass(Names.binary(users.firstKey()), jar.artifact()),
                first.target(),
                new Explanation(
                        null,
                        List.of(Phrase.of("Add the library that has it only if you use that feature of " + jar + ".")),
                        true,
                        chain,
                        null,
                        Explanation.Clause.NONE,
                        List.of()));
    }
}
