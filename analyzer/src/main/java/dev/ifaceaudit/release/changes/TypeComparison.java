package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.generics.Accessibility;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.JavaType.ClassType;
import java.util.List;
import java.util.Set;

/** Compares one type that clients can name in both releases. */
final class TypeComparison {
    private TypeComparison() {}

    static List<Observation> compare(Releases releases, LinkedClass old, LinkedClass now) {
        TypeParameterChanges parameters = new TypeParameterChanges(releases, old, now);
        TypePair pair = compareAs(releases, old, now, parameters.oldViewer(), parameters.newViewer());
        // Parameters that swap places and names at once are merely renamed. The members tell which it is.
        ClassType byName = parameters.newViewerByName();
        TypePair reordered = byName == null ? null : compareAs(releases, old, now, parameters.oldViewer(), byName);
        boolean isReordered = reordered != null && breaksOf(reordered) < breaksOf(pair);
        if (reordered != null && isReordered) {
            pair = reordered;
        }
        parameters.compare(pair, isReordered);
        LinkChanges.compare(pair);
        releases.before().languageOf(old).compare(pair);
        if (releases.before().accessibilityOf(old) == Accessibility.PROTECTED) {
            pair.observations()
                    .replaceAll(observation ->
                            observation.withHarm(observation.harm().toImplementersAlone()));
        }
        return pair.observations();
    }

    private static TypePair compareAs(
            Releases releases, LinkedClass old, LinkedClass now, ClassType oldViewer, ClassType newViewer) {
        TypePair pair = TypePair.of(releases, old, now, oldViewer, newViewer);
        new HeaderChanges(pair).compare();
        new SupertypeChanges(pair).compare();
        MemberTypeChanges.compare(pair);
        if (old.info().has(Flags.ANNOTATION) && now.info().has(Flags.ANNOTATION)) {
            AnnotationChanges.compare(pair);
        }
        Set<String> suspects = releases.changedNames().suspectsIn(old, now);
        if (!suspects.isEmpty()) {
            FieldChanges fields = new FieldChanges(pair);
            MethodChanges methods = new MethodChanges(pair);
            for (String name : suspects) {
                fields.compare(name);
                methods.compare(name);
            }
            methods.compareLambdas();
        }
        return pair;
    }

    private static long breaksOf(TypePair pair) {
        return pair.observations().stream()
                .filter(observation -> observation.harm().isBreak())
                .count();
    }
}
