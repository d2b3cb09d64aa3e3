package dev.ifaceaudit.testdata.judge;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Defines the classes of one loader of a trial, and looks in itself first for the names that it does not delegate. */
final class TrialLoader extends ClassLoader {
    private final Trial.Loader contents;

    TrialLoader(@Nullable ClassLoader parent, Trial.Loader contents) {
        super(parent);
        this.contents = contents;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        String internal = name.replace('.', '/');
        if (!contents.classes().containsKey(internal)
                || contents.delegated().stream().anyMatch(internal::startsWith)) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        return loaded == null ? findClass(name) : loaded;
    }

    @Override
    protected Enumeration<URL> findResources(String path) throws IOException {
        byte[] bytes = contents.classes().get(path);
        if (bytes == null) {
            return Collections.emptyEnumeration();
        }
        Path file = Files.write(Files.createTempFile("trial", ""), bytes);
        file.toFile().deleteOnExit();
        return Collections.enumeration(List.of(file.toUri().toURL()));
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] bytes = contents.classes().get(name.replace('.', '/'));
        if (bytes == null) {
            throw new ClassNotFoundException(name);
        }
        return defineClass(name, bytes, 0, bytes.length);
    }
}
