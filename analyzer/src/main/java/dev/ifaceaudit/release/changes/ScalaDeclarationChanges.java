package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.bytecode.scala.ScalaMember;
import dev.ifaceaudit.bytecode.scala.ScalaNames;
import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.generics.Accessibility;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Resolver;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.model.Names;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What Scala's sources meet in a method that looks the same in bytecode. */
record ScalaDeclarationChanges(TypePair pair, ScalaView before, ScalaView after) {
    private static final Set<String> PRIMITIVES = Stream.of(
                    "Boolean", "Byte", "Char", "Short", "Int", "Long", "Float", "Double")
            .map(name -> "scala/" + name)
            .collect(Collectors.toUnmodifiableSet());

    void compare(Member member) {
        if (!(member.info() instanceof MethodInfo) || member.isStatic() || !member.isPublic()) {
            return;
        }
        // A nearer type may override it under other names.
        Member met =
                before.members().ownDeclarationOf(member) == null ? null : Resolver.method(pair.old(), member.key());
        ScalaMember old = met == null ? null : before.members().declarationOf(met);
        Member kept = old == null ? null : Resolver.method(pair.now(), member.key());
        ScalaMember now = kept == null ? null : after.members().declarationOf(kept);
        if (old == null
                || kept == null
                || now == null
                || old.equals(now)
                || !isCalled(pair.before(), member)
                || !isCalled(pair.after(), kept)
                || pair.before().excluded().covers(member)) {
            return;
        }
        if (old.isImplicit() && !isStillImplicit(old) && !member.key().isConstructor()) {
            observe(ChangeKind.DECLARATION_CHANGED, member, "is no longer implicit");
        }
        if (pair.staysOpen() && old.isAbstract() && !kept.isAbstract() && isOwed(member.key())) {
            pair.charge(
                    ChangeKind.DECLARATION_CHANGED,
                    member.key(),
                    ScalaSourceChanges.TO_IMPLEMENTERS,
                    "now has a body, so its implementers must say override");
        }
        if (swapsPrimitives(old, now)) {
            ChangeKind kind =
                    old.parameters().isEmpty() ? ChangeKind.RETURN_TYPE_CHANGED : ChangeKind.PARAMETERS_CHANGED;
            pair.charge(
                    kind,
                    member.key(),
                    ScalaSourceChanges.TO_CALLERS,
                    "now has the type arguments " + Names.instead(primitivesOf(now), primitivesOf(old)));
        }
        for (int i = 0; i < Math.min(old.parameters().size(), now.parameters().size()); i++) {
            ScalaMember.Parameter was = old.parameters().get(i);
            ScalaMember.Parameter is = now.parameters().get(i);
            if (was.isRepeated() != is.isRepeated()) {
                String text = (is.isRepeated() ? "now repeats" : "no longer repeats") + " its parameter " + is.name();
                pair.charge(ChangeKind.PARAMETERS_CHANGED, member.key(), ScalaSourceChanges.TO_CALLERS, text);
                return;
            }
            if (was.startsList() != is.startsList() && !(was.isOptional() && is.isOptional())) {
                observe(ChangeKind.PARAMETERS_CHANGED, member, "now groups its parameters in other lists");
                return;
            }
            if (!was.name().equals(is.name())
                    && !is.keepsOldName()
                    && !was.name().contains("$")) {
                observe(
                        ChangeKind.PARAMETER_RENAMED,
                        member,
                        "now calls its parameter " + is.name() + " instead of " + was.name());
                return;
            }
        }
    }

    private boolean isOwed(MemberKey key) {
        return pair.oldView().methods(key.name()).stream()
                .anyMatch(method -> method.key().equals(key) && pair.oldView().needsImplementation(method));
    }

    /** Java's signature says Object for each primitive type argument. */
    private static boolean swapsPrimitives(ScalaMember old, ScalaMember now) {
        return old.mentions().stream()
                        .filter(path -> !PRIMITIVES.contains(path))
                        .allMatch(now.mentions()::contains)
                && now.mentions().stream()
                        .filter(path -> !PRIMITIVES.contains(path))
                        .allMatch(old.mentions()::contains)
                && !now.mentions().containsAll(old.mentions())
                && !old.mentions().containsAll(now.mentions());
    }

    private static String primitivesOf(ScalaMember member) {
        return member.mentions().stream()
                .filter(PRIMITIVES::contains)
                .map(ScalaNames::simple)
                .sorted()
                .collect(Collectors.joining(", "));
    }

    private boolean isCalled(Release release, Member member) {
        return release.accessOf(member) == Accessibility.PUBLIC
                && !release.exposureOf(member).namedBy().isEmpty()
                && (!member.key().isConstructor()
                        || (member.owner().name().equals(pair.old().name())
                                && (pair.wasOpen() || pair.old().info().isConcrete())));
    }

    /** Libraries keep an instance for old binaries, and let another of its type take over. */
    private boolean isStillImplicit(ScalaMember old) {
        return after.rivalsOf(old, after.scopeOf(pair.now()))
                .anyMatch(now -> now.isImplicit()
                        && now.result().equals(old.result())
                        && (now.name().equals(old.name()) || now.mentions().equals(old.mentions())));
    }

    private void observe(ChangeKind kind, Member member, String text) {
        pair.observeMember(kind, member.key(), member.owner(), ScalaSourceChanges.TO_CALLERS, text);
    }
}
