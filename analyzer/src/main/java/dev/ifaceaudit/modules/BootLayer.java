package dev.ifaceaudit.modules;

import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.input.Deployment;
import dev.ifaceaudit.input.Jdk;
import dev.ifaceaudit.input.Omissions;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.wording.Option;
import dev.ifaceaudit.wording.Phrase;
import java.lang.module.InvalidModuleDescriptorException;
import java.lang.module.ModuleDescriptor;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Does what the JVM does before it loads a class: finds the modules, resolves them, and gives each package its owner. */
public final class BootLayer {
    private final Jdk jdk;
    private final Deployment deployment;
    private final List<Origin> origins;
    private final Map<String, NamedModule> observable = new LinkedHashMap<>();
    private final LayerProblems problems = new LayerProblems();

    /** The roots from which the launch can load classes, without the classes that it cannot, and their modules. */
    public record Launched(List<Origin> origins, ModuleGraph modules) {}

    private BootLayer(List<Origin> origins, Jdk jdk, Deployment deployment) {
        this.jdk = jdk;
        this.deployment = deployment;
        this.origins = origins;
        jdk.modules().forEach(module -> observable.put(module.name(), new NamedModule(module, jdk.origin())));
        if (observable.isEmpty()) {
            throw new UsageException(
                    Phrase.of(jdk.origin() + " has no modules; name a later one with ", Option.JDK, ""));
        }
    }

    /** A launch without a module path. */
    public static Launched ofClassPath(List<Origin> origins, Jdk jdk, Deployment deployment) {
        return deployment.addModules().stream().allMatch(Deployment.ALL_SYSTEM::equals)
                ? new Launched(origins, ModuleGraph.ofClassPath(jdk, deployment))
                : new BootLayer(origins, jdk, deployment).launch(origin -> false, false);
    }

    /** The origins are those of the path, or views of them. */
    public static Launched of(
            ModulePath path, List<Origin> origins, Jdk jdk, Deployment deployment, Omissions omissions) {
        BootLayer layer = new BootLayer(origins, jdk, deployment);
        Map<Origin, Origin> views = new HashMap<>();
        origins.forEach(origin -> views.putIfAbsent(origin.whole(), origin));
        Map<Origin, @Nullable NamedModule> read = new HashMap<>();
        for (List<Origin> entry : path.entries()) {
            Map<String, NamedModule> inEntry = new HashMap<>();
            for (Origin root : entry) {
                if (!read.containsKey(root)) {
                    read.put(root, layer.read(Objects.requireNonNull(views.get(root))));
                }
                NamedModule module = read.get(root);
                if (module != null) {
                    layer.observe(module, inEntry, omissions);
                }
            }
        }
        return layer.launch(path::isOnlyOnModulePath, false);
    }

    /**
     * A launch as a build tool would arrange it: the inputs that are explicit modules lie on the module path, with all
     * that they require, and the rest on the class path.
     */
    public static Launched asBuilt(
            List<Origin> origins, Predicate<Origin> isModularInput, Jdk jdk, Deployment deployment) {
        if (origins.stream().noneMatch(isModularInput) || jdk.modules().isEmpty()) {
            return ofClassPath(origins, jdk, deployment);
        }
        BootLayer layer = new BootLayer(origins, jdk, deployment);
        Map<String, NamedModule> candidates = new HashMap<>();
        Deque<String> wanted = new ArrayDeque<>(deployment.addModules());
        for (Origin origin : origins) {
            ModuleDescriptor module = origin.role() == Origin.Role.INPUT && !isModularInput.test(origin)
                    ? null
                    : Descriptors.find(origin, jdk.release());
            if (module != null) {
                candidates.putIfAbsent(module.name(), new NamedModule(module, origin));
                if (origin.role() == Origin.Role.INPUT) {
                    wanted.add(module.name());
                }
            }
        }
        while (!wanted.isEmpty()) {
            NamedModule module = candidates.get(wanted.pop());
            if (module != null && layer.observable.putIfAbsent(module.name(), module) == null) {
                module.requires().forEach(requires -> wanted.add(requires.name()));
            }
        }
        return layer.launch(origin -> false, true);
    }

    private @Nullable NamedModule read(Origin origin) {
        try {
            return new NamedModule(Descriptors.of(origin, jdk.release()), origin);
        } catch (InvalidModuleDescriptorException e) {
            problems.invalid(origin, Objects.requireNonNullElse(e.getMessage(), "its descriptor is damaged"));
            return null;
        }
    }

