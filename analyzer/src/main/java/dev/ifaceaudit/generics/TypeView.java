package dev.ifaceaudit.generics;

import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.ClassInfo;
import dev.ifaceaudit.model.FieldInfo;
import dev.ifaceaudit.model.JavaType;
import dev.ifaceaudit.model.JavaType.ClassType;
import dev.ifaceaudit.model.MemberType;
import dev.ifaceaudit.model.MethodInfo;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The members of a type: declared or inherited, and never synthetic (JLS 8.2, 9.2). Safe for several threads. */
public final class TypeView {
    private final Generics generics;
    private final LinkedClass type;
    private final @Nullable ClassType viewer;
    private final Function<Member, Accessibility> accessibility;
    private final NameIndex[] supertypes;

    /** As the type's own code sees it. */
    public TypeView(Generics generics, LinkedClass type) {
        this(generics, type, null, member -> Accessibility.of(member.access()));
    }

    /** As clients see it, who give it the viewer's type arguments, and whose language may hide more than the JVM. */
    public TypeView(
            Generics generics,
            LinkedClass type,
            @Nullable ClassType viewer,
            Function<Member, Accessibility> accessibility) {
        this.generics = generics;
        this.type = type;
        this.viewer = viewer;
        this.accessibility = accessibility;
        List<LinkedClass> above = type.supertypes();
        this.supertypes = new NameIndex[above.size()];
        for (int i = 0; i < supertypes.length; i++) {
            supertypes[i] = generics.indexOf(above.get(i));
        }
    }

    /** The fields, then the methods and constructors, that the source of a class declares. */
    public static List<Member> declaredBy(LinkedClass type) {
        return type.info()
                .members()
                .filter(NameIndex::isInSource)
                .map(info -> new Member(type, info))
                .toList();
    }

    public ClassType viewer() {
        return viewer != null ? viewer : generics.thisType(type);
    }

    /** Whether clients leave out type arguments, those of an enclosing class too (JLS 4.8). */
    public boolean isRaw() {
        return viewer != null
                && !viewer.isParameterized()
                && generics.thisType(type).isParameterized();
    }

    /** A declaration of this type or a supertype, as a member of this type. */
    private MemberView view(Member member) {
        boolean isErased = member.info().signature() != null && member.owner() == type && !member.isStatic() && isRaw();
        MemberType viewed = isErased
                ? MemberType.erasedOf(member.info())
                : viewer == null ? generics.typeIn(type, member) : generics.typeIn(viewer, member);
        return new MemberView(member, accessibility.apply(member), viewed, generics.erasedParameters(viewed));
    }

    /** All that the type and its supertypes declare under a name, inherited or not. */
    public List<Member> declarations(String name) {
        List<Member> found = new ArrayList<>(2);
        generics.indexOf(type).collect(name, NameIndex.hash(name), found);
        found.addAll(inSupertypes(name));
        found.removeIf(member -> !member.key().name().equals(name));
        return found;
    }

    /** The supertypes' methods that can be overridden and have a name in any letter case, those of classes first. */
    public List<Member> overridable(String name) {
        List<Member> found = inSupertypes(name);
        if (!found.isEmpty()) {
            found.removeIf(member -> !(member.info() instanceof MethodInfo method && Overriding.canOverride(method)));
            found.sort(Comparator.comparing(member -> member.owner().isInterface()));
        }
        return found;
    }

    /** The fields of a name that no other hides; with more than one, the name is ambiguous. */
    public List<MemberView> fields(String name) {
        List<Member> declared = declarations(name);
        declared.removeIf(member -> member.info() instanceof MethodInfo);
        List<MemberView> found = new ArrayList<>(1);
        for (Member field : declared) {
            if (declared.stream().noneMatch(other -> isBelow(other, field))) {
                found.add(view(field));
            }
        }
        found.sort(Comparator.comparing(MemberView::accessibility).reversed());
        return found;
    }

    /** The methods or constructors of a name among which javac chooses for a call, one for each signature. */
    public List<MemberView> methods(String name) {
        List<Member> declared = methodDeclarations(name);
        Map<List<JavaType>, MemberView> bySignature = new LinkedHashMap<>();
        for (Member method : declared) {
            if (!isOverridden(method, declared)) {
                MemberView view = view(method);
                bySignature.merge(view.erasure(), view, this::joined);
            }
        }
        return List.copyOf(bySignature.values());
    }

    /** Every method of a name in the hierarchy that is passed on, overridden or not. */
    public List<MemberView> allMethods(String name) {
        return methodDeclarations(name).stream().map(this::view).toList();
    }

    /**
     * The members whose names pass a test as their authors wrote them, the nearest first: no bridge, nor what is overridden
     * through one, though javac sees both in other languages' classes. Those that a superclass keeps to itself are among them.
     */
    public List<MemberView> members(Predicate<String> name) {
        List<MemberView> members = new ArrayList<>();
        Set<List<?>> signatures = new HashSet<>();
        Set<Member> overridden = new HashSet<>();
        for (LinkedClass owner : nearestFirst()) {
            for (Member member : declaredBy(owner)) {
                if (!name.test(member.key().name()) || overridden.contains(member)) {
                    continue;
                }
                if (member.info() instanceof MethodInfo method) {
                    if (method.isBridge()
                            || !isPassedOn(member)
                            || (owner != type && owner.isInterface() && method.isPrivate())) {
                        continue;
                    }
                    overridden.addAll(Overriding.overriddenBy(generics, member));
                }
                MemberView view = view(member);
                if (!view.isMemberOf(type)
                        || signatures.add(List.of(view.name(), view.isField(), view.erasure()))
                        || owner == type) {
                    members.add(view);
                }
            }
        }
        return members;
    }

