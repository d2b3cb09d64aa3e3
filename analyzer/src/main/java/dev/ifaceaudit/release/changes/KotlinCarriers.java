package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.bytecode.attributes.KotlinDeclaration;
import dev.ifaceaudit.bytecode.attributes.KotlinDeclaration.Kind;
import dev.ifaceaudit.bytecode.attributes.KotlinDeclaration.Visibility;
import dev.ifaceaudit.bytecode.attributes.KotlinFacts.Role;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.MemberKey;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Follows one Kotlin declaration through the classes and members that its compiler made of it, since only one of them
 * carries its annotations. Safe for several threads.
 */
final class KotlinCarriers {
    private static final String ANNOTATIONS = "$annotations";

    private final Program program;
    private final Predicate<LinkedClass> markedType;
    private final Predicate<Member> markedMember;

    /** Not those of the release, which reports each class that it has read and found flawed. */
    private final KotlinDeclarations declarations;

    /** The predicates tell what itself bears the annotation that is looked for. */
    KotlinCarriers(Program program, Predicate<LinkedClass> markedType, Predicate<Member> markedMember) {
        this.program = program;
        this.markedType = markedType;
        this.markedMember = markedMember;
        this.declarations = new KotlinDeclarations(program);
    }

    /** Whether the declaration behind a member is marked in another place. */
    boolean isMarked(Member member) {
        LinkedClass owner = member.owner();
        MemberKey key = member.key();
        if (!KotlinDeclarations.isKotlin(owner)) {
            return false;
        } else if (key.isConstructor()) {
            // One that takes a value class has a synthetic twin.
            return isMarked(
                    owner, withParameters(key, Stream.concat(parametersOf(key), Stream.of(KotlinLinks.MARKER))));
        } else if (isMarkedProperty(owner, key)) {
            return true;
        }
        LinkedClass implemented = interfaceOf(owner);
        if (implemented != null && key.descriptor().isMethod()) {
            MemberKey twin = withParameters(key, parametersOf(key).skip(1));
            return isMarked(implemented, twin) || isMarkedProperty(implemented, twin);
        }
        return member.isStatic() && delegatesOf(owner).anyMatch(delegate -> isMarkedIn(delegate, member));
    }

    /** A type alias has no member but the one for its annotations. */
    boolean isMarkedAlias(LinkedClass facade, String name) {
        return Stream.concat(Stream.of(facade), delegatesOf(facade))
                .filter(file -> aliasesIn(file).anyMatch(name::equals))
                .anyMatch(file -> markedType.test(file) || isMarked(file, MemberKey.of(name + ANNOTATIONS, "()V")));
    }

    /** Whether a class stands for no declaration of its own, and so is nothing without its members. */
    boolean isMereHolder(LinkedClass type) {
        Role role = declarations.factsOf(type).role();
        return KotlinDeclarations.isKotlin(type)
                && (role == Role.FACADE || role == Role.PART || interfaceOf(type) != null);
    }

    /** Such as {@code f$default}. Other synthetic methods are declarations, which are hidden from some sources. */
    boolean isHelper(Member member) {
        return member.isSynthetic() && member.key().name().contains("$");
    }

    List<String> aliasesOf(LinkedClass facade) {
        return Stream.concat(Stream.of(facade), delegatesOf(facade))
                .flatMap(this::aliasesIn)
                .toList();
    }

    private Stream<String> aliasesIn(LinkedClass file) {
        return declarations.factsOf(file).declarations().stream()
                .filter(it -> it.kind() == Kind.TYPE_ALIAS && it.visibility() == Visibility.PUBLIC)
                .map(KotlinDeclaration::name);
    }

    /** A static member may stand for a companion, for one of its members, or for a member of a facade's part. */
    private boolean isMarkedIn(LinkedClass delegate, Member member) {
        MemberKey key = member.key();
        boolean isInstance = !key.descriptor().isMethod()
                && delegate.name().equals(member.owner().name() + "$" + key.name());
        boolean isTwin = delegate.declaredMethod(key) != null
                || (!key.descriptor().isMethod()
                        && declarations.factsOf(delegate).declarations().stream()
                                .anyMatch(it -> it.keys().contains(key)));
        return ((isInstance || isTwin) && markedType.test(delegate))
                || isMarked(delegate, key)
                || isMarkedProperty(delegate, key);
    }

    private boolean isMarkedProperty(LinkedClass declarer, MemberKey part) {
        MemberKey holder = declarations.factsOf(declarer).holders().get(part);
        return holder != null
                && (isMarked(declarer, holder)
                        || (declarer.isInterface()
                                && isMarked(program.find(declarer.name() + KotlinLinks.DEFAULT_IMPLS), holder)));
    }

    private boolean isMarked(@Nullable LinkedClass type, MemberKey method) {
        Member found = type == null ? null : type.declaredMethod(method);
        return found != null && markedMember.test(found);
    }

    private @Nullable LinkedClass interfaceOf(LinkedClass type) {
        String name = type.name();
        return name.endsWith(KotlinLinks.DEFAULT_IMPLS)
                ? program.find(name.substring(0, name.length() - KotlinLinks.DEFAULT_IMPLS.length()))
                : null;
    }

    private Stream<LinkedClass> delegatesOf(LinkedClass type) {
        return declarations.factsOf(type).delegates().stream()
                .map(program::find)
                .filter(Objects::nonNull);
    }

    private static Stream<String> parametersOf(MemberKey method) {
        return method.descriptor().parameters().stream();
    }

    private static MemberKey withParameters(MemberKey method, Stream<String> parameters) {
        return KotlinLinks.keyOf(method.name(), parameters.toList(), method);
    }
}
