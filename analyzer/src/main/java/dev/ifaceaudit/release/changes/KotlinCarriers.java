package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.bytecode.attributes.KotlinPlaces;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.Language;
import dev.ifaceaudit.model.MemberKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Follows one Kotlin declaration through the classes and members that its compiler made of it, since only one of them
 * carries its annotations. Safe for several threads.
 */
final class KotlinCarriers {
    private static final String DEFAULT_IMPLS = "$DefaultImpls";
    private static final String ANNOTATIONS = "$annotations";
    private static final String MARKER = "Lkotlin/jvm/internal/DefaultConstructorMarker;";

    private final Program program;
    private final Predicate<LinkedClass> markedType;
    private final Predicate<Member> markedMember;
    private final Map<LinkedClass, KotlinPlaces> places = new ConcurrentHashMap<>();

    /** The predicates tell what itself bears the annotation that is looked for. */
    KotlinCarriers(Program program, Predicate<LinkedClass> markedType, Predicate<Member> markedMember) {
        this.program = program;
        this.markedType = markedType;
        this.markedMember = markedMember;
    }

    /** Whether the declaration behind a member is marked in another place. */
    boolean isMarked(Member member) {
        LinkedClass owner = member.owner();
        MemberKey key = member.key();
        if (!isKotlin(owner)) {
            return false;
        } else if (key.isConstructor()) {
            // One that takes a value class has a synthetic twin.
            return isMarked(owner, withParameters(key, Stream.concat(parametersOf(key), Stream.of(MARKER))));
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
                .filter(file -> placesOf(file).aliases().contains(name))
                .anyMatch(file -> markedType.test(file) || isMarked(file, MemberKey.of(name + ANNOTATIONS, "()V")));
    }

    /** Whether a class stands for no declaration of its own, and so is nothing without its members. */
    boolean isMereHolder(LinkedClass type) {
        return isKotlin(type) && (placesOf(type).ofFiles() || interfaceOf(type) != null);
    }

    /** Such as {@code f$default}. Other synthetic methods are declarations, which are hidden from some sources. */
    boolean isHelper(Member member) {
        return member.isSynthetic() && member.key().name().contains("$");
    }

    List<String> aliasesOf(LinkedClass facade) {
        List<String> names = new ArrayList<>(placesOf(facade).aliases());
        delegatesOf(facade).forEach(part -> names.addAll(placesOf(part).aliases()));
        return names;
    }

    /** A static member may stand for a companion, for one of its members, or for a member of a facade's part. */
    private boolean isMarkedIn(LinkedClass delegate, Member member) {
        MemberKey key = member.key();
        boolean isInstance = !key.descriptor().isMethod()
                && delegate.name().equals(member.owner().name() + "$" + key.name());
        boolean isTwin = delegate.declaredMethod(key) != null
                || placesOf(delegate).fields().contains(key);
        return ((isInstance || isTwin) && markedType.test(delegate))
                || isMarked(delegate, key)
                || isMarkedProperty(delegate, key);
    }

    private boolean isMarkedProperty(LinkedClass declarer, MemberKey part) {
        MemberKey holder = placesOf(declarer).holders().get(part);
        return holder != null
                && (isMarked(declarer, holder)
                        || (declarer.isInterface() && isMarked(program.find(declarer.name() + DEFAULT_IMPLS), holder)));
    }

    private boolean isMarked(@Nullable LinkedClass type, MemberKey method) {
        Member found = type == null ? null : type.declaredMethod(method);
        return found != null && markedMember.test(found);
    }

    private @Nullable LinkedClass interfaceOf(LinkedClass type) {
        String name = type.name();
        return name.endsWith(DEFAULT_IMPLS)
                ? program.find(name.substring(0, name.length() - DEFAULT_IMPLS.length()))
                : null;
    }

    private Stream<LinkedClass> delegatesOf(LinkedClass type) {
        return placesOf(type).delegates().stream().map(program::find).filter(Objects::nonNull);
    }

    private KotlinPlaces placesOf(LinkedClass type) {
        return isKotlin(type)
                ? places.computeIfAbsent(type, key -> key.readAgain().kotlinPlaces(key.name()))
                : KotlinPlaces.NONE;
    }

    private static boolean isKotlin(LinkedClass type) {
        return type.info().language() == Language.KOTLIN;
    }

    private static Stream<String> parametersOf(MemberKey method) {
        return method.descriptor().parameters().stream();
    }

    private static MemberKey withParameters(MemberKey method, Stream<String> parameters) {
        return MemberKey.of(
                method.name(),
                "(" + String.join("", parameters.toList()) + ")"
                        + method.descriptor().result());
    }
}
