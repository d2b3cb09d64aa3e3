package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.bytecode.attributes.SourceFacts;
import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.generics.MemberView;
import dev.ifaceaudit.linker.LinkedClass;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** Compares what the uses of an annotation must state, and where they may stand (JLS 9.6, 9.7). */
final class AnnotationChanges {
    private static final Harm HARM = Harm.toSource(Harm.CALLERS);

    /** Where an annotation without a Target may stand. The JLS adds type parameters, but javac 17 does not. */
    private static final Set<String> DECLARATIONS = Set.of(
            "TYPE",
            "FIELD",
            "METHOD",
            "PARAMETER",
            "CONSTRUCTOR",
            "LOCAL_VARIABLE",
            "PACKAGE",
            "MODULE",
            "RECORD_COMPONENT");

    /** The further places that a target admits (JLS 9.6.4.1, 9.7.4). */
    private static final Map<String, Set<String>> IMPLIED = Map.of(
            "TYPE", Set.of("ANNOTATION_TYPE"),
            "TYPE_USE", Set.of("TYPE", "ANNOTATION_TYPE", "TYPE_PARAMETER", "CONSTRUCTOR"),
            "FIELD", Set.of("RECORD_COMPONENT"),
            "METHOD", Set.of("RECORD_COMPONENT"),
            "PARAMETER", Set.of("RECORD_COMPONENT"));

    private AnnotationChanges() {}

    static void compare(TypePair pair) {
        SourceFacts was = Release.sourceFactsOf(pair.old());
        SourceFacts is = Release.sourceFactsOf(pair.now());
        for (MemberView element : pair.newView().abstractMethods()) {
            if (element.owner() == pair.now()) {
                compareElement(pair, element, was, is);
            }
        }
        Set<String> lost = new TreeSet<>(targetsOf(was));
        for (String target : targetsOf(is)) {
            lost.remove(target);
            lost.removeAll(IMPLIED.getOrDefault(target, Set.of()));
        }
        if (!lost.isEmpty()) {
            pair.observe(
                    ChangeKind.ANNOTATION_TARGET_REMOVED, HARM, "no longer has the target " + String.join(", ", lost));
        }
        if (isRepeatable(pair.old()) && !isRepeatable(pair.now())) {
            pair.observe(ChangeKind.ANNOTATION_NOT_REPEATABLE, HARM, "is no longer repeatable");
        }
    }

    private static void compareElement(TypePair pair, MemberView element, SourceFacts was, SourceFacts is) {
        String name = element.name();
        MemberView earlier = pair.oldView().methods(name).stream().findFirst().orElse(null);
        if (is.defaulted().contains(name)
                || (earlier != null && pair.before().excluded().covers(earlier.member()))) {
            return;
        }
        if (earlier == null) {
            pair.observe(ChangeKind.ANNOTATION_ELEMENT_REQUIRED, null, element, HARM, "is new, and has no default");
        } else if (was.defaulted().contains(name)) {
            pair.observe(ChangeKind.ANNOTATION_ELEMENT_REQUIRED, earlier, element, HARM, "no longer has a default");
        }
    }

    private static Set<String> targetsOf(SourceFacts annotation) {
        return Objects.requireNonNullElse(annotation.targets(), DECLARATIONS);
    }

    private static boolean isRepeatable(LinkedClass type) {
        return type.info().annotations().stream()
                .anyMatch(annotation -> annotation.type().equals("java/lang/annotation/Repeatable"));
    }
}