    private void observe(NamedModule module, Map<String, NamedModule> inEntry, Omissions omissions) {
        NamedModule neighbour = inEntry.putIfAbsent(module.name(), module);
        NamedModule earlier = observable.putIfAbsent(module.name(), module);
        if (neighbour != null) {
            problems.twice(neighbour, module);
        } else if (earlier != null && earlier != module) {
            omissions.add(
                    module.origin().artifact().label(),
                    "module " + module.name() + " is found first in "
                            + earlier.origin().artifact().label());
        }
    }

    private Launched launch(Predicate<Origin> isOnlyOnModulePath, boolean assumed) {
        Resolved resolved = new Resolved(observable, roots(isOnlyOnModulePath));
        for (NamedModule module : resolved.modules()) {
            resolved.absentFor(module).forEach(name -> problems.absent(module, name, onClassPath(name)));
        }
        LayerChecks.check(resolved, problems);
        Map<String, NamedModule> owners = new HashMap<>();
        Map<Origin, NamedModule> modules = new HashMap<>();
        for (NamedModule module : resolved.modules()) {
            if (!module.isJdk()) {
                modules.put(module.origin(), module);
                module.descriptor().packages().forEach(name -> owners.putIfAbsent(Names.internal(name), module));
            }
        }
        List<Origin> loadable = new ArrayList<>();
        for (Origin origin : origins) {
            NamedModule module = modules.get(origin);
            if (module != null) {
                loadable.add(withinPackagesOf(module));
            } else if (!isOnlyOnModulePath.test(origin)) {
                loadable.add(assumed ? origin : outsidePackagesOf(owners, origin));
            } else if (origin.role() == Origin.Role.INPUT) {
                // It is no module, and a finding or a notice says why. Its code is audited all the same.
                loadable.add(origin);
            }
        }
        return new Launched(loadable, new ModuleGraph(jdk, resolved, deployment, assumed, problems.list()));
    }

    private List<String> roots(Predicate<Origin> isOnlyOnModulePath) {
        List<String> roots = new ArrayList<>(namesOf(NamedModule::isInput));
        List<String> added = new ArrayList<>(deployment.addModules());
        Set<Origin> named = new HashSet<>();
        observable.values().forEach(module -> named.add(module.origin()));
        if (origins.stream()
                .anyMatch(
                        it -> it.role() == Origin.Role.INPUT && !named.contains(it) && !isOnlyOnModulePath.test(it))) {
            added.add("ALL-DEFAULT");
        }
        for (String name : added) {
            switch (name) {
                case "ALL-DEFAULT" -> roots.addAll(namesOf(BootLayer::isDefaultRoot));
                case Deployment.ALL_SYSTEM -> roots.addAll(namesOf(NamedModule::isJdk));
                case "ALL-MODULE-PATH" -> roots.addAll(namesOf(module -> !module.isJdk()));
                default -> {
                    if (!observable.containsKey(name)) {
                        problems.absentRoot(name, origins.get(0));
                    }
                    roots.add(name);
                }
            }
        }
        roots.add("java.base");
        return roots;
    }

    private static boolean isDefaultRoot(NamedModule module) {
        return module.isJdk()
                && !NamedModule.isIncubator(module.name())
                && module.descriptor().exports().stream().anyMatch(exports -> !exports.isQualified());
    }

    private List<String> namesOf(Predicate<NamedModule> wanted) {
        return observable.values().stream()
                .filter(wanted)
                .map(NamedModule::name)
                .toList();
    }

    /** The jar that would be this module, if it were on the module path. */
    private @Nullable String onClassPath(String name) {
        for (Origin origin : origins) {
            ModuleDescriptor module = Descriptors.find(origin, jdk.release());
            if (module != null && module.name().equals(name)) {
                return origin.name();
            }
        }
        return null;
    }

    /** A descriptor may list fewer packages than its jar has. */
    private static Origin withinPackagesOf(NamedModule module) {
        Set<String> outside = new HashSet<>(module.origin().classes().keySet());
        outside.removeIf(name ->
                module.isAutomatic() || module.descriptor().packages().contains(Names.binary(Names.packageOf(name))));
        return module.origin().without(outside);
    }

    /** The JVM looks for a class of a module's package in that module alone. */
    private Origin outsidePackagesOf(Map<String, NamedModule> owners, Origin origin) {
        Set<String> hidden = new HashSet<>();
        Map<NamedModule, SortedSet<String>> lost = new LinkedHashMap<>();
        for (String name : origin.classes().keySet()) {
            NamedModule owner = owners.get(Names.packageOf(name));
            if (owner != null) {
                hidden.add(name);
                if (!owner.origin().classes().containsKey(name)) {
                    lost.computeIfAbsent(owner, key -> new TreeSet<>()).add(name);
                }
            }
        }
        lost.forEach((module, names) -> problems.hidden(origin, module, names));
        return origin.without(hidden);
    }
}
