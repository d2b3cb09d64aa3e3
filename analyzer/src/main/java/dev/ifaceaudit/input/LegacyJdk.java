package dev.ifaceaudit.input;

import dev.ifaceaudit.failure.InputException;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Java 8, whose classes lie in plain jars and are all open to the class path. */
final class LegacyJdk extends Jdk {
    private static final JdkPackage OPEN = new JdkPackage("", true);

    private final Map<String, Entry> classes;
    private final Set<String> packages = new HashSet<>();

    private LegacyJdk(Map<String, Entry> classes, Entry object) {
        super(releaseOf(object.read()));
        this.classes = classes;
        for (String name : classes.keySet()) {
            packages.add(packageOf(name));
        }
    }

    static Jdk at(Path lib, Archives archives) {
        Map<String, Entry> classes = new HashMap<>();
        for (Path jar : jars(lib)) {
            for (Entry entry : archives.open(jar).entries()) {
                String path = entry.path();
                if (path.endsWith(".class")) {
                    classes.putIfAbsent(path.substring(0, path.length() - ".class".length()), entry);
                }
            }
        }
        Entry object = classes.get("java/lang/Object");
        if (object == null) {
            throw new InputException(lib.resolve("rt.jar"), "holds no java.lang.Object");
        }
        return new LegacyJdk(classes, object);
    }

    private static List<Path> jars(Path lib) {
        List<Path> jars = new ArrayList<>();
        for (Path folder : List.of(lib, lib.resolve("ext"))) {
            File[] files = folder.toFile()
                    .listFiles(file -> file.isFile() && file.getName().endsWith(".jar"));
            if (files != null) {
                Arrays.stream(files).map(File::toPath).sorted().forEach(jars::add);
            }
        }
        return jars;
    }

    @Override
    public byte @Nullable [] read(String className) {
        Entry entry = classes.get(className);
        return entry == null ? null : entry.read();
    }

    @Override
    public @Nullable JdkPackage findPackage(String name) {
        return packages.contains(name) ? OPEN : null;
    }

    @Override
    public boolean hides(String className) {
        return classes.containsKey(className);
    }

    /** Without module descriptors there is no list, so any service that the JDK declares counts, but for the compiler's. */
    @Override
    public boolean loadsService(String className) {
        return classes.containsKey(className) && !className.startsWith("javax/annotation/processing/");
    }
}
