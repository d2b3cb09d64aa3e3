package dev.ifaceaudit.modules;

import java.lang.module.ModuleDescriptor.Provides;
import java.lang.module.ModuleDescriptor.Requires;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The modules that some roots bring in, with services bound, and what each reads. {@code Configuration} computes the
 * same, but stops at the first fault, and then leaves no graph by which to judge the code.
 */
final class Resolved {
    private final Map<String, NamedModule> observable;
    private final Set<String> names = new HashSet<>();
    private final Map<String, Set<String>> reads = new ConcurrentHashMap<>();

    /** A root or a required module that is not observable is passed over. */
    Resolved(Map<String, NamedModule> observable, Collection<String> roots) {
        this.observable = observable;
        Map<String, List<String>> providers = new HashMap<>();
        for (NamedModule module : observable.values()) {
            for (Provides provides : module.descriptor().provides()) {
                if (!NamedModule.isIncubator(module.name())) {
                    providers
                            .computeIfAbsent(provides.service(), service -> new ArrayList<>())
                            .add(module.name());
                }
            }
        }
        Deque<String> pending = new ArrayDeque<>(roots);
        while (!pending.isEmpty()) {
            NamedModule module = observable.get(pending.pop());
            if (module != null && names.add(module.name())) {
                module.requires().stream()
                        .filter(requires -> !NamedModule.isStatic(requires))
                        .forEach(requires -> pending.add(requires.name()));
                module.descriptor()
                        .uses()
                        .forEach(service -> pending.addAll(providers.getOrDefault(service, List.of())));
                if (module.isAutomatic()) {
                    pending.addAll(automatic());
                }
            }
        }
    }

    private List<String> automatic() {
        return observable.values().stream()
                .filter(NamedModule::isAutomatic)
                .map(NamedModule::name)
                .toList();
    }

    /** Those of the JDK, then those of the path in its order. */
    List<NamedModule> modules() {
        return observable.values().stream()
                .filter(module -> names.contains(module.name()))
                .toList();
    }

    List<NamedModule> leftOut() {
        return observable.values().stream()
                .filter(module -> !names.contains(module.name()))
                .toList();
    }

    @Nullable
    NamedModule find(String name) {
        return names.contains(name) ? observable.get(name) : null;
    }

    /** The modules that it requires, and cannot start without, which are not there. */
    List<String> absentFor(NamedModule module) {
        return module.requires().stream()
                .filter(requires -> !NamedModule.isStatic(requires) && !names.contains(requires.name()))
                .map(Requires::name)
                .toList();
    }

    boolean reads(NamedModule reader, NamedModule other) {
        return reader == other
                || reader.isAutomatic()
                || reads.computeIfAbsent(
                                reader.name(),
                                name -> implied(reader.requires().stream()
                                        .map(Requires::name)
                                        .toList()))
                        .contains(other.name());
    }

    /** What a module reads by requiring these. */
    Set<String> implied(List<String> required) {
        Set<String> read = new HashSet<>();
        Deque<String> pending = new ArrayDeque<>(required);
        while (!pending.isEmpty()) {
            NamedModule module = find(pending.pop());
            if (module != null && read.add(module.name())) {
                module.requires().stream()
                        .filter(requires -> requires.modifiers().contains(Requires.Modifier.TRANSITIVE))
                        .forEach(requires -> pending.add(requires.name()));
                if (module.isAutomatic()) {
                    pending.addAll(automatic());
                }
            }
        }
        return read;
    }
}
