package dev.ifaceaudit.input;

import dev.ifaceaudit.failure.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What Java 9 and later have in common: packages belong to modules, which export some of them. */
abstract class ModularJdk extends Jdk {
    /** Until this release the default of --illegal-access let the class path into JDK internals. */
    private static final int STRONG_ENCAPSULATION = 16;

    /** Their services (annotation processors, doclets, plugins) are loaded by a tool's run, not by an application's. */
    private static final Set<String> TOOL_MODULES =
            Set.of("jdk.compiler", "java.compiler", "jdk.javadoc", "jdk.jlink", "jdk.jshell", "jdk.jdi");

    private final Map<String, JdkPackage> packages = new HashMap<>();
    private final Set<String> services = new HashSet<>();

    ModularJdk(int release) {
        super(release);
    }

    abstract byte @Nullable [] readFile(String module, String path) throws IOException;

    final void addPackage(String module, String name, boolean exported) {
        if (exported || !packages.containsKey(name)) {
            packages.put(name, new JdkPackage(module, exported));
        }
    }

    /** Once all packages are known. The JDK has its own list of those that Java 8 had, and opens no others. */
    final void openPackagesOfJava8() throws IOException {
        if (release() >= STRONG_ENCAPSULATION) {
            return;
        }
        byte[] list = readFile("java.base", "jdk/internal/module/jdk8_packages.dat");
        List<String> names = list == null
                ? List.copyOf(packages.keySet())
                : new String(list, StandardCharsets.UTF_8)
                        .replace('.', '/')
                        .lines()
                        .toList();
        for (String name : names) {
            packages.computeIfPresent(name, (key, closed) -> new JdkPackage(closed.module(), true));
        }
    }

    final void addService(String module, String className) {
        if (!TOOL_MODULES.contains(module)) {
            services.add(className);
        }
    }

    @Override
    public final byte @Nullable [] read(String className) {
        JdkPackage found = packages.get(packageOf(className));
        try {
            return found == null ? null : readFile(found.module(), className + ".class");
        } catch (IOException e) {
            throw new InputException(origin(), "cannot read " + className + ": " + e.getMessage(), e);
        }
    }

    @Override
    public final @Nullable JdkPackage findPackage(String name) {
        return packages.get(name);
    }

    @Override
    public final boolean hides(String className) {
        return packages.containsKey(packageOf(className));
    }

    @Override
    public final boolean loadsService(String className) {
        return services.contains(className);
    }
}
