package dev.ifaceaudit.linker;

import dev.ifaceaudit.model.Descriptor;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.model.Reference;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * JVMS 5.3.4: where classes of two loaders meet in a field or a method, the names in its descriptor have to mean the same
 * classes to both. Safe for several threads.
 */
public final class LoaderConstraints {
    private final Linker linker;
    private final Program program;
    private @Nullable Set<LinkedClass> tiedToTop;

    /** Two classes of one name that a constraint takes for one. The JVM throws once it has loaded both. */
    public record Clash(LinkedClass lower, LinkedClass upper) {}

    /** A method that stands for a declaration of another loader. */
    public record Overriding(Member method, Member declaration) {}

    public LoaderConstraints(Linker linker) {
        this.linker = linker;
        this.program = linker.program();
    }

    /** The first class in a member's descriptor on which its loader and that of another class disagree. */
    public @Nullable Clash clashIn(Member member, LinkedClass other) {
        LinkedClass owner = member.owner();
        // The JDK's descriptors name only its own classes, which every loader shares.
        if (owner.sharesLoaderWith(other) || owner.isJdk()) {
            return null;
        }
        boolean ownerIsAbove = owner.loaderIndex() < other.loaderIndex();
        for (String name : classesIn(member.key().descriptor())) {
            LinkedClass lower = loadable(ownerIsAbove ? other : owner, name);
            LinkedClass upper = loadable(ownerIsAbove ? owner : other, name);
            if (lower != null && upper == null) {
                upper = tiedThrough(ownerIsAbove ? owner : other, lower);
            }
            if (lower != null && upper != null && lower != upper) {
                return new Clash(lower, upper);
            }
        }
        return null;
    }

    /** The first class in a member's descriptor that another class can load, and the member's own loader cannot. */
    public @Nullable LinkedClass unseenIn(Member member, LinkedClass other) {
        for (String name : classesIn(member.key().descriptor())) {
            LinkedClass type = loadable(other, name);
            if (type != null && loadable(member.owner(), name) == null) {
                return type;
            }
        }
        return null;
    }

    /**
     * The member as HotSpot finds it through a type. Where a type has any default method, it is given a method of its own
     * for each one of its interfaces that has no implementation, and that method's loader is the one that counts.
     */
    public static Member asFoundIn(LinkedClass named, Member member) {
        boolean isStandIn = member.owner().isInterface()
                && named != member.owner()
                && member.key().descriptor().isMethod()
                && !(Selector.select(named, member) instanceof Selection.Concrete)
                && (hasInstanceCode(named) || named.supertypes().stream().anyMatch(LoaderConstraints::hasInstanceCode));
        if (!isStandIn) {
            return member;
        }
        // A private method of that signature keeps the classes below from getting one anew, and its own if it inherits
        // one.
        LinkedClass holder = named;
        for (LinkedClass type = named; type != null && type.isSubtypeOf(member.owner()); type = type.superclass()) {
            Member own = type.declaredMethod(member.key());
            if (own != null && own.isPrivate()) {
                LinkedClass above = type.superclass();
                holder = above != null && above.isSubtypeOf(member.owner()) ? above : type;
            }
        }
        return new Member(holder, member.info());
    }

    private static boolean hasInstanceCode(LinkedClass type) {
        return type.isInterface()
                && type.info().methods().stream().anyMatch(method -> !method.isStatic() && !method.isAbstract());
    }

    /**
     * The pairs across loaders that linking a class ties together (JVMS 5.4.2), less those of its superclass. HotSpot
     * ties none in an interface, and none to an interface for a method that a call through it could not run.
     */
    public static Set<Overriding> overridingsIn(LinkedClass type) {
        Set<Overriding> pairs = new LinkedHashSet<>();
        LinkedClass superclass = type.superclass();
        if (superclass == null || type.isInterface()) {
            return pairs;
        }
        for (LinkedClass supertype : type.supertypeArray()) {
            if (supertype.isJdk()) {
                continue;
            }
            for (MethodInfo method : supertype.info().methods()) {
                if (method.isVirtual()) {
                    addOverridings(type, superclass, new Member(supertype, method), pairs);
                    if (supertype.isInterface()) {
                        addStandIns(type, new Member(supertype, method), pairs);
                    }
                }
            }
        }
        pairs.removeIf(pair ->
                pair.method().owner().sharesLoaderWith(pair.declaration().owner()));
        return pairs;
    }

