package dev.ifaceaudit.release;

import dev.ifaceaudit.findings.Change;
import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.generics.Generics;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.model.AnnotationInfo;
import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.MemberInfo;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Names;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells whether the old release had warned of a removal. */
record Deprecations(Generics before) {
    private static final Set<ChangeKind> REMOVALS = Set.of(
            ChangeKind.TYPE_REMOVED,
            ChangeKind.METHOD_REMOVED,
            ChangeKind.CONSTRUCTOR_REMOVED,
            ChangeKind.FIELD_REMOVED);
    private static final Set<String> ANNOTATIONS = Set.of("java/lang/Deprecated", "kotlin/Deprecated");

    /** Null if the change is no removal. */
    @Nullable
    Boolean preceded(Change change) {
        Location subject = change.subject();
        LinkedClass type = before.program().find(Names.internal(String.valueOf(subject.className())));
        if (type == null || !REMOVALS.contains(change.kind())) {
            return null;
        }
        if (isDeprecated(type)) {
            return true;
        }
        if (subject.member() != null && subject.descriptor() != null) {
            MemberKey key = MemberKey.of(subject.member(), subject.descriptor());
            for (LinkedClass declarer : type.hierarchy()) {
                MemberInfo member = declarer.info().member(key);
                if (member != null) {
                    return member.has(Flags.DEPRECATED) || marks(member.annotations()) || isDeprecated(declarer);
                }
            }
        }
        return false;
    }

    /** Itself, or a type around it. */
    private boolean isDeprecated(LinkedClass type) {
        return before.scopesOf(type, false).stream()
                .anyMatch(scope ->
                        scope.info().has(Flags.DEPRECATED) || marks(scope.info().annotations()));
    }

    private static boolean marks(List<AnnotationInfo> annotations) {
        return annotations.stream().anyMatch(annotation -> ANNOTATIONS.contains(annotation.type()));
    }
}
