package dev.ifaceaudit.testdata.judge;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Writer;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The child's side: runs the trials of a file, from a given one on, and appends a line of outcomes for each. */
public final class ChildJvm {
    static final String BETWEEN_OUTCOMES = "\t";
    static final String BEFORE_MESSAGE = " ";

    private ChildJvm() {}

    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in =
                        new ObjectInputStream(new BufferedInputStream(Files.newInputStream(Path.of(arguments[0]))));
                Writer out = Files.newBufferedWriter(Path.of(arguments[1]), StandardOpenOption.APPEND)) {
            Trial[] trials = (Trial[]) in.readObject();
            for (int i = Integer.parseInt(arguments[2]); i < trials.length; i++) {
                out.write(run(trials[i]) + "\n");
                out.flush();
            }
        }
    }

    private static String run(Trial trial) {
        ClassLoader loader = new ClassLoader(null) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                byte[] bytes = trial.classes().get(name.replace('.', '/'));
                if (bytes == null) {
                    throw new ClassNotFoundException(name);
                }
                return defineClass(name, bytes, 0, bytes.length);
            }
        };
        List<String> outcomes = new ArrayList<>();
        for (Probe probe : trial.probes()) {
            boolean ready = probe.requires() == Probe.NOTHING
                    || outcomes.get(probe.requires()).isEmpty();
            outcomes.add(ready ? attempt(probe, loader) : "");
        }
        return String.join(BETWEEN_OUTCOMES, outcomes);
    }

    private static String attempt(Probe probe, ClassLoader loader) {
        try {
            boolean call = !probe.method().isEmpty();
            Class<?> type = Class.forName(probe.className().replace('/', '.'), call, loader);
            if (call) {
                // Core reflection would load the classes in the descriptors of all other methods.
                MethodHandles.privateLookupIn(type, MethodHandles.lookup())
                        .findStatic(type, probe.method(), MethodType.methodType(void.class))
                        .invokeExact();
            }
            return "";
        } catch (ExceptionInInitializerError e) {
            return describe(Objects.requireNonNullElse(e.getCause(), e));
        } catch (Throwable e) {
            return describe(e);
        }
    }

    /** Probes pass null receivers, and cast and clone arbitrary objects: these exceptions come only after linking. */
    private static String describe(Throwable thrown) {
        if (thrown instanceof NullPointerException
                || thrown instanceof ClassCastException
                || thrown instanceof CloneNotSupportedException) {
            return "";
        }
        String message = thrown.getMessage() + (thrown.getCause() == null ? "" : " <- " + thrown.getCause());
        return thrown.getClass().getSimpleName()
                + BEFORE_MESSAGE
                + message.replace('\n', ' ').replace('\r', ' ').replace('\t', ' ');
    }
}
