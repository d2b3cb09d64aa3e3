package dev.ifaceaudit.linker;

import dev.ifaceaudit.bytecode.ClassEntry;
import dev.ifaceaudit.bytecode.parse.ParsedClass;
import dev.ifaceaudit.bytecode.parse.Signatures;
import dev.ifaceaudit.input.Jdk;
import dev.ifaceaudit.input.Loader;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.input.Ownership;
import dev.ifaceaudit.model.ClassInfo;
import dev.ifaceaudit.model.Lambda;
import dev.ifaceaudit.modules.ModuleGraph;
import dev.ifaceaudit.modules.NamedModule;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Inputs, libraries and the JDK, in one chain of class loaders. A look-up starts from the class that asks, and without one
 * from the last loader: that is the application's, and a thread's context loader. Safe for several threads.
 */
public final class Program {
    private final List<Origin> origins;
    private final Ownership ownership;
    private final Jdk jdk;
    private final ModuleGraph modules;
    private final List<Definition> definitions = new ArrayList<>();
    private final List<MaskedCopy> maskedCopies;
    private final List<MaskedCopy> copiesInOtherLoaders;
    private final Map<Loader.Tier, ClassTable> tables = new EnumMap<>(Loader.Tier.class);
    private final ClassTable table;
    private final List<LinkedClass> classes = new ArrayList<>();
    private final Map<String, Set<Origin>> packages = new HashMap<>();
    private final Map<List<?>, LinkedClass> lambdaClasses = new ConcurrentHashMap<>();
    private final int referenceCount;
    private final Signatures signatures;

    Program(List<Origin> origins, Ownership ownership, Delegation delegation, JarStore store, ModuleGraph modules) {
        this.modules = modules;
        this.origins = List.copyOf(origins);
        this.ownership = ownership;
        this.jdk = store.jdk();
        this.maskedCopies = List.copyOf(delegation.maskedCopies());
        this.copiesInOtherLoaders = List.copyOf(delegation.copiesInOtherLoaders());
        this.referenceCount = store.symbols().referenceCount();
        this.signatures = store.signatures();
        ClassTable last = null;
        for (Map.Entry<Loader.Tier, Map<String, Definition>> loader :
                delegation.byLoader().entrySet()) {
            last = new ClassTable(last, loader.getValue(), store, modules);
            tables.put(loader.getKey(), last);
        }
        this.table = last == null ? new ClassTable(null, Map.of(), store, modules) : last;
        definitions.addAll(delegation.definitions());
        for (Definition definition : definitions) {
            LinkedClass type = classOf(definition);
            if (type != null) {
                classes.add(type);
                packages.computeIfAbsent(type.packageName(), name -> new LinkedHashSet<>())
                        .add(type.origin());
            }
        }
    }

    /** The class of an internal name; null if it is absent or unreadable. */
    public @Nullable LinkedClass find(String name) {
        return table.find(name);
    }

    /** Whether no file at all has this name, not even a damaged one. */
    public boolean isAbsent(String name) {
        return find(name) == null && table.definitionOf(name) == null;
    }

    /** What a name means in the code of a class; null if its loader sees none, or an unreadable one. */
    public @Nullable LinkedClass find(LinkedClass from, String name) {
        return from.table().find(name);
    }

    /** Whether the loader of a class sees no file of this name, not even a damaged one. */
    public boolean isAbsent(LinkedClass from, String name) {
        return find(from, name) == null && definitionOf(from, name) == null;
    }

    /** The file that a class would load for a name, readable or not; null if there is none, or it is the JDK's. */
    public @Nullable Definition definitionOf(LinkedClass from, String name) {
        return from.table().definitionOf(name);
    }

    /** The same for the application's loader. */
    public @Nullable Definition definitionOf(String name) {
        return table.definitionOf(name);
    }

    /** Null if the file is unreadable. */
    public @Nullable LinkedClass classOf(Definition definition) {
        return tableOf(definition.origin()).find(definition.name());
    }

