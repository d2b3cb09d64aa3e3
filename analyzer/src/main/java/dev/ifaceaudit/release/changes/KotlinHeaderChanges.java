package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.bytecode.attributes.KotlinDeclaration;
import dev.ifaceaudit.bytecode.attributes.KotlinDeclaration.Trait;
import dev.ifaceaudit.bytecode.attributes.KotlinFacts;
import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.findings.Client;
import dev.ifaceaudit.model.Language;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.release.changes.KotlinCalls.Obstacle;
import java.util.List;

/** Compares what only Kotlin knows of a class itself. */
record KotlinHeaderChanges(TypePair pair) {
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
            pair.observe(ChangeKind.TYPE_LESS_ACCESSIBLE, KotlinView.toSource(Harm.clients(true, pair.wasOpen())), denial);
        }
        Obstacle obstacle = new KotlinCalls(old, pair.after()).obstacleInVariablesOf(now);
        if (obstacle != null) {
            pair.observe(ChangeKind.TYPE_PARAMETERS_CHANGED, KotlinView.toSource(Harm.CALLERS), obstacle.text());
        }
        if (!old.has(Trait.FUN)) {
            pair.observations().replaceAll(seen -> seen.kind() == ChangeKind.NO_LONGER_FUNCTIONAL ? seen.withHarm(seen.harm().sparing(Language.KOTLIN)) : seen);
        } else if (!now.has(Trait.FUN) && pair.staysOpen() && pair.observations().stream()
                .noneMatch(seen -> seen.harm().source().contains(Client.IMPLEMENTERS) && seen.harm().languages().contains(Language.KOTLIN))) {
            pair.observeInheritable(ChangeKind.NO_LONGER_FUNCTIONAL, null, KotlinView.toSource(Harm.IMPLEMENTERS), "is no longer a fun interface");
        }
        for (String subclass : old.has(Trait.SEALED) && !pair.old().info().isSealed() ? is.subclasses() : List.<String>of()) {
            if (!was.subclasses().contains(subclass)) {
                pair.observeInheritable(ChangeKind.PERMITTED_SUBTYPE_ADDED, subclass, Harm.NONE, "now also permits " + Names.binary(subclass));
            }
        }
    }
}
