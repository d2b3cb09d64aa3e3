package dev.ifaceaudit.linker;

import dev.ifaceaudit.bytecode.ClassFile;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.model.ClassInfo;
import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.model.Methods;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.model.Use;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A class with its supertypes looked up. There is one object for each name and defining loader. */
public final class LinkedClass {
    private static final int[] NO_METHODS = {};

    /** Up to this many supertypes, a plain search beats a set. */
    private static final int FEW_SUPERTYPES = 100;

    private final ClassTable table;
    private final Definition definition;
    private final ClassInfo info;
    private final String packageName;
    private final @Nullable LinkedClass superclass;
    private final List<LinkedClass> interfaces;
    private final LinkedClass[] supertypes;
    private final @Nullable Set<LinkedClass> manySupertypes;
    private final int[] finalMethods;
    private final boolean superclassesKnown;
    private final boolean complete;
    private final int depth;

    /** A supertype that is absent, circular or of the wrong kind is left out, which makes the class incomplete. */
    LinkedClass(
            ClassTable table,
            Definition definition,
            ClassInfo info,
            String packageName,
            @Nullable LinkedClass superclass,
            List<LinkedClass> interfaces) {
        this.table = table;
        this.definition = definition;
        this.info = info;
        this.packageName = packageName;
        this.superclass = superclass;
        this.interfaces = List.copyOf(interfaces);
        this.superclassesKnown = superclass == null ? info.superName() == null : superclass.superclassesKnown;
        boolean allKnown =
                superclassesKnown && interfaces.size() == info.interfaces().size();
        int deepest = 0;
        List<LinkedClass> all = new ArrayList<>();
        if (superclass != null) {
            all.add(superclass);
            Collections.addAll(all, superclass.supertypes);
            allKnown &= superclass.complete;
            deepest = superclass.depth;
        }
        Set<LinkedClass> seen = interfaces.isEmpty() ? Set.of() : new HashSet<>(all);
        for (LinkedClass direct : interfaces) {
            allKnown &= direct.complete;
            deepest = Math.max(deepest, direct.depth);
            if (seen.add(direct)) {
                all.add(direct);
                for (LinkedClass inherited : direct.supertypes) {
                    if (seen.add(inherited)) {
                        all.add(inherited);
                    }
                }
            }
        }
        this.supertypes = all.toArray(new LinkedClass[0]);
        this.manySupertypes = all.size() > FEW_SUPERTYPES ? Set.of(supertypes) : null;
        this.complete = allKnown;
        this.depth = deepest + 1;
        this.finalMethods = finalMethodsOf(info);
    }

    public String name() {
        return info.name();
    }

    public ClassInfo info() {
        return info;
    }

    public Definition definition() {
        return definition;
    }

    ClassTable table() {
        return table;
    }

    /** The place of its defining loader in the chain, from 0 for the topmost, with which the JDK's classes count. */
    public int loaderIndex() {
        return table.index();
    }

    public boolean sharesLoaderWith(LinkedClass other) {
        return table == other.table;
    }

    /** Reads its class file again. */
    public ClassFile readAgain() {
        return ClassFile.read(definition.file().entry());
    }

    public Origin origin() {
        return definition.origin();
    }

    public boolean isOwn() {
        return definition.own();
    }

    /**
     * Whether a string in its code is taken for the name of a class. A library has too many words that only look like
     * one, so there it has to be a qualified name on its own.
     */
    public boolean namesInString(Reference reference) {
        return reference.use() == Use.NAME
                ? isOwn() || reference.owner().indexOf('/') >= 0
                : reference.use() == Use.NAME_IN_TEXT && isOwn();
    }

    /** Whether a reference in its code is a class literal, or a string that is taken for one. */
    public boolean namesClass(Reference reference) {
        return reference.use() == Use.CLASS_LITERAL || (reference.use() == Use.NAME && namesInString(reference));
    }

    public boolean isJdk() {
        return origin().role() == Origin.Role.JDK;
    }

    public boolean isInterface() {
        return info.isInterface();
    }

    public String packageName() {
        return packageName;
    }

    /** A run-time package belongs to one class loader, and the JDK has its own (JVMS 5.3). */
    public boolean sharesPackageWith(LinkedClass other) {
        return packageName.equals(other.packageName) && table == other.table && isJdk() == other.isJdk();
    }

    public @Nullable LinkedClass superclass() {
        return superclass;
    }

    /** The class that it is a member of, or whose code declares it; null if there is none, or that is absent. */
    public @Nullable LinkedClass outer() {
        String name = info.nesting().outer();
        return name == null ? null : table.find(name);
    }

    public List<LinkedClass> interfaces() {
        return interfaces;
    }

