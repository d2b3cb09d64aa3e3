package dev.ifaceaudit.linker;

import dev.ifaceaudit.bytecode.ClassEntry;
import dev.ifaceaudit.bytecode.parse.ParsedClass;
import dev.ifaceaudit.bytecode.parse.Signatures;
import dev.ifaceaudit.input.Jdk;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.input.Ownership;
import dev.ifaceaudit.model.ClassInfo;
import dev.ifaceaudit.model.Lambda;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Everything that one class loader would see: inputs, libraries and the JDK. Safe for several threads. */
public final class Program {
    private final List<Origin> origins;
    private final Ownership ownership;
    private final Jdk jdk;
    private final Map<String, Definition> definitions;
    private final List<MaskedCopy> maskedCopies;
    private final ClassTable table;
    private final List<LinkedClass> classes = new ArrayList<>();
    private final Map<String, Set<Origin>> packages = new HashMap<>();
    private final Map<List<List<?>>, LinkedClass> lambdaClasses = new ConcurrentHashMap<>();
    private final int referenceCount;
    private final Signatures signatures;

    Program(
            List<Origin> origins,
            Ownership ownership,
            Map<String, Definition> definitions,
            List<MaskedCopy> maskedCopies,
            JarStore store) {
        this.origins = List.copyOf(origins);
        this.ownership = ownership;
        this.jdk = store.jdk();
        this.definitions = definitions;
        this.maskedCopies = List.copyOf(maskedCopies);
        this.referenceCount = store.symbols(0).referenceCount();
        this.signatures = store.signatures();
        this.table = new ClassTable(definitions, store);
        for (Definition definition : definitions.values()) {
            LinkedClass type = table.find(definition.name());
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
        return find(name) == null && !definitions.containsKey(name);
    }

    /** The readable classes of the class path, in its order. */
    public List<LinkedClass> classes() {
        return Collections.unmodifiableList(classes);
    }

    /** The class files of the class path that win their names, unreadable ones too. */
    public Collection<Definition> definitions() {
        return Collections.unmodifiableCollection(definitions.values());
    }

    /** Whether any class of the class path is not own code. */
    public boolean hasLibraries() {
        return !classes.stream().allMatch(LinkedClass::isOwn);
    }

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
        return jdk.findPackage(packageName) == null ? Set.of() : Set.of(jdk.origin());
    }

    public Ownership ownership() {
        return ownership;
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

    /** The class that the JVM spins for a lambda; lambdas of one shape share it. */
    public LinkedClass classOf(Lambda lambda) {
        return lambdaClasses.computeIfAbsent(List.of(lambda.interfaces(), lambda.methods()), shape -> spin(lambda));
    }

    boolean isCircular(LinkedClass type) {
        return table.isCircular(type.name());
    }

    private LinkedClass spin(Lambda lambda) {
        ClassInfo info = ClassInfo.generated(
                lambda.interfaces().get(0) + "$$Lambda",
                List.copyOf(new LinkedHashSet<>(lambda.interfaces())),
                List.copyOf(new LinkedHashSet<>(lambda.methods())));
        ClassEntry file = new ClassEntry(info.name(), jdk.entry(info.name()), new ParsedClass(info, "", 0, false));
        return table.link(new Definition(jdk.origin(), file, false), info);
    }
}
