package dev.ifaceaudit.modules;

import dev.ifaceaudit.input.ServiceFile;
import dev.ifaceaudit.model.Names;
import java.lang.module.ModuleDescriptor.Provides;
import java.lang.module.ModuleDescriptor.Requires;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What the JVM demands of the resolved modules together. */
final class LayerChecks {
    private final Resolved resolved;
    private final LayerProblems problems;
    private final Map<String, List<NamedModule>> holders = new TreeMap<>();

    private LayerChecks(Resolved resolved, LayerProblems problems) {
        this.resolved = resolved;
        this.problems = problems;
        for (NamedModule module : resolved.modules()) {
            for (String name : module.descriptor().packages()) {
                holders.computeIfAbsent(name, key -> new ArrayList<>()).add(module);
            }
        }
    }

    static void check(Resolved resolved, LayerProblems problems) {
        LayerChecks checks = new LayerChecks(resolved, problems);
        Set<NamedModule> visited = new HashSet<>();
        for (NamedModule module : resolved.modules()) {
            if (!module.isJdk()) {
                checks.findCycles(module, new ArrayList<>(), visited);
                checks.checkPackageNames(module);
            }
            if (!module.isJdk() && !module.isAutomatic()) {
                checks.checkServiceTypes(module);
                checks.checkServiceFiles(module);
            }
        }
        checks.findSplitPackages();
    }

    /** A static requirement counts, once its module is resolved. */
    private void findCycles(NamedModule module, List<NamedModule> way, Set<NamedModule> visited) {
        if (way.contains(module)) {
            problems.cycle(List.copyOf(way.subList(way.indexOf(module), way.size())));
        } else if (visited.add(module)) {
            way.add(module);
            for (Requires requires : module.requires()) {
                NamedModule next = resolved.find(requires.name());
                if (next != null) {
                    findCycles(next, way, visited);
                }
            }
            way.remove(way.size() - 1);
        }
    }

    private void checkPackageNames(NamedModule module) {
        module.descriptor().packages().stream()
                .filter(name -> name.equals("java") || name.startsWith("java."))
                .sorted()
                .findFirst()
                .ifPresent(name -> problems.prohibited(module, name));
    }

    private void checkServiceTypes(NamedModule module) {
        // The absent module may be the one that has them.
        if (resolved.absentFor(module).isEmpty()) {
            module.descriptor().uses().stream().sorted().forEach(service -> checkServiceType(module, "uses", service));
            module.descriptor().provides().stream()
                    .sorted()
                    .forEach(provides -> checkServiceType(module, "provides", provides.service()));
        }
    }

    private void checkServiceType(NamedModule module, String verb, String service) {
        String name = Names.binary(Names.packageOf(Names.internal(service)));
        List<NamedModule> candidates = holders.getOrDefault(name, List.of());
        if (candidates.stream().noneMatch(holder -> supplies(holder, name, module))) {
            NamedModule holder = Stream.concat(candidates.stream(), resolved.leftOut().stream())
                    .filter(it -> it.descriptor().packages().contains(name))
                    .findFirst()
                    .orElse(null);
            problems.unreadService(module, verb, service, holder, holder != null && resolved.reads(module, holder));
        }
    }

    private void checkServiceFiles(NamedModule module) {
        for (ServiceFile file : module.isInput() ? ServiceFile.in(module.origin()) : List.<ServiceFile>of()) {
            List<String> declared = module.descriptor().provides().stream()
                    .filter(provides -> provides.service().equals(file.service()))
                    .map(Provides::providers)
                    .flatMap(List::stream)
                    .toList();
            // Where no module says that it uses the service, the file may be for another reader.
            boolean used = resolved.modules().stream()
                    .anyMatch(user -> user.descriptor().uses().contains(file.service()));
            for (ServiceFile.Line line : file.lines()) {
                if (used
                        && !declared.contains(line.provider())
                        && module.origin().classes().containsKey(Names.internal(line.provider()))) {
                    problems.ignoredProvider(module, file.service(), line.provider());
                }
            }
        }
    }

    private boolean supplies(NamedModule holder, String packageName, NamedModule reader) {
        return holder == reader || (resolved.reads(reader, holder) && holder.exports(packageName, reader.name()));
    }

    private void findSplitPackages() {
        Map<List<NamedModule>, SortedSet<String>> byPair = new LinkedHashMap<>();
        holders.forEach((name, modules) -> {
            for (NamedModule later : modules.subList(1, modules.size())) {
                byPair.computeIfAbsent(List.of(modules.get(0), later), pair -> new TreeSet<>())
                        .add(name);
            }
        });
        byPair.forEach((pair, names) ->
                problems.split(pair.get(0), pair.get(1), names, names.stream().anyMatch(this::comesTwiceToAModule)));
    }

    private boolean comesTwiceToAModule(String packageName) {
        return resolved.modules().stream()
                .anyMatch(reader -> holders.getOrDefault(packageName, List.of()).stream()
                                .filter(holder -> supplies(holder, packageName, reader))
                                .count()
                        > 1);
    }
}
