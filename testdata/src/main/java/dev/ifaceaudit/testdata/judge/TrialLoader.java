package dev.ifaceaudit.testdata.judge;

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
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] bytes = contents.classes().get(name.replace('.', '/'));
        if (bytes == null) {
            throw new ClassNotFoundException(name);
        }
        return defineClass(name, bytes, 0, bytes.length);
    }
}
