package dev.ifaceaudit.agent;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.instrument.Instrumentation;
import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;

/** Defines the compiled clauses of a type beside that type, where they see what it sees. It holds no lock meanwhile. */
final class CheckClasses {
    private final File folder;
    private final Instrumentation instrumentation;
    private volatile @Nullable ClassLoader forJdkTypes;

    private final ClassValue<Map<String, Class<?>>> defined = new ClassValue<>() {
        @Override
        protected Map<String, Class<?>> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    CheckClasses(File folder, Instrumentation instrumentation) {
        this.folder = folder;
        this.instrumentation = instrumentation;
    }

    Class<?> load(String name, Class<?> type) throws IOException, ReflectiveOperationException {
        Class<?> known = defined.get(type).get(name);
        if (known == null) {
            known = Packages.isJdkLoader(type.getClassLoader()) || name.startsWith("dev.ifaceaudit.checks.")
                    ? Class.forName(name, false, forJdkTypes())
                    : defineBeside(type, name);
            defined.get(type).put(name, known);
        }
        return known;
    }

    private Class<?> defineBeside(Class<?> type, String name) throws IOException, ReflectiveOperationException {
        Module agent = CheckClasses.class.getModule();
        if (!type.getModule().isOpen(type.getPackageName(), agent)) {
            Map<String, Set<Module>> opens = Map.of(type.getPackageName(), Set.of(agent));
            instrumentation.redefineModule(type.getModule(), Set.of(), Map.of(), opens, Set.of(), Map.of());
        }
        MethodHandles.Lookup lookup = MethodHandles.privateLookupIn(type, MethodHandles.lookup());
        Map<String, byte[]> pending = new HashMap<>();
        pending.put(name, bytes(name));
        File file = fileOf(name);
        String nested = name.substring(name.lastIndexOf('.') + 1) + "$";
        for (String sibling : Objects.requireNonNull(
                Objects.requireNonNull(file.getParentFile()).list())) {
            if (sibling.startsWith(nested) && sibling.endsWith(".class")) {
                String member = name + sibling.substring(nested.length() - 1, sibling.lastIndexOf('.'));
                pending.put(member, bytes(member));
            }
        }
        while (!pending.isEmpty()) {
            define(pending.keySet().iterator().next(), pending, lookup);
        }
        return Class.forName(name, false, type.getClassLoader());
    }

    /** Defines a class after those of its supertypes that are pending too. */
    private static void define(String name, Map<String, byte[]> pending, MethodHandles.Lookup lookup)
            throws IllegalAccessException {
        byte[] bytes = pending.remove(name);
        if (bytes == null) {
            return;
        }
        ClassReader reader = new ClassReader(bytes);
        define(reader.getSuperName().replace('/', '.'), pending, lookup);
        for (String implemented : reader.getInterfaces()) {
            define(implemented.replace('/', '.'), pending, lookup);
        }
        try {
            lookup.defineClass(bytes);
        } catch (LinkageError e) {
            // A plain LinkageError says that another thread was first.
            if (e.getClass() != LinkageError.class) {
                throw e;
            }
        }
    }

    private ClassLoader forJdkTypes() {
        ClassLoader loader = forJdkTypes;
        if (loader == null) {
            loader = new ClassLoader(ClassLoader.getSystemClassLoader()) {
                @Override
                protected Class<?> findClass(String name) throws ClassNotFoundException {
                    try {
                        byte[] bytes = bytes(name);
                        return defineClass(name, bytes, 0, bytes.length);
                    } catch (IOException e) {
                        throw new ClassNotFoundException(name, e);
                    }
                }
            };
            forJdkTypes = loader;
        }
        return loader;
    }

    private byte[] bytes(String name) throws IOException {
        try (InputStream in = new FileInputStream(fileOf(name))) {
            return in.readAllBytes();
        }
    }

    private File fileOf(String name) {
        return new File(folder, name.replace('.', '/') + ".class");
    }
}
