package dev.ifaceaudit.modules;

import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.input.Origin;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleDescriptor.Requires;
import java.util.List;
import java.util.Set;

/** A module that a launch can find, of the JDK or on the module path. Packages go by their binary names here. */
public final class NamedModule {
    private final ModuleDescriptor descriptor;
    private final Origin origin;

    NamedModule(ModuleDescriptor descriptor, Origin origin) {
        this.descriptor = descriptor;
        this.origin = origin;
    }

    /** JEP 11 gives every incubator module this prefix. No launch resolves one unasked. */
    static boolean isIncubator(String name) {
        return name.startsWith("jdk.incubator.");
    }

    public ModuleDescriptor descriptor() {
        return descriptor;
    }

    public Origin origin() {
        return origin;
    }

    public String name() {
        return descriptor.name();
    }

    public boolean isAutomatic() {
        return descriptor.isAutomatic();
    }

    public boolean isJdk() {
        return origin.role() == Origin.Role.JDK;
    }

    public boolean isInput() {
        return origin.role() == Origin.Role.INPUT;
    }

    /** Sorted, since the order of the descriptor's sets changes from run to run. */
    List<Requires> requires() {
        return descriptor.requires().stream().sorted().toList();
    }

    static boolean isStatic(Requires requires) {
        return requires.modifiers().contains(Requires.Modifier.STATIC);
    }

    /** Whether one of its packages is exported to a module, as resolution sees it. */
    boolean exports(String packageName, String reader) {
        return isAutomatic()
                || descriptor.exports().stream()
                        .anyMatch(it -> it.source().equals(packageName) && admits(it.targets(), reader));
    }

    public boolean exportsToAll(String packageName) {
        return exports(packageName, "");
    }

    /** To running code, an open package is exported too. */
    boolean exportsOrOpens(String packageName, String reader) {
        return descriptor.isOpen()
                || exports(packageName, reader)
                || descriptor.opens().stream()
                        .anyMatch(it -> it.source().equals(packageName) && admits(it.targets(), reader));
    }

    private static boolean admits(Set<String> targets, String reader) {
        return targets.isEmpty() || targets.contains(reader);
    }

    /** A finding names a module where it would name a class. */
    public Location location() {
        return Location.ofClass(name(), origin.artifact());
    }

    @Override
    public String toString() {
        return (isAutomatic() ? "automatic module " : "module ") + name();
    }
}
