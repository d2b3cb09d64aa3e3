package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.bytecode.ClassFile;
import dev.ifaceaudit.bytecode.attributes.ModuleExports;
import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.input.Entry;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Program;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The module descriptors of the jars and folders that hold a release. */
final class Modules {
    private static final String DESCRIPTOR = "module-info.class";

    private final Map<Origin, ModuleExports> descriptors = new HashMap<>();

    /** Reads the descriptors; a damaged one is an {@link InputException}, since it decides what is API. */
    Modules(Program program) {
        Map<Origin, Set<String>> packages = new LinkedHashMap<>();
        for (LinkedClass type : program.classes()) {
            if (type.isOwn()) {
                packages.computeIfAbsent(type.origin(), origin -> new HashSet<>())
                        .add(type.packageName());
            }
        }
        packages.forEach((origin, own) -> {
            ModuleExports module = descriptorOf(origin);
            // An uber-jar often keeps the descriptor of a library, which says nothing about its own packages.
            if (module != null && (module.exported().isEmpty() || !Collections.disjoint(module.exported(), own))) {
                descriptors.put(origin, module);
            }
        });
    }

    boolean isInModule(LinkedClass type) {
        ModuleExports module = descriptors.get(type.origin());
        return module != null
                && (module.packages().isEmpty() || module.packages().contains(type.packageName()));
    }

    /** Outside a module, every package is. */
    boolean isExported(LinkedClass type) {
        ModuleExports module = descriptors.get(type.origin());
        return module == null || !isInModule(type) || module.exported().contains(type.packageName());
    }

    private static @Nullable ModuleExports descriptorOf(Origin origin) {
        Entry entry = origin.resources().get(DESCRIPTOR);
        if (entry == null) {
            entry = origin.resources().keySet().stream()
                    .filter(path -> path.startsWith("META-INF/versions/") && path.endsWith("/" + DESCRIPTOR))
                    .max(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                    .map(origin.resources()::get)
                    .orElse(null);
        }
        if (entry == null) {
            return null;
        }
        ModuleExports module = ClassFile.read(entry).moduleExports();
        if (module == null) {
            throw new InputException(origin, entry.path() + " is damaged, so what the release exports is unknown");
        }
        return module;
    }
}
