package dev.ifaceaudit.testdata.worlds;

import dev.ifaceaudit.testdata.judge.Outcome;
import dev.ifaceaudit.testdata.judge.Probe;
import dev.ifaceaudit.testdata.judge.Trial;
import dev.ifaceaudit.testdata.kit.Classes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** One seed's classes, in packages of their own, with the probes that put them to the JVM. */
public final class World {
    private final String name;
    private final Map<String, Sketch> types = new LinkedHashMap<>();
    private final Map<String, Sketch> scaffolding = new LinkedHashMap<>();
    private final List<Probe> probes = new ArrayList<>();
    private final Map<Sketch, Integer> loadProbes = new LinkedHashMap<>();
    private final List<Function<List<Outcome>, Optional<Ruling>>> questions = new ArrayList<>();

    World(long seed) {
        name = "w" + seed;
    }

    /** The first part of the name of each of its packages. */
    public String name() {
        return name;
    }

    /** What the audit is shown: everything but the probes' own classes. */
    public Classes classes() {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        compile(types.values()).forEach((className, bytes) -> entries.put(className + ".class", bytes));
        return Classes.of(entries);
    }

    public Trial trial() {
        Map<String, byte[]> classes = compile(types.values());
        classes.putAll(compile(scaffolding.values()));
        return new Trial(classes, probes);
    }

    /** What the outcomes of the trial mean. Nothing is ruled on the methods of a class that does not load. */
    public List<Ruling> rulings(List<Outcome> outcomes) {
        return questions.stream()
                .flatMap(question -> question.apply(outcomes).stream())
                .toList();
    }

    Sketch add(String packageName, String simpleName, int access) {
        Sketch type = new Sketch(name + "/" + packageName + "/" + simpleName, access);
        types.put(type.name, type);
        return type;
    }

    List<Sketch> types() {
        return List.copyOf(types.values());
    }

    /** The class of probes in the package of a type, from where they can use all that is not private. */
    Sketch scaffoldBeside(Sketch type) {
        return scaffolding.computeIfAbsent(type.packageName() + "/Probes", key -> new Sketch(key, Opcodes.ACC_PUBLIC));
    }

    /** The type and its generated supertypes, superclasses first, as far as they are present. */
    List<Sketch> ancestry(Sketch type) {
        Set<Sketch> found = new LinkedHashSet<>();
        collectAncestry(type, found);
        return List.copyOf(found);
    }

    private void collectAncestry(@Nullable Sketch type, Set<Sketch> found) {
        if (type != null && !type.missing && found.add(type)) {
            type.supertypes().forEach(supertype -> collectAncestry(types.get(supertype), found));
        }
    }

    int probe(Sketch type, String method, int requires) {
        probes.add(new Probe(type.name, method, requires));
        return probes.size() - 1;
    }

    void ask(Function<List<Outcome>, Optional<Ruling>> question) {
        questions.add(question);
    }

    /** Asks, once, whether a type loads, and returns the index of that probe. */
    int askLoads(Sketch type) {
        return loadProbes.computeIfAbsent(type, key -> {
            int probe = probe(type, "", Probe.NOTHING);
            List<Sketch> parents = type.supertypes().stream()
                    .map(types::get)
                    .filter(Objects::nonNull)
                    .toList();
            ask(outcomes -> Optional.of(ruling(
                    Ruling.Question.LOADS,
                    type,
                    outcomes.get(probe),
                    unloadable(parents, outcomes),
                    Optional.empty(),
                    "")));
            return probe;
        });
    }

    /** Asks whether a static method of a class runs, given the types that its code needs. */
    int askLinks(
            Sketch type, String method, List<Sketch> needed, Function<Outcome, Optional<Oddity>> oddity, String what) {
        int loads = askLoads(type);
        int probe = probe(type, method, loads);
        ask(outcomes -> {
            Outcome outcome = outcomes.get(probe);
            return outcomes.get(loads).failed()
                    ? Optional.empty()
                    : Optional.of(ruling(
                            Ruling.Question.LINKS,
                            type,
                            outcome,
                            unloadable(needed, outcomes),
                            oddity.apply(outcome),
                            what));
        });
        return probe;
    }

    private static Ruling ruling(
            Ruling.Question question,
            Sketch type,
            Outcome outcome,
            Set<String> causes,
            Optional<Oddity> oddity,
            String what) {
        Set<String> errors = outcome.failed() ? Set.of(outcome.error()) : Set.of();
        return new Ruling(question, binaryName(type), "", errors, causes, oddity, what + " => " + outcome);
    }

    private Set<String> unloadable(List<Sketch> needed, List<Outcome> outcomes) {
        Set<String> names = new TreeSet<>();
        for (Sketch type : needed) {
            for (Sketch ancestor : ancestry(type)) {
                Integer probe = loadProbes.get(ancestor);
                if (probe != null && outcomes.get(probe).failed()) {
                    names.add(binaryName(ancestor));
                }
            }
        }
        return names;
    }

    static String binaryName(Sketch type) {
        return type.name.replace('/', '.');
    }

    private static Map<String, byte[]> compile(Collection<Sketch> sketches) {
        Map<String, byte[]> classes = new LinkedHashMap<>();
        for (Sketch type : sketches) {
            if (!type.missing) {
                classes.put(type.name, type.toBytes());
            }
        }
        return classes;
    }

    @Override
    public String toString() {
        return types.values().stream().map(type -> "    " + type + "\n").collect(Collectors.joining());
    }
}
