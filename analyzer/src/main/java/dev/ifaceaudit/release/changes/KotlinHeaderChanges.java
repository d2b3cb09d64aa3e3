package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.bytecode.attributes.KotlinDeclaration;
import dev.ifaceaudit.bytecode.attributes.KotlinDeclaration.Trait;
import dev.ifaceaudit.bytecode.attributes.KotlinFacts;
import dev.ifaceaudit.bytecode.attributes.KotlinType;
import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.findings.Client;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.Language;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.release.changes.KotlinCalls.Obstacle;
import java.util.List;

/** Compares what only Kotlin knows of a class itself. */
record KotlinHeaderChanges(TypePair pair) {
    /** Where an annotation that names no targets may stand. */
    private static final List<String> USUAL_TARGETS = List.of(
            "CLASS",
            "PROPERTY",
            "FIELD",
            "LOCAL_VARIABLE",
            "VALUE_PARAMETER",
            "CONSTRUCTOR",
            "FUNCTION",
            "PROPERTY_GETTER",
            "PROPERTY_SETTER");

    void compare() {
        KotlinDeclarations after = KotlinView.declarationsIn(pair.after());
        KotlinFacts was = KotlinView.declarationsIn(pair.before()).factsOf(pair.old());
        KotlinFacts is = after.factsOf(pair.now());
        KotlinDeclaration old = was.header();
        KotlinDeclaration now = is.header();
        if (old == null || now == null) {
            return;
        }
        String denial = old.isUsable() ? KotlinCalls.denialOf(old, now, after) : null;
        // What the JVM's flags show, or leaves the API, is a change already.
        if (denial != null && pair.after().accessOf(pair.now()) == pair.before().accessOf(pair.old())) {
            pair.observe(
                    ChangeKind.TYPE_LESS_ACCESSIBLE, KotlinView.toSource(Harm.clients(true, pair.wasOpen())), denial);
        }
        Obstacle obstacle = new KotlinCalls(old, pair.after()).obstacleInVariablesOf(now);
        if (obstacle != null) {
            pair.observe(ChangeKind.TYPE_PARAMETERS_CHANGED, KotlinView.toSource(Harm.CALLERS), obstacle.text());
        }
        compareSupertypes(was, is, new KotlinSubtyping(pair.after().program(), after, old.variables()));
        if (pair.old().info().has(Flags.ANNOTATION) && pair.now().info().has(Flags.ANNOTATION)) {
            compareTargets();
        }
        if (!old.has(Trait.FUN)) {
            pair.observations()
                    .replaceAll(seen ->
                            seen.kind() == ChangeKind.NO_LONGER_FUNCTIONAL ? seen.sparing(Language.KOTLIN) : seen);
        } else if (!now.has(Trait.FUN)
                && pair.staysOpen()
                && pair.observations().stream()
                        .noneMatch(seen -> seen.harm().source().contains(Client.IMPLEMENTERS)
                                && seen.harm().languages().contains(Language.KOTLIN))) {
            pair.observeInheritable(
                    ChangeKind.NO_LONGER_FUNCTIONAL,
                    null,
                    KotlinView.toSource(Harm.IMPLEMENTERS),
                    "is no longer a fun interface");
        }
        for (String subclass :
                old.has(Trait.SEALED) && !pair.old().info().isSealed() ? is.subclasses() : List.<String>of()) {
            if (!was.subclasses().contains(subclass)) {
                pair.observeInheritable(
                        ChangeKind.PERMITTED_SUBTYPE_ADDED,
                        subclass,
                        Harm.NONE,
                        "now also permits " + Names.binary(subclass));
            }
        }
    }

    /** Any other difference in their arguments shows in the class file's signature. */
    private void compareSupertypes(KotlinFacts was, KotlinFacts is, KotlinSubtyping subtyping) {
        for (KotlinType old : was.supertypes()) {
            for (KotlinType now : is.supertypes()) {
                if (KotlinSubtyping.areSame(old.withoutNullability(), now.withoutNullability())
                        && subtyping.isSubtype(now, old) == KotlinSubtyping.Answer.NO) {
                    pair.observeInheritable(
                            ChangeKind.NULLABILITY_CHANGED,
                            old.classifier().replace('.', '$'),
                            KotlinView.toSource(Harm.CALLERS),
                            "is now a " + now + " instead of a " + old);
                }
            }
        }
    }

    /** Kotlin has places that Java lacks, such as a property. */
    private void compareTargets() {
        List<String> kept = targetsOf(pair.now());
        List<String> lost = targetsOf(pair.old()).stream()
                .filter(target ->
                        !kept.contains(target) && !(target.equals("ANNOTATION_CLASS") && kept.contains("CLASS")))
                .toList();
        if (!lost.isEmpty()
                && pair.observations().stream()
                        .noneMatch(seen -> seen.kind() == ChangeKind.ANNOTATION_TARGET_REMOVED)) {
            pair.observe(
                    ChangeKind.ANNOTATION_TARGET_REMOVED,
                    KotlinView.toSource(Harm.CALLERS),
                    "no longer has the target " + String.join(", ", lost));
        }
    }

    private static List<String> targetsOf(LinkedClass annotation) {
        return annotation.readAgain().annotationValues().ofClass().stream()
                .filter(mark -> mark.type().equals("kotlin/annotation/Target"))
                .findFirst()
                .map(mark -> mark.items("allowedTargets", String.class))
                .orElse(USUAL_TARGETS);
    }
}
