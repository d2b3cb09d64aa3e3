package dev.ifaceaudit.query;

import dev.ifaceaudit.generics.MemberView;
import dev.ifaceaudit.generics.TypeView;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.ClassInfo;
import dev.ifaceaudit.model.Lambda;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.query.Overview.Cell;
import dev.ifaceaudit.query.Overview.Hierarchy;
import dev.ifaceaudit.query.Overview.Implementation;
import dev.ifaceaudit.rules.Semantics;
import dev.ifaceaudit.rules.declared.Declarations;
import dev.ifaceaudit.scan.Workspace;
import dev.ifaceaudit.sources.RunFiles;
import dev.ifaceaudit.wording.Phrase;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Who implements a type, and how. */
public final class Show {
    private Show() {}

    /**
     * Describes the type of a name, as a user writes it.
     *
     * @throws UsageException if the name is that of no type or of several, or the configuration names an absent type
     */
    public static Overview of(
            Workspace workspace,
            String name,
            boolean structural,
            @Nullable RunFiles sources,
            Consumer<Phrase> notices) {
        Semantics semantics = workspace.semantics();
        // Only for its checks: a mistake in the configuration ends every command alike.
        new Declarations(workspace.configuration(), semantics);
        LinkedClass type = new TypeLookup(semantics.generics()).find(name, List.of());
        List<MemberView> methods = new TypeView(semantics.generics(), type)
                .instanceMethods().stream()
                        .sorted(Comparator.comparing(Signature::of))
                        .toList();
        List<LinkedClass> classes = workspace.program().classes();
        List<LinkedClass> subtypes = classes.stream()
                .filter(other -> other != type && other.isSubtypeOf(type))
                .toList();

        Dispatch dispatch = new Dispatch(semantics);
        List<Implementation> implementations = new ArrayList<>(workspace
                .workers()
                .map(
                        subtypes.stream()
                                .filter(subtype -> subtype.info().isConcrete())
                                .toList(),
                        subtype -> implementation(subtype, methods, dispatch)));
        if (structural) {
            StructuralFits fits = new StructuralFits(semantics, type, methods);
            workspace
                    .workers()
                    .map(classes, other -> Optional.ofNullable(fits.of(other)))
                    .forEach(fit -> fit.ifPresent(implementations::add));
        }
        implementations.sort(Comparator.comparing((Implementation one) -> !one.declared())
                .thenComparing(Implementation::type, NamedType.OWN_FIRST));

        Promises promises = new Promises(workspace, type, sources, notices);
        return new Overview(
                NamedType.of(type),
                hierarchy(type, subtypes),
                methods.stream().map(promises::describe).toList(),
                promises.invariants(),
                List.copyOf(implementations),
                structural,
                lambdas(type, workspace.program()),
                undecided(type, classes),
                unreadable(workspace.program()),
                new Callers(semantics, type, methods).gather(workspace.workers()));
    }

    private static List<String> unreadable(Program program) {
        return program.definitions().stream()
                .filter(definition -> definition.parsed().info() == null)
                .map(definition -> Names.binary(definition.name()))
                .sorted()
                .toList();
    }

    private static Implementation implementation(LinkedClass type, List<MemberView> methods, Dispatch dispatch) {
        List<Cell> cells = methods.stream()
                .map(method -> dispatch.cell(type, method.member()))
                .toList();
        return new Implementation(NamedType.of(type), true, cells, NamedType.missingSupertypesOf(type));
    }

    private static Hierarchy hierarchy(LinkedClass type, List<LinkedClass> subtypes) {
        Stream<NamedType> known = type.supertypes().stream()
                .filter(supertype -> !supertype.name().equals(ClassInfo.OBJECT))
                .map(NamedType::of);
        Stream<NamedType> missing = NamedType.missingSupertypesOf(type).stream()
                .map(name -> new NamedType(name, NamedType.Kind.MISSING, null, false));
        return new Hierarchy(
                Stream.concat(known, missing).toList(),
                subtypes.stream()
                        .filter(subtype -> !subtype.info().isConcrete())
                        .map(NamedType::of)
                        .sorted(NamedType.OWN_FIRST)
                        .toList());
    }

    private static Map<String, Integer> lambdas(LinkedClass type, Program program) {
        Map<String, Integer> counts = new TreeMap<>();
        for (LinkedClass holder : type.isInterface() ? program.classes() : List.<LinkedClass>of()) {
            for (MethodInfo method : holder.info().methods()) {
                for (Lambda lambda : method.body().lambdas()) {
                    // That method only makes the class's serializable lambdas again.
                    if (!method.name().equals("$deserializeLambda$")
                            && program.classOf(holder, lambda).isSubtypeOf(type)) {
                        counts.merge(holder.toString(), 1, Integer::sum);
                    }
                }
            }
        }
        return Collections.unmodifiableMap(counts);
    }

    private static Map<String, List<String>> undecided(LinkedClass type, List<LinkedClass> classes) {
        Map<String, List<String>> undecided = new TreeMap<>();
        classes.stream()
                .filter(other -> other.isOwn() && other.info().isConcrete() && !other.isSubtypeOf(type))
                .filter(other -> type.isInterface()
                        ? !other.isComplete()
                        : !type.info().isFinal() && !other.hasKnownSuperclasses())
                .forEach(other -> undecided.put(other.toString(), NamedType.missingSupertypesOf(other)));
        return Collections.unmodifiableMap(undecided);
    }
}
