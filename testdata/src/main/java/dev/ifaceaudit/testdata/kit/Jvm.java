package dev.ifaceaudit.testdata.kit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Asks the running JVM what a class's {@code main} does. Each run has a class loader of its own that sees the JDK and
 * the given class path alone, and takes milliseconds. The program shares this process, so it must not exit.
 */
public final class Jvm {
    /** The answer when {@code main} returns. Any other answer is the simple name of what was thrown. */
    public static final String OK = "ok";

    private Jvm() {}

    /** Runs on these entries as on jars: the first definition of a class wins. */
    public static String run(String mainClass, Classes... classPath) {
        List<Path> jars = new ArrayList<>();
        try {
            for (Classes classes : classPath) {
                jars.add(classes.jar(Files.createTempFile("iface-audit-run", ".jar")));
            }
            String outcome = run(mainClass, jars);
            for (Path jar : jars) {
                Files.delete(jar);
            }
            return outcome;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs on jars and class folders. */
    public static String run(String mainClass, Path... classPath) {
        return run(mainClass, List.of(classPath));
    }

    /** Runs on jars and class folders. */
    public static String run(String mainClass, List<Path> classPath) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        try (URLClassLoader loader = new URLClassLoader(urls(classPath), ClassLoader.getPlatformClassLoader())) {
            thread.setContextClassLoader(loader);
            Method main = Class.forName(mainClass, true, loader).getMethod("main", String[].class);
            main.setAccessible(true);
            main.invoke(null, (Object) new String[0]);
            return OK;
        } catch (InvocationTargetException e) {
            return e.getTargetException().getClass().getSimpleName();
        } catch (LinkageError e) {
            return e.getClass().getSimpleName();
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException("cannot start " + mainClass, e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    private static URL[] urls(List<Path> classPath) throws IOException {
        URL[] urls = new URL[classPath.size()];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = classPath.get(i).toUri().toURL();
        }
        return urls;
    }
}
