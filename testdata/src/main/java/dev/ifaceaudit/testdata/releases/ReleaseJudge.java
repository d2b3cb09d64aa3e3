package dev.ifaceaudit.testdata.releases;

import dev.ifaceaudit.testdata.kit.Classes;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Has javac recompile each client against the new release, and this JVM run its old class files there. */
public final class ReleaseJudge {
    private final Classes before;
    private final Classes after;
    private final Map<String, String> rejected;
    private final ClassLoader onOld;
    private final ClassLoader onNew;

    /**
     * What the clients of one case met.
     *
     * @param affects the roles of those that failed in either way
     * @param linkageErrors the simple names of what old class files threw
     * @param compileErrors what javac said
     */
    public record Ruling(Set<String> affects, Set<String> linkageErrors, List<String> compileErrors) {}

    /** Compiles all cases at once, which takes a small part of the time that one by one would. */
    public ReleaseJudge(List<ReleaseCase> cases) {
        List<String> sources = cases.stream()
                .flatMap(each -> each.clients().stream())
                .map(ReleaseCase.ClientCode::source)
                .toList();
        this.before = Classes.compile(
                cases.stream().flatMap(each -> each.oldSources().stream()).toArray(String[]::new));
        this.after = Classes.compile(
                cases.stream().flatMap(each -> each.newSources().stream()).toArray(String[]::new));
        Classes clients = Classes.compile(List.of(before), sources.toArray(String[]::new));
        this.rejected = after.reject(sources);
        this.onOld = new Loader(before.plus(clients));
        this.onNew = new Loader(after.plus(clients));
    }

    public Classes oldRelease() {
        return before;
    }

    public Classes newRelease() {
        return after;
    }

    public Ruling ruleOn(ReleaseCase releaseCase) {
        Ruling ruling = new Ruling(new TreeSet<>(), new TreeSet<>(), new ArrayList<>());
        for (ReleaseCase.ClientCode client : releaseCase.clients()) {
            LinkageError onOldRelease = run(client.className(), onOld);
            if (onOldRelease != null) {
                throw new IllegalStateException("a client fails on the old release", onOldRelease);
            }
            LinkageError error = run(client.className(), onNew);
            if (error != null) {
                ruling.linkageErrors().add(error.getClass().getSimpleName());
                ruling.affects().add(client.role());
            }
            if (rejected.containsKey(client.source())) {
                ruling.compileErrors().add(rejected.get(client.source()));
                ruling.affects().add(client.role());
            }
        }
        return ruling;
    }

    private static @Nullable LinkageError run(String className, ClassLoader loader) {
        try {
            Class<?> client = Class.forName(className, true, loader);
            client.getMethod("run").invoke(null);
            for (Object made : (List<?>) client.getField("USED").get(null)) {
                callAbstractMethods(made, made.getClass());
            }
            return null;
        } catch (LinkageError e) {
            return e;
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof LinkageError error) {
                return error;
            }
            throw new IllegalStateException(className + " did not run to its end", e);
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
