package dev.ifaceaudit.linker;

import dev.ifaceaudit.bytecode.ClassEntry;
import dev.ifaceaudit.bytecode.parse.ParsedClass;
import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.failure.Limits;
import dev.ifaceaudit.input.Jdk;
import dev.ifaceaudit.model.ClassInfo;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.modules.ModuleGraph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * One class loader: looks classes up by name and links each to its supertypes. The first of a chain also holds the JDK's,
 * from when they are first asked for. A table locks its parent's and never its child's.
 */
final class ClassTable {
    private final @Nullable ClassTable parent;
    private final int index;
    private final Map<String, Definition> definitions;
    private final Jdk jdk;
    private final ModuleGraph modules;
    private final JarStore store;

    private final Map<String, LinkedClass> linked;
    private final Set<String> unlinkable = ConcurrentHashMap.newKeySet();
    private final Set<String> circular = ConcurrentHashMap.newKeySet();
    private final Map<String, String> packageNames = new HashMap<>();
    private final List<String> inProgress = new ArrayList<>();

    /** The definitions are those that this loader itself defines, so none of them is left to its parent. */
    ClassTable(@Nullable ClassTable parent, Map<String, Definition> definitions, JarStore store, ModuleGraph modules) {
        this.modules = modules;
        this.parent = parent;
        this.index = parent == null ? 0 : parent.index + 1;
        this.definitions = definitions;
        this.jdk = store.jdk();
        this.store = store;
        this.linked = new ConcurrentHashMap<>(definitions.size() + 2048);
    }

    @Nullable
    LinkedClass find(String name) {
        LinkedClass known = linked.get(name);
        return known != null || unlinkable.contains(name) ? known : link(name);
    }

    int index() {
        return index;
    }

    /** The class file that this loader would take for a name; null if there is none, or it is the JDK's. */
    @Nullable
    Definition definitionOf(String name) {
        Definition own = definitions.get(name);
        return own != null || parent == null ? own : parent.definitionOf(name);
    }

    /** Whether a class is, directly or not, a supertype of itself. */
    boolean isCircular(String name) {
        return circular.contains(name);
    }

    /** Links a class that has no name on the class path. */
    synchronized LinkedClass link(Definition definition, ClassInfo info) {
        String superName = info.superName();
        LinkedClass superclass = superName == null ? null : find(superName);
        List<LinkedClass> interfaces = new ArrayList<>(info.interfaces().size());
        for (String name : info.interfaces()) {
            LinkedClass found = find(name);
            if (found != null && found.isInterface()) {
                interfaces.add(found);
            }
        }
        String packageName = packageNames.computeIfAbsent(Names.packageOf(info.name()), name -> name);
        LinkedClass type = new LinkedClass(
                this,
                definition,
                info,
                packageName,
                superclass == null || superclass.isInterface() ? null : superclass,
                interfaces);
        checkDepth(type.depth(), definition);
        return type;
    }

    private synchronized @Nullable LinkedClass link(String name) {
        LinkedClass known = linked.get(name);
        if (known != null || unlinkable.contains(name)) {
            return known;
        }
        if (parent != null && !definitions.containsKey(name)) {
            return delegate(parent, name);
        }
        int cycleStart = inProgress.indexOf(name);
        if (cycleStart >= 0) {
            circular.addAll(inProgress.subList(cycleStart, inProgress.size()));
            return null;
        }
        Definition definition = definitions.containsKey(name) ? definitions.get(name) : fromJdk(name);
        ClassInfo info = definition == null ? null : definition.usable();
        if (definition == null || info == null) {
            unlinkable.add(name);
            return null;
        }
        inProgress.add(name);
        checkDepth(inProgress.size(), definition);
        LinkedClass type = link(definition, info);
        inProgress.remove(inProgress.size() - 1);
        linked.put(name, type);
        return type;
    }

    private @Nullable LinkedClass delegate(ClassTable above, String name) {
        LinkedClass type = above.find(name);
        if (type == null) {
            unlinkable.add(name);
        } else {
            linked.put(name, type);
        }
        return type;
    }

    private @Nullable Definition fromJdk(String name) {
        ParsedClass parsed = modules.lacksInJdk(Names.packageOf(name)) ? null : store.jdkClass(name);
        if (parsed == null) {
            return null;
        }
        if (parsed.info() == null) {
            throw new InputException(jdk.origin(), "cannot read " + Names.binary(name) + ": " + parsed.damage());
        }
        return new Definition(jdk.origin(), new ClassEntry(name, jdk.entry(name), parsed), false);
    }

    private static void checkDepth(int depth, Definition definition) {
        if (depth > Limits.HIERARCHY_DEPTH) {
            throw new InputException(
                    definition.origin(),
                    Names.binary(definition.name()) + " is in a chain of supertypes that is longer than the limit of "
                            + Limits.HIERARCHY_DEPTH);
        }
    }
}
