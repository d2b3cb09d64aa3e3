package dev.ifaceaudit.testdata.worlds;

import dev.ifaceaudit.testdata.judge.Outcome;
import dev.ifaceaudit.testdata.judge.Probe;
import dev.ifaceaudit.testdata.judge.Trial;
import dev.ifaceaudit.testdata.kit.Classes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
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
    private final Chain chain;
    private final List<Sketch> types = new ArrayList<>();
    private final Map<String, Sketch> scaffolding = new LinkedHashMap<>();
    private final List<Probe> probes = new ArrayList<>();
    private final Map<Sketch, Integer> loadProbes = new LinkedHashMap<>();
    private final List<Function<List<Outcome>, Optional<Ruling>>> questions = new ArrayList<>();

    World(long seed, Chain chain) {
        this.chain = chain;
        name = "w" + seed;
    }

    /** The first part of the name of each of its packages. */
    public String name() {
        return name;
    }

    public Chain chain() {
        return chain;
    }

    boolean hasSeveralLoaders() {
        return chain.size() > 1;
    }

    /** What the audit is shown of a loader: everything but the probes' own classes. */
    public Classes classes(int loader) {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        compile(types, loader).forEach((className, bytes) -> entries.put(className + ".class", bytes));
        return Classes.of(entries);
    }

    /** With several loaders every class is loaded first, so that a constraint fails at the link that imposes it. */
    public Trial trial() {
        return new Trial(loaders(), hasSeveralLoaders(), probes);
    }

    /** The other order: the probes load only what they need, and then each loader is asked for every class. */
    public Trial lateTrial() {
        List<Probe> all = new ArrayList<>(probes);
        // The judge runs what depends on a probe of the last loader in that loader's turn, and so after all the rest.
        int last = all.size();
        all.add(new Probe(chain.size() - 1, Sketch.OBJECT, "", Probe.NOTHING));
        for (int loader = 0; loader < chain.size(); loader++) {
            for (Sketch type : types) {
                all.add(new Probe(loader, type.name, "", last));
            }
        }
        return new Trial(loaders(), false, all);
    }

    private List<Trial.Loader> loaders() {
        List<Trial.Loader> loaders = new ArrayList<>();
        for (int loader = 0; loader < chain.size(); loader++) {
            Map<String, byte[]> classes = compile(types, loader);
            classes.putAll(compile(scaffolding.values(), loader));
            loaders.add(new Trial.Loader(classes, List.of(chain.delegated(loader, name))));
        }
        return loaders;
    }

    /** What the outcomes of the trial mean. Nothing is ruled on the methods of a class that does not load. */
    public List<Ruling> rulings(List<Outcome> outcomes) {
        return questions.stream()
                .flatMap(question -> question.apply(outcomes).stream())
                .toList();
    }

    Sketch add(String packageName, String simpleName, int access) {
        return add(new Sketch(name + "/" + packageName + "/" + simpleName, access));
    }

    Sketch add(Sketch type) {
        types.add(type);
        return type;
    }

    List<Sketch> types() {
        return List.copyOf(types);
    }

    /** The types that some loader defines, those of parents first. */
    List<Sketch> defined() {
        return types.stream()
                .filter(type -> !type.missing && find(type.loader, type.name) == type)
                .sorted(Comparator.comparingInt(type -> type.loader))
                .toList();
    }

    /** The file that a loader would take for a name. This only guides the questions: the JVM gives the answers. */
    @Nullable
    Sketch find(int loader, String className) {
        Sketch above = loader == 0 ? null : find(loader - 1, className);
        return above != null && className.startsWith(chain.delegated(loader, name))
                ? above
                : types.stream()
                        .filter(type -> type.loader == loader && !type.missing && type.name.equals(className))
                        .findFirst()
                        .orElse(above);
    }

    boolean mentionsCopies(Member member) {
        return defined().stream()
                        .filter(type -> member.descriptor().contains(type.descriptor()))
                        .count()
                > 1;
    }

    /** What a class gets when it names a type: that type's copy, or the type itself if it sees none. */
    Sketch seenBy(Sketch user, Sketch type) {
        return Objects.requireNonNullElse(find(user.loader, type.name), type);
    }

    /** The class of probes in the package of a type, from where they can use all that is not private. */
    Sketch scaffoldBeside(Sketch type) {
        Sketch scaffold = scaffolding.computeIfAbsent(
                type.packageName() + "/Probes" + type.loader, key -> new Sketch(key, Opcodes.ACC_PUBLIC));
        scaffold.loader = type.loader;
        return scaffold;
    }

    /** The type and its generated supertypes, superclasses first, as far as they are present. */
    List<Sketch> ancestry(Sketch type) {
        Set<Sketch> found = new LinkedHashSet<>();
        collectAncestry(type, found);
        return List.copyOf(found);
    }

    private void collectAncestry(@Nullable Sketch type, Set<Sketch> found) {
        if (type != null && !type.missing && found.add(type)) {
            type.supertypes().forEach(supertype -> collectAncestry(find(type.loader, supertype), found));
        }
    }

    int probe(Sketch type, String method, int requires) {
        probes.add(new Probe(type.loader, type.name, method, requires));
        return probes.size() - 1;
    }

    void ask(Function<List<Outcome>, Optional<Ruling>> question) {
        questions.add(question);
    }

    /** Asks, once, whether a type loads, and returns the index of that probe. */
    int askLoads(Sketch type) {
        return loadProbes.computeIfAbsent(type, key -> {
            int probe = probe(type, hasSeveralLoaders() ? Probe.LINK : "", Probe.NOTHING);
            List<Sketch> parents = type.supertypes().stream()
                    .map(parent -> find(type.loader, parent))
                    .filter(Objects::nonNull)
                    .toList();
            ask(outcomes -> Optional.of(ruling(
                    Ruling.Question.LOADS,
                    type,
                    outcomes.get(probe),
                    unloadable(parents, outcomes),
                    outcomes.get(probe).failed() ? Optional.empty() : oddityInLinking(type),
                    "")));
            return probe;
        });
    }

    /** HotSpot imposes no constraint on a default method that it fails to select. */
    private Optional<Oddity> oddityInLinking(Sketch type) {
        List<Sketch> ancestry = ancestry(type);
        return ancestry.stream()
                .flatMap(above -> above.members.stream())
                .filter(method -> !method.isVirtual() && mentionsCopies(method))
                .filter(method -> VirtualCalls.hasDefaultBehindNonVirtual(ancestry, ancestry, method.signature()))
                .map(method -> Oddity.DEFAULT_BEHIND_PRIVATE_OR_STATIC_METHOD)
                .findFirst();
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
        return Ruling.subjectOf(type.name.replace('/', '.'), type.loader);
    }

    private static Map<String, byte[]> compile(Collection<Sketch> sketches, int loader) {
        Map<String, byte[]> classes = new LinkedHashMap<>();
        for (Sketch type : sketches) {
            if (!type.missing && type.loader == loader) {
                classes.put(type.name, type.toBytes());
            }
        }
        return classes;
    }

    @Override
    public String toString() {
        return (hasSeveralLoaders() ? "    " + chain + "\n" : "")
                + types.stream().map(type -> "    " + type + "\n").collect(Collectors.joining());
    }
}
