package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.bytecode.attributes.KotlinDeclaration;
import dev.ifaceaudit.bytecode.attributes.KotlinDeclaration.Kind;
import dev.ifaceaudit.bytecode.attributes.KotlinDeclaration.Trait;
import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.generics.Accessibility;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.MemberKey;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/** Makes one change of the breaks on all members that the compiler makes of one declaration. */
final class KotlinCauses {
    private final TypePair pair;
    private final KotlinDeclarations before;
    private final KotlinDeclarations after;

    KotlinCauses(TypePair pair) {
        this.pair = pair;
        this.before = KotlinView.declarationsIn(pair.before());
        this.after = KotlinView.declarationsIn(pair.after());
    }

    void join() {
        Map<Object, List<Observation>> byCause = new LinkedHashMap<>();
        for (Observation seen : pair.observations()) {
            byCause.computeIfAbsent(causeOf(seen), key -> new ArrayList<>()).add(seen);
        }
        joinGenerated(byCause);
        pair.observations().clear();
        byCause.forEach((cause, group) -> pair.observations().addAll(joined(cause, group)));
        pair.observations().replaceAll(this::passedToCompanion);
        pair.observations().replaceAll(this::passedToInterface);
        joinValue();
    }

    /** Its declaration, if it is a break of one; else itself. */
    private Object causeOf(Observation seen) {
        MemberKey key = seen.member();
        if (key == null || !seen.harm().isBreak()) {
            return seen;
        }
        boolean isNew = seen.kind() == ChangeKind.ABSTRACT_METHOD_ADDED;
        Member member = KotlinDeclarations.resolve(isNew ? pair.now() : pair.old(), key);
        KotlinDeclaration declaration = member == null ? null : (isNew ? after : before).of(member);
        return declaration == null ? seen : declaration;
    }

    /** A data class's copy and components follow its constructor and properties. */
    private void joinGenerated(Map<Object, List<Observation>> byCause) {
        List<KotlinDeclaration> declared = before.in(pair.old());
        KotlinDeclaration primary = declared.stream()
                .filter(it -> it.has(Trait.PRIMARY))
                .findFirst()
                .orElse(null);
        if (primary == null || !before.factsOf(pair.old()).has(Trait.DATA)) {
            return;
        }
        List<Observation> lead = byCause.get(primary);
        for (KotlinDeclaration declaration : declared) {
            boolean isGenerated =
                    declaration.kind() == Kind.FUNCTION && declaration.name().matches("copy|component[0-9]+");
            List<Observation> own = isGenerated ? byCause.get(declaration) : null;
            if (own != null && lead != null) {
                lead.addAll(own);
                byCause.remove(declaration);
            } else if (own != null && !after.factsOf(pair.now()).has(Trait.DATA)) {
                lead = own;
                own.replaceAll(seen -> seen.withText("was removed with all that a data class has"));
            }
        }
    }

    /** The breaks on the member that stands for the declaration remain, and the first of them takes on the others. */
    private List<Observation> joined(Object cause, List<Observation> group) {
        if (!(cause instanceof KotlinDeclaration declaration) || group.size() == 1) {
            return group;
        }
        Observation lead = declaration.keys().stream()
                .flatMap(key -> group.stream().filter(seen -> key.equals(seen.member())))
                .findFirst()
                .orElse(group.get(0));
        List<Observation> kept = new ArrayList<>();
        Harm harm = lead.harm();
        for (Observation seen : group) {
            if (!Objects.equals(seen.member(), lead.member())) {
                harm = harm.and(seen.harmThroughItsMember());
            } else if (!seen.equals(lead)) {
                kept.add(seen);
            }
        }
        boolean isWhole = declaration.kind() == Kind.PROPERTY && lead.text().equals("was removed");
        kept.add(
                0,
                lead.withHarm(harm)
                        .withText(isWhole ? "was removed with the property " + declaration.name() : lead.text()));
        return kept;
    }

    /** A static copy goes with the companion's member, or with the companion. */
    private Observation passedToCompanion(Observation seen) {
        MemberKey key = seen.member();
        Member member = key == null || !seen.harm().isBreak() ? null : KotlinDeclarations.resolve(pair.old(), key);
        LinkedClass companion =
                member == null || !before.isOfCompanion(member) ? null : before.companionOf(member.owner());
        if (member == null || companion == null || !pair.before().isApi(companion)) {
            return seen;
        }
        Harm harm = seen.harmThroughItsMember();
        LinkedClass kept = pair.after().program().find(companion.name());
        if (kept == null) {
            return Observation.ofType(ChangeKind.TYPE_REMOVED, companion, companion, harm, "was removed");
        } else if (pair.after().accessOf(kept) == Accessibility.HIDDEN) {
            return Observation.ofType(
                    ChangeKind.TYPE_LESS_ACCESSIBLE,
                    companion,
                    companion,
                    harm,
                    "is now " + pair.after().languageOf(kept).exposureOf(kept).modifier());
        }
        KotlinDeclaration declaration = before.of(member);
        MemberKey own = declaration == null
                ? null
                : KotlinDeclarations.subjectOf(declaration, companion).key();
        if (own != null && pair.releases().changedNames().changedIn(companion).contains(own.name())) {
            ChangeKind kind = seen.kind() == ChangeKind.FIELD_REMOVED ? KotlinLinks.removalOf(own) : seen.kind();
            return new Observation(kind, seen.type(), own, companion, null, harm, seen.text());
        }
        return seen;
    }

    /** A method that only passes calls on changes with the interface's. */
    private Observation passedToInterface(Observation seen) {
        MemberKey key = seen.member();
        Member member = key == null ? null : KotlinDeclarations.resolve(pair.old(), key);
        Member body = member == null ? null : before.bodyBehind(member);
        return body != null
                        && pair.before().isApi(body.owner())
                        && pair.releases()
                                .changedNames()
                                .changedIn(body.owner())
                                .contains(body.key().name())
                ? seen.withOrigin(body.owner())
                : seen;
    }

    /** All members of a value class take its value in place of an instance. */
    private void joinValue() {
        KotlinDeclaration old = before.factsOf(pair.old()).header();
        KotlinDeclaration now = after.factsOf(pair.now()).header();
        if (old == null || now == null || !(old.has(Trait.VALUE) || now.has(Trait.VALUE))) {
            return;
        }
        boolean stays = old.has(Trait.VALUE) && now.has(Trait.VALUE);
        Predicate<Observation> follows =
                seen -> seen.member() != null && seen.harm().isBreak();
        List<Observation> breaks = pair.observations().stream().filter(follows).toList();
        if (!breaks.isEmpty() && !(stays && KotlinSubtyping.areSame(old.type(), now.type()))) {
            pair.observations().removeIf(follows);
            pair.observe(
                    ChangeKind.TYPE_KIND_CHANGED,
                    breaks.stream().map(Observation::harmThroughItsMember).reduce(Harm.NONE, Harm::and),
                    stays
                            ? "now wraps " + now.type() + " instead of " + old.type()
                            : now.has(Trait.VALUE) ? "is now a value class" : "is no longer a value class");
        }
    }
}