    /** The classes that a name means in any loader, the topmost first. */
    public List<LinkedClass> copiesOf(String name) {
        List<LinkedClass> copies = new ArrayList<>(1);
        for (ClassTable loader : tables.size() > 1 ? tables.values() : List.of(table)) {
            LinkedClass type = loader.find(name);
            if (type != null && !copies.contains(type)) {
                copies.add(type);
            }
        }
        return copies;
    }

    /** Above every {@link LinkedClass#loaderIndex}. */
    public int loaderCount() {
        return table.index() + 1;
    }

    /** The readable classes of every loader, the application's first, each in its order. A name may come once for each loader. */
    public List<LinkedClass> classes() {
        return Collections.unmodifiableList(classes);
    }

    /** The class files of the class path that win their names, unreadable ones too. */
    public Collection<Definition> definitions() {
        return Collections.unmodifiableCollection(definitions);
    }

    /** Whether any class of the class path is not own code. */
    public boolean hasLibraries() {
        return !classes.stream().allMatch(LinkedClass::isOwn);
    }

    /** The files that one loader passes over for another's, which is no mistake in itself. */
    public List<MaskedCopy> copiesInOtherLoaders() {
        return copiesInOtherLoaders;
    }

    /** The files that an earlier one of the same loader hides. */
    public List<MaskedCopy> maskedCopies() {
        return maskedCopies;
    }

    public List<Origin> origins() {
        return origins;
    }

    /** The jars that hold classes of a package, in class path order, or else the JDK if it does. */
    public Set<Origin> holdersOf(String packageName) {
        Set<Origin> holders = packages.get(packageName);
        if (holders != null) {
            return Collections.unmodifiableSet(holders);
        }
        return jdk.findPackage(packageName) == null || modules.lacksInJdk(packageName)
                ? Set.of()
                : Set.of(jdk.origin());
    }

    /** The same among the jars that the loader of a class sees. */
    public Set<Origin> holdersOf(LinkedClass from, String packageName) {
        Set<Origin> holders = holdersOf(packageName);
        if (from.table() == table) {
            return holders;
        }
        Set<Origin> seen = new LinkedHashSet<>(holders);
        seen.removeIf(origin -> origin != jdk.origin() && tableOf(origin).index() > from.loaderIndex());
        return seen;
    }

    public Ownership ownership() {
        return ownership;
    }

    public ModuleGraph modules() {
        return modules;
    }

    /** Null for the unnamed module, and for the JDK's classes where the program has no modules of its own. */
    public @Nullable NamedModule moduleOf(LinkedClass type) {
        return modules.hasModules() ? modules.moduleOf(type.origin(), type.packageName()) : null;
    }

    public Jdk jdk() {
        return jdk;
    }

    /** Above the id of every reference in its classes' code. The ids of other programs of its store lie among them. */
    public int referenceCount() {
        return referenceCount;
    }

    /** A parser whose types share their names with the classes. */
    public Signatures signatures() {
        return signatures;
    }

    /** The class that the JVM spins for a lambda in a class; lambdas of one shape and loader share it. */
    public LinkedClass classOf(LinkedClass host, Lambda lambda) {
        return lambdaClasses.computeIfAbsent(
                List.of(host.table(), lambda.interfaces(), lambda.methods()), shape -> spin(host, lambda));
    }

    boolean isCircular(LinkedClass type) {
        return type.table().isCircular(type.name());
    }

    private ClassTable tableOf(Origin origin) {
        return tables.getOrDefault(origin.loader().tier(), table);
    }

    private LinkedClass spin(LinkedClass host, Lambda lambda) {
        ClassInfo info = ClassInfo.generated(
                lambda.interfaces().get(0) + "$$Lambda",
                List.copyOf(new LinkedHashSet<>(lambda.interfaces())),
                List.copyOf(new LinkedHashSet<>(lambda.methods())));
        ClassEntry file = new ClassEntry(info.name(), jdk.entry(info.name()), new ParsedClass(info, "", 0, false));
        return host.table().link(new Definition(jdk.origin(), file, false), info);
    }
}
