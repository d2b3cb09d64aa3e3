package dev.ifaceaudit.severity;

import dev.ifaceaudit.bytecode.flow.MethodCode;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Linker;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.model.Use;
import dev.ifaceaudit.reach.CallingContext;
import dev.ifaceaudit.reach.Reachability;
import dev.ifaceaudit.rules.linkage.Fault;
import dev.ifaceaudit.rules.linkage.Site;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Code asks whether a class is present, and only then goes on to other code that uses it. A probe is a method that
 * names, in a string, an absent class of the package. Its answer may wait in a field, or come from a getter.
 */
final class ClassProbes {
    private static final Set<String> ANSWER_TYPES = Set.of("Z", "Ljava/lang/Boolean;", "Ljava/lang/Class;");

    /** How many fields and getters may lie between a probe and the method that acts on it. */
    private static final int HOPS = 3;

    private final Linker linker;
    private final Supplier<Reachability> reach;
    private final Map<String, Map<Member, Set<Reference>>> conditionalUses = new HashMap<>();
    private final Map<String, Reachability> reachWithoutThem = new HashMap<>();
    private @Nullable Map<String, Set<Member>> namersByPackage;

    ClassProbes(Linker linker, Supplier<Reachability> reach) {
        this.linker = linker;
        this.reach = reach;
    }

    /** Whether a reference is a string that names an absent class of a package. */
    static boolean isProbe(LinkedClass user, Reference reference, String packageName, Program program) {
        return reference.use() == Use.NAME
                && !packageName.isEmpty()
                && Names.packageOf(reference.owner()).equals(packageName)
                && program.isAbsent(user, reference.owner());
    }

    /** Whether every way to the use of an absent class leads through a method that has asked, and may turn aside. */
    boolean standOnEveryWayTo(Fault fault, Evidence evidence) {
        String packageName = Names.packageOf(fault.targetClass());
        Map<Member, Set<Reference>> conditional = conditionalUses.computeIfAbsent(packageName, this::usesAfterAsking);
        if (fault.site() instanceof Site.Code code
                && conditional.getOrDefault(code.method(), Set.of()).contains(code.reference())) {
            return true;
        }
        // Another call graph takes a sixth of a large scan, which a mere warning is not worth.
        boolean isWorthAGraph = fault.rule() == Rule.MISSING_CLASS && evidence.needsReach(fault);
        CallingContext context =
                conditional.isEmpty() || !isWorthAGraph ? null : evidence.ways().contextOf(fault);
        // The first way is known already, and mostly saves building another call graph.
        if (context == null || !reach.get().passesAny(context, conditional.keySet())) {
            return false;
        }
        Reachability rest =
                reachWithoutThem.computeIfAbsent(packageName, name -> new Reachability(linker, conditional));
        return evidence.ways().contextIn(rest, fault) == null;
    }

    /** Whether any reached code names, in a string, a class of the absent package or of an absent one above it. */
    boolean isProbedAnywhere(Fault fault) {
        String absent = Names.packageOf(fault.targetClass());
        // A first part alone, such as "org", is no library.
        return Stream.iterate(
                        absent,
                        name -> !name.isEmpty()
                                && (name.equals(absent)
                                        || (name.contains("/")
                                                && fault.holdersOf(name, linker.program())
                                                        .isEmpty())),
                        Names::packageOf)
                .anyMatch(name -> !probesOf(name).isEmpty());
    }

    /** For each method that asks for a package, the references that it can do without. */
    private Map<Member, Set<Reference>> usesAfterAsking(String packageName) {
        Map<Member, Set<Reference>> uses = new HashMap<>();
        for (Member method : askersOf(packageName)) {
            MethodCode code = method.owner().readAgain().codeOf(method.key());
            uses.put(
                    method,
                    method.method().body().references().stream()
                            .filter(code::canBypass)
                            .collect(Collectors.toSet()));
        }
        return uses;
    }

    private Set<Member> probesOf(String packageName) {
        return namersOf(packageName).stream()
                .filter(method -> method.method().body().references().stream()
                        .anyMatch(reference -> isProbe(method.owner(), reference, packageName, linker.program())))
                .collect(Collectors.toSet());
    }

    private Set<Member> askersOf(String packageName) {
        Set<Member> askers = new HashSet<>(probesOf(packageName));
        Set<Member> answers = answersOf(askers.stream());
        for (int hop = 0; hop < HOPS && !answers.isEmpty(); hop++) {
            List<Member> readers = readersOf(answers);
            readers.removeAll(askers);
            askers.addAll(readers);
            // A method with parameters answers a question of its own.
            answers = answersOf(
                    readers.stream().filter(method -> method.key().descriptor().parameterCount() == 0));
        }
        return askers;
    }

    private Set<Member> namersOf(String packageName) {
        if (namersByPackage == null) {
            namersByPackage = new HashMap<>();
            for (Member method : reach.get().methodsNamingClasses()) {
                for (Reference reference : method.method().body().references()) {
                    if (reference.use() == Use.NAME) {
                        namersByPackage
                                .computeIfAbsent(Names.packageOf(reference.owner()), name -> new HashSet<>())
                                .add(method);
                    }
                }
            }
        }
        return namersByPackage.getOrDefault(packageName, Set.of());
    }

    /** Of some methods and the fields that they write, those whose type can say yes or no. */
    private Set<Member> answersOf(Stream<Member> methods) {
        return methods.flatMap(method -> Stream.concat(Stream.of(method), fieldsWrittenBy(method)))
                .filter(member ->
                        ANSWER_TYPES.contains(member.key().descriptor().result()))
                .collect(Collectors.toSet());
    }

    private Stream<Member> fieldsWrittenBy(Member method) {
        return method.method().body().references().stream()
                .filter(ClassProbes::isWrite)
                .flatMap(write -> Stream.ofNullable(linker.resolver().memberOf(method.owner(), write)));
    }

    private List<Member> readersOf(Set<Member> answers) {
        Set<MemberKey> keys = answers.stream().map(Member::key).collect(Collectors.toSet());
        return reach.get()
                .methodsUsing(reference -> reference.hasMember()
                        && keys.contains(reference.member())
                        && !isWrite(reference)
                        && answers.contains(linker.resolver().memberOf(reference)));
    }

    private static boolean isWrite(Reference reference) {
        return reference.use() == Use.PUT_FIELD || reference.use() == Use.PUT_STATIC;
    }
}