    private static void addOverridings(
            LinkedClass type, LinkedClass superclass, Member declaration, Set<Overriding> pairs) {
        Selection selection = Selector.select(type, declaration);
        Member selected = selection instanceof Selection.Conflict ? null : methodOf(selection);
        Selection above = superclass.isSubtypeOf(declaration.owner()) ? Selector.select(superclass, declaration) : null;
        Member before = above == null ? null : methodOf(above);
        if (selected == null || selection.equals(above) || (selected.owner().isInterface() && selected.isAbstract())) {
            return;
        }
        if (declaration.owner().isInterface() && selected.isPublic() && !selected.isAbstract()) {
            pairs.add(new Overriding(selected, declaration));
        }
        // A method takes the place of the one that its superclass selects, which is tied to those above in turn.
        if (before != null && standsFor(before, declaration)) {
            pairs.add(new Overriding(selected, asFoundIn(superclass, before)));
        }
    }

    /** An interface that was given a method of its own for an inherited one is tied to the implementation too. */
    private static void addStandIns(LinkedClass type, Member declaration, Set<Overriding> pairs) {
        if (!(Selector.select(type, declaration) instanceof Selection.Concrete selected)
                || !selected.method().isPublic()) {
            return;
        }
        boolean isDeclared = selected.method().owner() == type;
        for (LinkedClass below : isDeclared ? type.supertypes() : type.addedInterfaces()) {
            if (below.isInterface()
                    && below.isSubtypeOf(declaration.owner())
                    && asFoundIn(below, declaration).owner() != declaration.owner()) {
                pairs.add(new Overriding(selected.method(), new Member(below, declaration.info())));
            }
        }
    }

    /** A class's method takes over an interface's place in HotSpot's table only if a superclass had that place. */
    private static boolean standsFor(Member selected, Member declaration) {
        boolean stands = !declaration.owner().isInterface() || selected.owner().isInterface();
        LinkedClass above = selected.owner().superclass();
        for (; !stands && above != null && above.isSubtypeOf(declaration.owner()); above = above.superclass()) {
            Member inherited = methodOf(Selector.select(above, declaration));
            stands = inherited != null && inherited.owner().isInterface();
        }
        return stands;
    }

    private static @Nullable Member methodOf(Selection selection) {
        if (selection instanceof Selection.Concrete concrete) {
            return concrete.method();
        } else if (selection instanceof Selection.Conflict conflict) {
            return conflict.defaults().get(0);
        }
        return selection instanceof Selection.Abstract hole ? hole.method() : null;
    }

    private @Nullable LinkedClass loadable(LinkedClass from, String name) {
        LinkedClass type = program.find(from, name);
        return type != null && !type.isJdk() && linker.loading().canLoad(type) ? type : null;
    }

    /** Constraints are transitive: two loaders that are tied to a third must agree, even on a class that it lacks. */
    private @Nullable LinkedClass tiedThrough(LinkedClass above, LinkedClass lower) {
        if (lower.loaderIndex() - above.loaderIndex() < 2) {
            return null;
        }
        return program.copiesOf(lower.name()).stream()
                .filter(copy -> copy != lower && tiedToTop().contains(copy))
                .findFirst()
                .orElse(null);
    }

    /** The classes, as the middle loader of three sees them, in the members at which it meets the topmost. */
    private synchronized Set<LinkedClass> tiedToTop() {
        if (tiedToTop == null) {
            Set<LinkedClass> tied = new HashSet<>();
            program.classes().forEach(type -> addTiedToTop(type, tied));
            tiedToTop = tied;
        }
        return tiedToTop;
    }

    private void addTiedToTop(LinkedClass type, Set<LinkedClass> tied) {
        if (type.loaderIndex() == 0 || !linker.loading().canLoad(type)) {
            return;
        }
        for (Overriding pair : overridingsIn(type)) {
            addTied(pair.method().owner(), pair.declaration(), tied);
            addTied(pair.declaration().owner(), pair.method(), tied);
        }
        for (Reference reference : type.info().methods().allCode().references()) {
            if (reference.hasMember()
                    && linker.resolver().resolve(type, reference) instanceof Resolution.Found found
                    && (reference.use().isCall()
                            || reference.use().isStatic() == found.member().isStatic())
                    && linker.access().canAccess(type, found.named())
                    && linker.access().canAccess(type, found.named(), found.member())) {
                addTied(type, asFoundIn(found.named(), found.member()), tied);
            }
        }
    }

    private void addTied(LinkedClass user, Member member, Set<LinkedClass> tied) {
        if (user.loaderIndex() == 1 && member.owner().loaderIndex() == 0) {
            for (String name : classesIn(member.key().descriptor())) {
                LinkedClass type = loadable(user, name);
                if (type != null) {
                    tied.add(type);
                }
            }
        }
    }

    private static List<String> classesIn(Descriptor descriptor) {
        List<String> names = new ArrayList<>();
        for (int slot = 0; slot <= descriptor.argumentSlots(); slot++) {
            String type = slot < descriptor.argumentSlots() ? descriptor.argumentSlot(slot) : descriptor.resultType();
            String name = type == null ? null : Names.elementClass(type);
            if (name != null) {
                names.add(name);
            }
        }
        return names;
    }
}