    /** Of the {@link #members}, the instance methods that an implementation inherits, but not from Object alone. */
    public List<MemberView> instanceMethods() {
        return members(name -> true).stream()
                .filter(view -> !view.isField()
                        && view.isMemberOf(type)
                        && view.member().method().isVirtual())
                .filter(view -> view.owner() == type || !view.owner().name().equals(ClassInfo.OBJECT))
                .toList();
    }

    /** Whether a concrete class has to implement a method. Any class has the public methods of Object (JLS 9.8). */
    public boolean needsImplementation(MemberView method) {
        LinkedClass object = type.isInterface() ? type.superclass() : null;
        Member ofObject = object == null ? null : object.declaredMethod(method.key());
        return method.isAbstract() && (ofObject == null || !ofObject.isPublic());
    }

    /** All methods that a concrete class has to implement. */
    public List<MemberView> abstractMethods() {
        return type.hierarchy().stream()
                .flatMap(declarer -> declarer.info().methods().stream())
                .filter(MethodInfo::isAbstract)
                .map(MethodInfo::name)
                .distinct()
                .sorted()
                .flatMap(name -> methods(name).stream())
                .filter(this::needsImplementation)
                .toList();
    }

    /** The one method that a lambda implements, unless the interface is sealed; null if none (JLS 9.8, 15.27.3). */
    public @Nullable MemberView lambdaMethod() {
        List<MemberView> methods = type.isInterface() ? abstractMethods() : List.of();
        return methods.size() == 1 && methods.get(0).type().typeParameters().isEmpty() ? methods.get(0) : null;
    }

    private List<Member> inSupertypes(String name) {
        int hash = NameIndex.hash(name);
        List<Member> found = new ArrayList<>(0);
        for (NameIndex supertype : supertypes) {
            if (supertype.mayHave(hash)) {
                supertype.collect(name, hash, found);
            }
        }
        return found;
    }

    private List<Member> methodDeclarations(String name) {
        List<Member> found = declarations(name);
        found.removeIf(member -> member.info() instanceof FieldInfo || !isPassedOn(member));
        return found;
    }

    private boolean isPassedOn(Member method) {
        boolean staysBehind = method.key().isConstructor()
                || (method.isStatic() && method.owner().isInterface())
                || (type.isInterface() && !method.isPublic());
        return method.owner() == type || !staysBehind;
    }

    /** A class wins over an interface, and an interface over those that it extends, which have fewer supertypes. */
    private List<LinkedClass> nearestFirst() {
        List<LinkedClass> owners = type.hierarchy();
        owners.subList(1, owners.size())
                .sort(Comparator.comparing((LinkedClass owner) -> owner.isInterface() != type.isInterface())
                        .thenComparingInt(owner -> -owner.supertypes().size()));
        return owners;
    }

    private static boolean isBelow(Member member, Member other) {
        return member.owner() != other.owner() && member.owner().isSubtypeOf(other.owner());
    }

    private boolean isOverridden(Member method, List<Member> namesakes) {
        for (Member other : namesakes) {
            // A class's method is never overridden by an interface's, though Object counts as a supertype of these.
            if (isBelow(other, method)
                    && !other.isPrivate()
                    && (!other.owner().isInterface() || method.owner().isInterface() || type.isInterface())
                    && Overriding.isSubsignature(generics, other, method)) {
                return true;
            }
        }
        return false;
    }

    /** Of two inherited methods of one signature, a class's code wins; abstract ones merge (JLS 8.4.8, 15.12.2.5). */
    private MemberView joined(MemberView first, MemberView second) {
        boolean isFirstLessAccessible = first.accessibility().isBelow(second.accessibility());
        if (first.isAbstract() && second.isAbstract()) {
            Subtyping subtyping = new Subtyping(generics, first.type().typeParameters());
            boolean keepsFirst = !isFirstLessAccessible
                    && subtyping.isSubtype(first.type().result(), second.type().result());
            MemberView chosen = keepsFirst ? first : second;
            List<JavaType> thrown = new ArrayList<>(first.type().exceptions());
            thrown.addAll(second.type().exceptions());
            thrown.removeAll(subtyping.notAllowed(thrown, first.type().exceptions()));
            thrown.removeAll(subtyping.notAllowed(thrown, second.type().exceptions()));
            return chosen.with(
                    chosen.type().result(), thrown.stream().distinct().toList());
        }
        if (first.owner().isInterface() == second.owner().isInterface()) {
            return isFirstLessAccessible || second.isAbstract() ? second : first;
        }
        MemberView ofClass = first.owner().isInterface() ? second : first;
        MemberView ofInterface = first.owner().isInterface() ? first : second;
        return ofClass.isPublic() ? ofClass : ofInterface;
    }
}
