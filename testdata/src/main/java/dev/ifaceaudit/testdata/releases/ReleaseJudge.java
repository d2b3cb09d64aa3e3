package dev.ifaceaudit.testdata.releases;

import dev.ifaceaudit.testdata.kit.Classes;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Has its compiler recompile each client against the new release, and this JVM run its old class files there. */
public final class ReleaseJudge {
    private final Classes before;
    private final Classes after;
    private final Classes rejected;
    private final Classes faults;
    private final ClassLoader onOld;
    private final ClassLoader onNew;

    /**
     * What the clients of one case met.
     *
     * @param affects the roles of those that failed in either way
     * @param linkageErrors the simple names of what old class files threw: a LinkageError, or the ClassCastException
     *     of a cast that a compiler wrote
     * @param compileErrors what the compilers said
     * @param languages those of the clients that no longer compile
     */
    public record Ruling(
            Set<String> affects, Set<String> linkageErrors, List<String> compileErrors, Set<String> languages) {}

    /** Compiles all cases at once, which takes a small part of the time that one by one would. */
    public ReleaseJudge(Language language, List<ReleaseCase> cases) {
        Classes libraries = language.libraries().stream()
                .map(Classes::read)
                .reduce(Classes.empty(), Classes::plus)
                .filter(path -> !path.endsWith("module-info.class"));
        Classes built = Builds.of(language, cases, libraries);
        this.before = built.within(Builds.OLD);
        this.after = built.within(Builds.NEW);
        this.rejected = built.within(Builds.REJECTED);
        this.faults = built.within(Builds.FAULTS);
        Classes rest = built.within(Builds.CLIENTS).plus(libraries);
        this.onOld = new Loader(before.plus(rest));
        this.onNew = new Loader(after.plus(rest));
    }

    public Classes oldRelease() {
        return before;
    }

    public Classes newRelease() {
        return after;
    }

    public Ruling ruleOn(ReleaseCase releaseCase) {
        requireCompiled(releaseCase, releaseCase.packageName());
        Ruling ruling = new Ruling(new TreeSet<>(), new TreeSet<>(), new ArrayList<>(), new TreeSet<>());
        for (ReleaseCase.ClientCode client : releaseCase.clients()) {
            String packageName = client.source().packageName();
            requireCompiled(releaseCase, packageName);
            Throwable onOldRelease = run(packageName, onOld);
            if (onOldRelease != null) {
                throw new IllegalStateException(releaseCase + ": a client fails on the old release", onOldRelease);
            }
            Throwable thrown = run(packageName, onNew);
            boolean unlinked = thrown instanceof LinkageError || thrown instanceof ClassCastException;
            String compileError = text(rejected, packageName);
            if (thrown != null && !unlinked && compileError == null && releaseCase.language() == Language.JAVA) {
                throw new IllegalStateException(releaseCase + ": a client did not run to its end", thrown);
            }
            if (client.role().equals(ReleaseCase.TRESPASSERS)) {
                if (!unlinked && compileError == null) {
                    throw new IllegalStateException(releaseCase + ": the trespasser is unhurt, so the mark is idle");
                }
                continue;
            }
            if (thrown != null && unlinked) {
                ruling.linkageErrors().add(thrown.getClass().getSimpleName());
                ruling.affects().add(client.role());
            }
            if (compileError != null) {
                ruling.compileErrors().add(compileError);
                ruling.languages().add(client.source().language().id());
                ruling.affects().add(client.role());
            }
        }
        return ruling;
    }

    private void requireCompiled(ReleaseCase releaseCase, String packageName) {
        String fault = text(faults, packageName);
        if (fault != null) {
            throw new IllegalStateException(releaseCase + ": " + packageName + " does not compile: " + fault);
        }
    }

    private static @Nullable String text(Classes texts, String path) {
        return texts.paths().contains(path) ? new String(texts.entry(path), StandardCharsets.UTF_8) : null;
    }

    private static @Nullable Throwable run(String packageName, ClassLoader loader) {
        try {
            Class<?> client = Class.forName(packageName + ".Client", true, loader);
            client.getMethod("run").invoke(null);
            for (Object made : (List<?>) client.getMethod("used").invoke(null)) {
                callAbstractMethods(made, made.getClass());
            }
            return null;
        } catch (LinkageError e) {
            return e;
        } catch (InvocationTargetException e) {
            return e.getCause();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot start " + packageName, e);
        }
    }

    /** Does what the library may do with an object that it is handed. */
    private static void callAbstractMethods(Object receiver, Class<?> type) throws IllegalAccessException {
        for (Method method : type.getDeclaredMethods()) {
            if (Modifier.isAbstract(method.getModifiers()) && method.trySetAccessible()) {
                Object[] zeros = Stream.of(method.getParameterTypes())
                        .map(parameter -> Array.get(Array.newInstance(parameter, 1), 0))
                        .toArray();
                try {
                    method.invoke(receiver, zeros);
                } catch (InvocationTargetException e) {
                    // Whatever else the method throws, it was found and ran.
                    if (e.getCause() instanceof LinkageError error) {
                        throw error;
                    }
                }
            }
        }
        for (Class<?> supertype : type.getInterfaces()) {
            callAbstractMethods(receiver, supertype);
        }
        if (type.getSuperclass() != null) {
            callAbstractMethods(receiver, type.getSuperclass());
        }
    }

    private static final class Loader extends ClassLoader {
        private final Classes classes;

        Loader(Classes classes) {
            super(getPlatformClassLoader());
            this.classes = classes;
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            if (!classes.paths().contains(name.replace('.', '/') + ".class")) {
                throw new ClassNotFoundException(name);
            }
            byte[] bytes = classes.bytes(name);
            return defineClass(name, bytes, 0, bytes.length);
        }
    }
}
