package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.bytecode.attributes.KotlinDeclaration;
import dev.ifaceaudit.bytecode.attributes.KotlinDeclaration.Kind;
import dev.ifaceaudit.bytecode.attributes.KotlinDeclaration.Trait;
import dev.ifaceaudit.generics.Accessibility;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.JvmError;
import dev.ifaceaudit.model.Language;
import dev.ifaceaudit.release.changes.KotlinSubtyping.Answer;
import java.util.List;
import java.util.function.Predicate;

/** Judges a Kotlin class that left the API. Kotlin's sources name declarations by their package, and never a facade. */
record KotlinDepartures(Releases releases) {
    List<Observation> of(Observation departure) {
        LinkedClass old = departure.type();
        LinkedClass now = releases.after().program().find(old.name());
        if (!KotlinView.declarationsIn(releases.before()).isFacade(old)) {
            boolean isAliased = now == null
                    && old.info().nesting().outer() == null
                    && KotlinView.declarationsIn(releases.after())
                            .inPackage(old.packageName(), KotlinNamesakes.simpleNameOf(old))
                            .stream()
                            .anyMatch(alias -> alias.kind() == Kind.TYPE_ALIAS && alias.isUsable());
            return List.of(isAliased ? departure.sparing(Language.KOTLIN).withText("is now a type alias") : departure);
        }
        if (now != null && KotlinView.declarationsIn(releases.after()).isFacade(now)) {
            return TypeComparison.compare(releases, old, now);
        }
        return List.of(now == null ? removalOfFacade(departure) : departure);
    }

    private Observation removalOfFacade(Observation removal) {
        LinkedClass old = removal.type();
        Release before = releases.before();
        Predicate<Member> counts = member -> !before.excluded().covers(member);
        boolean isLinked = before.languageOf(old).linksOf(old).stream()
                .map(Link::declaration)
                .anyMatch(counts);
        Harm harm = Harm.NONE;
        for (KotlinDeclaration declaration : KotlinView.declarationsIn(before).in(old)) {
            if (before.excluded().covers(declaration, KotlinDeclarations.subjectOf(declaration, old))) {
                continue;
            }
            for (Member member : KotlinDeclarations.membersOf(declaration, old)) {
                if (!member.isSynthetic() && before.accessOf(member) == Accessibility.PUBLIC) {
                    isLinked |= !declaration.has(Trait.CONST);
                    harm = harm.and(Harm.toSource(Harm.CALLERS)
                            .onlyIn(before.exposureOf(member).namedBy())
                            .sparing(Language.KOTLIN));
                }
            }
            boolean isLost = declaration.isUsable()
                    && new KotlinCalls(declaration, releases.after())
                                    .areServedBy(KotlinNamesakes.inPackage(declaration, old, releases.after()))
                            == Answer.NO;
            harm = harm.and(KotlinView.toSource(Harm.CALLERS).when(isLost));
        }
        return removal.withHarm(harm.and(
                Harm.toBinary(Harm.CALLERS, JvmError.NO_CLASS_DEF_FOUND).when(isLinked)));
    }
}
