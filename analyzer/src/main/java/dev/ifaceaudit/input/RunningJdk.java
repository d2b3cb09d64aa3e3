package dev.ifaceaudit.input;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The JDK that runs the audit, whose module descriptors are already in memory. */
final class RunningJdk extends ModularJdk {
    private static @Nullable RunningJdk instance;

    private final Map<String, ModuleReference> modules = new HashMap<>();

    private RunningJdk() {
        super(Runtime.version().feature());
        for (ModuleReference reference : ModuleFinder.ofSystem().findAll()) {
            ModuleDescriptor module = reference.descriptor();
            modules.put(module.name(), reference);
            for (ModuleDescriptor.Exports exports : module.exports()) {
                addPackage(module.name(), exports.source().replace('.', '/'), !exports.isQualified());
            }
            for (String name : module.packages()) {
                addPackage(module.name(), name.replace('.', '/'), false);
            }
            for (String service : module.uses()) {
                addService(module.name(), service.replace('.', '/'));
            }
        }
    }

    /** It never changes and holds nothing open, so one serves all audits. */
    static synchronized RunningJdk get() {
        if (instance == null) {
            instance = new RunningJdk();
        }
        return instance;
    }

    @Override
    byte @Nullable [] readFile(String module, String path) throws IOException {
        try (ModuleReader reader = Objects.requireNonNull(modules.get(module)).open();
                InputStream in = reader.open(path).orElse(null)) {
            return in == null ? null : in.readAllBytes();
        }
    }

    @Override
    public List<ModuleDescriptor> modules() {
        return modules.values().stream()
                .map(ModuleReference::descriptor)
                .sorted()
                .toList();
    }
}
