package dev.ifaceaudit.modules;

import dev.ifaceaudit.findings.Problem;
import dev.ifaceaudit.input.Deployment;
import dev.ifaceaudit.input.Jdk;
import dev.ifaceaudit.input.JdkPackage;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.input.ServiceFile;
import dev.ifaceaudit.model.Names;
import java.lang.module.ModuleDescriptor.Provides;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The modules of one launch, and what each may use. Packages go by their internal names, and null stands for the
 * unnamed module. Safe for several threads.
 */
public final class ModuleGraph {
    public static final String UNNAMED = "ALL-UNNAMED";

    private final Jdk jdk;
    private final Resolved resolved;
    private final boolean assumed;
    private final List<Problem> problems;
    private final Map<Origin, NamedModule> byRoot = new HashMap<>();
    private final Map<String, List<NamedModule>> leftOut = new HashMap<>();
    private final Set<String> grants = new HashSet<>();
    private final boolean classPathAlone;
    private final boolean hasIncubators;

    /** If it is assumed, nobody has said that the launch is this one, and code on the class path is not held to it. */
    ModuleGraph(Jdk jdk, Resolved resolved, Deployment deployment, boolean assumed, List<Problem> problems) {
        this.jdk = jdk;
        this.resolved = resolved;
        this.assumed = assumed;
        this.problems = problems;
        this.hasIncubators = deployment.addModules().contains(Deployment.ALL_SYSTEM);
        this.classPathAlone = resolved.modules().isEmpty();
        for (NamedModule module : resolved.modules()) {
            if (!module.isJdk()) {
                byRoot.put(module.origin().whole(), module);
            }
        }
        for (NamedModule module : resolved.leftOut()) {
            module.descriptor()
                    .packages()
                    .forEach(name -> leftOut.computeIfAbsent(Names.internal(name), key -> new ArrayList<>())
                            .add(module));
        }
        for (String grant : deployment.grants()) {
            int equals = grant.indexOf('=');
            for (String target : grant.substring(equals + 1).split(",", -1)) {
                grants.add(grant.substring(0, equals + 1) + target);
            }
        }
    }

    /** It has all of the JDK but, as a rule, the incubators. That takes no descriptor to tell. */
    public static ModuleGraph ofClassPath(Jdk jdk, Deployment deployment) {
        return new ModuleGraph(jdk, new Resolved(Map.of(), List.of()), deployment, false, List.of());
    }

    /** Whether any code but the JDK's is in a named module. */
    public boolean hasModules() {
        return !byRoot.isEmpty();
    }

    /** Whether the inputs are explicit modules, and all that they require is there. */
    public boolean isComplete() {
        List<NamedModule> inputs =
                byRoot.values().stream().filter(NamedModule::isInput).toList();
        return !assumed
                && !inputs.isEmpty()
                && inputs.stream().noneMatch(NamedModule::isAutomatic)
                && problems.stream().allMatch(problem -> problem.jvmError() == null);
    }

    /** What is wrong with the modules themselves. */
    public List<Problem> problems() {
        return problems;
    }

    public @Nullable NamedModule moduleOf(Origin origin, String packageName) {
        JdkPackage found = origin.role() == Origin.Role.JDK ? jdk.findPackage(packageName) : null;
        return found != null ? resolved.find(found.module()) : byRoot.get(origin.whole());
    }

    /** Whether the JDK has this package in a module that the launch does not resolve. */
    public boolean lacksInJdk(String packageName) {
        JdkPackage found = jdk.findPackage(packageName);
        return found != null
                && (classPathAlone
                        ? !hasIncubators && NamedModule.isIncubator(found.module())
                        : resolved.find(found.module()) == null);
    }

    /** The name of a module that has this class, and that the launch finds but does not resolve. */
    public @Nullable String unresolvedHolderOf(String className) {
        String packageName = Names.packageOf(className);
        JdkPackage found = lacksInJdk(packageName) ? jdk.findPackage(packageName) : null;
        if (found != null && jdk.read(className) != null) {
            return found.module();
        }
        return leftOut.getOrDefault(packageName, List.of()).stream()
                .filter(module -> module.origin().classes().containsKey(className))
                .map(NamedModule::name)
                .findFirst()
                .orElse(null);
    }

    /** Whether it says {@code requires static} of an unresolved module that has, or may have, this class. */
    public boolean isOptionalFor(Origin user, String className) {
        NamedModule module = byRoot.get(user.whole());
        String holder = unresolvedHolderOf(className);
        return module != null
                && module.requires().stream()
                        .anyMatch(requires -> NamedModule.isStatic(requires)
                                && resolved.find(requires.name()) == null
                                && (holder == null || holder.equals(requires.name())));
    }

    public boolean reads(@Nullable NamedModule reader, @Nullable NamedModule other) {
        if (reader == null || grants.contains(reader.name() + "=" + (other == null ? UNNAMED : other.name()))) {
            return true;
        }
        // A class on the class path may be one of the absent module, which has a finding of its own.
        return other == null
                ? reader.isAutomatic() || !resolved.absentFor(reader).isEmpty()
                : resolved.reads(reader, other);
    }

    public boolean exports(NamedModule owner, String packageName, @Nullable NamedModule reader) {
        String name = Names.binary(packageName);
        String target = reader == null ? UNNAMED : reader.name();
        return owner == reader
                || (assumed && reader == null)
                || owner.exportsOrOpens(name, target)
                || grants.contains(owner.name() + "/" + name + "=" + target);
    }

    /** Whether whoever requires the one module reads the other. */
    public boolean implies(String required, NamedModule other) {
        return resolved.implied(List.of(required)).contains(other.name());
    }

    /** The service files of a root, and the {@code provides} lines of its descriptor as further ones. */
    public List<ServiceFile> servicesOf(Origin origin) {
        List<ServiceFile> files = new ArrayList<>(ServiceFile.in(origin));
        NamedModule module = byRoot.get(origin.whole());
        if (module != null && !module.isAutomatic()) {
            for (Provides provides : new TreeSet<>(module.descriptor().provides())) {
                List<ServiceFile.Line> lines = provides.providers().stream()
                        .map(provider -> new ServiceFile.Line(0, provider))
                        .toList();
                files.add(new ServiceFile(origin, provides.service(), lines, true));
            }
        }
        return files;
    }
}
