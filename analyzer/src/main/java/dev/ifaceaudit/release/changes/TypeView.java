package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.generics.Generics;
import dev.ifaceaudit.generics.Subtyping;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.JavaType;
import dev.ifaceaudit.model.JavaType.ClassType;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.MemberType;
import dev.ifaceaudit.model.MethodInfo;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The members of a type as javac finds them: declared or inherited, and never synthetic (JLS 8.2, 9.2). For one thread. */
final class TypeView {
    private final Release release;
    private final Generics generics;
    private final LinkedClass type;
    private final ClassType viewer;
    private final List<LinkedClass> hierarchy;

    /** The viewer is the type with the arguments that clients give it. */
    TypeView(Release release, LinkedClass type, ClassType viewer) {
        this.release = release;
        this.generics = release.generics();
        this.type = type;
        this.viewer = viewer;
        this.hierarchy = Release.hierarchyOf(type);
    }

    static TypeView of(Release release, LinkedClass type) {
        return new TypeView(release, type, release.generics().thisType(type));
    }

    ClassType viewer() {
        return viewer;
    }

    /** Whether clients leave out type arguments, those of an enclosing class too (JLS 4.8). */
    boolean isRaw() {
        return !viewer.isParameterized() && generics.thisType(type).isParameterized();
    }

    /** The fields of a name that no other hides; with more than one, the name is ambiguous. */
    List<Seen> fields(String name) {
        List<Member> declared = declarations(name, false);
        if (declared.isEmpty()) {
            return List.of();
        }
        List<Seen> found = new ArrayList<>(1);
        for (Member field : declared) {
            if (declared.stream()
                    .noneMatch(other ->
                            other.owner() != field.owner() && other.owner().isSubtypeOf(field.owner()))) {
                found.add(see(field));
            }
        }
        found.sort(Comparator.comparing(Seen::reach).reversed());
        return found;
    }

    /** The methods or constructors of a name, one for each signature. */
    List<Seen> methods(String name) {
        List<Member> declared = declarations(name, true);
        List<Seen> found = new ArrayList<>(declared.size());
        for (Member method : declared) {
            if (!isOverridden(method, declared)) {
                add(see(method), found);
            }
        }
        return found;
    }

    /** Every method of a name in the hierarchy that is passed on, overridden or not. */
    List<Seen> allMethods(String name) {
        return declarations(name, true).stream().map(this::see).toList();
    }

    /** Whether a concrete class has to implement a method. Any class has the public methods of Object (JLS 9.8). */
    boolean isOwed(Seen method) {
        return method.isAbstract() && !(type.isInterface() && isPublicInObject(method.key()));
    }

    /** All methods that a concrete class has to implement. */
    List<Seen> owed() {
        Set<String> names = new TreeSet<>();
        for (LinkedClass declarer : hierarchy) {
            for (MethodInfo method : declarer.info().methods()) {
                if (method.isAbstract()) {
                    names.add(method.name());
                }
            }
        }
        return names.stream()
                .flatMap(name -> methods(name).stream())
                .filter(this::isOwed)
                .toList();
    }

    /** The one method that a lambda implements; null if the type takes no lambda (JLS 9.8, 15.27.3). */
    @Nullable
    Seen lambdaMethod() {
        List<Seen> owed = type.isInterface() && release.isOpen(type) ? owed() : List.of();
        return owed.size() == 1 && owed.get(0).type().typeParameters().isEmpty() ? owed.get(0) : null;
    }

    private boolean isPublicInObject(MemberKey key) {
        LinkedClass object = type.superclass();
        Member method = object == null ? null : object.declaredMethod(key);
        return method != null && method.isPublic();
    }

    private List<Member> declarations(String name, boolean methods) {
        List<Member> found = new ArrayList<>(2);
        for (LinkedClass declarer : hierarchy) {
            for (Member member : release.declaredBy(declarer).getOrDefault(name, List.of())) {
                if ((member.info() instanceof MethodInfo) == methods
                        && (declarer == type || !methods || isInherited(member))) {
                    found.add(member);
                }
            }
        }
        return found;
    }

    private boolean isInherited(Member method) {
        if (method.key().isConstructor() || (method.isStatic() && method.owner().isInterface())) {
            return false;
        }
        return method.isPublic() || !type.isInterface();
    }

    private Seen see(Member member) {
        boolean isErased = member.info().signature() != null && member.owner() == type && !member.isStatic() && isRaw();
        MemberType seen = isErased ? MemberType.erasedOf(member.info()) : generics.typeIn(viewer, member);
        return new Seen(member, release.visibilityOf(member), seen, generics.erasedParameters(seen));
    }

    private boolean isOverridden(Member method, List<Member> namesakes) {
        for (Member other : namesakes) {
            // A class's method is never overridden by an interface's, though Object counts as a supertype of these.
            if (other.owner() != method.owner()
                    && !other.isPrivate()
                    && other.owner().isSubtypeOf(method.owner())
                    && (!other.owner().isInterface() || method.owner().isInterface() || type.isInterface())
                    && other.key().descriptor().argumentSlots()
                            == method.key().descriptor().argumentSlots()
                    && hasParametersOf(other, method)) {
                return true;
            }
        }
        return false;
    }

    private boolean hasParametersOf(Member overrider, Member method) {
        return overrider
                        .key()
                        .descriptor()
                        .parameters()
                        .equals(method.key().descriptor().parameters())
                || (method.info().signature() != null
                        && generics.erasedParameters(generics.typeIn(overrider.owner(), method))
                                .equals(MemberType.erasedOf(overrider.info()).parameters()));
    }

    private void add(Seen method, List<Seen> found) {
        for (int i = 0; i < found.size(); i++) {
            if (found.get(i).erasure().equals(method.erasure())) {
                found.set(i, joined(found.get(i), method));
                return;
            }
        }
        found.add(method);
    }

    /** Of two inherited methods of one signature, a class's code wins; abstract ones merge (JLS 8.4.8, 15.12.2.5). */
    private Seen joined(Seen first, Seen second) {
        if (first.isAbstract() && second.isAbstract()) {
            Subtyping subtyping = new Subtyping(generics, first.type().typeParameters());
            boolean keepsFirst = !first.reach().isBelow(second.reach())
                    && subtyping.isSubtype(first.type().result(), second.type().result());
            Seen chosen = keepsFirst ? first : second;
            List<JavaType> thrown = new ArrayList<>(first.type().exceptions());
            thrown.addAll(second.type().exceptions());
            thrown.removeAll(subtyping.notAllowed(thrown, first.type().exceptions()));
            thrown.removeAll(subtyping.notAllowed(thrown, second.type().exceptions()));
            MemberType merged = new MemberType(
                    chosen.type().typeParameters(),
                    chosen.type().parameters(),
                    chosen.type().result(),
                    thrown.stream().distinct().toList());
            return new Seen(chosen.member(), chosen.reach(), merged, chosen.erasure());
        }
        if (first.owner().isInterface() == second.owner().isInterface()) {
            return first.reach().isBelow(second.reach()) || second.isAbstract() ? second : first;
        }
        Seen ofClass = first.owner().isInterface() ? second : first;
        Seen ofInterface = first.owner().isInterface() ? first : second;
        return ofClass.isPublic() ? ofClass : ofInterface;
    }
}