    /** All known supertypes, each once: the superclass and its supertypes, then those that this class adds. */
    public List<LinkedClass> supertypes() {
        return Collections.unmodifiableList(Arrays.asList(supertypes));
    }

    /** The class, then its known supertypes, in a new list. */
    public List<LinkedClass> hierarchy() {
        List<LinkedClass> hierarchy = new ArrayList<>(supertypes.length + 1);
        hierarchy.add(this);
        Collections.addAll(hierarchy, supertypes);
        return hierarchy;
    }

    /** The supertypes for the linker's inner loops, which must not change it. */
    LinkedClass[] supertypeArray() {
        return supertypes;
    }

    /** The interfaces that this class has and its superclass has not. */
    List<LinkedClass> addedInterfaces() {
        List<LinkedClass> added = new ArrayList<>();
        for (int i = superclass == null ? 0 : superclass.supertypes.length + 1; i < supertypes.length; i++) {
            if (supertypes[i].isInterface()) {
                added.add(supertypes[i]);
            }
        }
        return added;
    }

    /** Whether the chain of superclasses is known up to Object. */
    public boolean hasKnownSuperclasses() {
        return superclassesKnown;
    }

    /** Whether every supertype is known, so that what is not found in them is absent. */
    public boolean isComplete() {
        return complete;
    }

    /** The names of the supertypes, at any distance, that are absent or cannot be linked. Empty only if it is complete. */
    public SortedSet<String> missingSupertypes() {
        SortedSet<String> missing = new TreeSet<>();
        if (!complete) {
            addDirectlyMissing(missing);
            supertypes().forEach(supertype -> supertype.addDirectlyMissing(missing));
        }
        return missing;
    }

    private void addDirectlyMissing(Set<String> missing) {
        if (superclass == null && info.superName() != null) {
            missing.add(info.superName());
        }
        Set<String> unlinked = new HashSet<>(info.interfaces());
        interfaces.forEach(linked -> unlinked.remove(linked.name()));
        missing.addAll(unlinked);
    }

    /** True for the class itself too. For an incomplete class, false means only "not known to be". */
    public boolean isSubtypeOf(LinkedClass other) {
        if (other.depth >= depth) {
            return this == other;
        }
        if (manySupertypes != null) {
            return manySupertypes.contains(other);
        }
        for (LinkedClass supertype : supertypes) {
            if (supertype == other) {
                return true;
            }
        }
        return false;
    }

    /** By name alone, in whichever loader. */
    public boolean isSubtypeOf(String className) {
        for (LinkedClass supertype : supertypes) {
            if (supertype.name().equals(className)) {
                return true;
            }
        }
        return name().equals(className);
    }

    /** The supertype, or the class itself, that has the name of another loader's class; null if there is none. */
    public @Nullable LinkedClass namesakeOf(LinkedClass other) {
        for (LinkedClass supertype : supertypes) {
            if (supertype != other && supertype.name().equals(other.name())) {
                return supertype;
            }
        }
        return this != other && name().equals(other.name()) ? this : null;
    }

    public @Nullable Member declaredMethod(MemberKey key) {
        MethodInfo method = info.methods().find(key);
        return method == null ? null : new Member(this, method);
    }

    /** The method by which {@code ServiceLoader} makes a provider of an explicit module; null if there is none. */
    public @Nullable Member providerMethod() {
        return info().methods().stream()
                .map(method -> new Member(this, method))
                .filter(method -> method.key().name().equals("provider")
                        && method.key().descriptor().text().startsWith("()")
                        && method.isPublic()
                        && method.isStatic())
                .findFirst()
                .orElse(null);
    }

    public List<Member> constructors() {
        return info.methods().stream()
                .filter(method -> method.key().isConstructor())
                .map(method -> new Member(this, method))
                .toList();
    }

    /** The length of the longest chain of supertypes that starts with this class. */
    public int depth() {
        return depth;
    }

    /** The indexes of the methods that a subclass must not override. */
    int[] finalMethods() {
        return finalMethods;
    }

    private static int[] finalMethodsOf(ClassInfo info) {
        Methods methods = info.methods();
        int[] found = NO_METHODS;
        int count = 0;
        for (int i = 0; i < methods.size() && !info.isFinal(); i++) {
            if (methods.has(i, Flags.FINAL) && methods.get(i).isVirtual()) {
                found = count == 0 ? new int[methods.size()] : found;
                found[count++] = i;
            }
        }
        return count == 0 ? NO_METHODS : Arrays.copyOf(found, count);
    }

    /** The binary name. */
    @Override
    public String toString() {
        return Names.binary(name());
    }
}
