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
import java.util.Set;
import java.util.TreeSet;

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
        List<ClassLoader> loaders = new ArrayList<>();
        Set<String> names = new TreeSet<>();
        for (Trial.Loader contents : trial.loaders()) {
            ClassLoader loader = new TrialLoader(loaders.isEmpty() ? null : loaders.get(loaders.size() - 1), contents);
            loaders.add(loader);
            if (trial.loadsAllFirst()) {
                names.addAll(contents.classes().keySet());
                names.forEach(name -> attempt(new Probe(name, "", Probe.NOTHING), loader));
            }
        }
        // Of two links that break a constraint only together, the later fails. So parents go first, to fix which that
        // is.
        List<Probe> probes = trial.probes();
        String[] outcomes = new String[probes.size()];
        for (int turn = 0; turn < loaders.size(); turn++) {
            for (int i = 0; i < outcomes.length; i++) {
                Probe probe = probes.get(i);
                String before = probe.requires() == Probe.NOTHING ? "" : outcomes[probe.requires()];
                if (outcomes[i] == null && before != null && probe.loader() <= turn) {
                    outcomes[i] = before.isEmpty() ? attempt(probe, loaders.get(probe.loader())) : "";
                }
            }
        }
        return String.join(BETWEEN_OUTCOMES, outcomes);
    }

    private static String attempt(Probe probe, ClassLoader loader) {
        try {
            Thread.currentThread().setContextClassLoader(loader);
            boolean links = probe.method().equals(Probe.LINK);
            boolean call = !links && !probe.method().isEmpty();
            Class<?> type = Class.forName(probe.className().replace('/', '.'), call, loader);
            if (call) {
                // Core reflection would load the classes in the descriptors of all other methods.
                MethodHandles.privateLookupIn(type, MethodHandles.lookup())
                        .findStatic(type, probe.method(), MethodType.methodType(void.class))
                        .invokeExact();
            }
            return links ? link(type) : "";
        } catch (ExceptionInInitializerError e) {
            return describe(Objects.requireNonNullElse(e.getCause(), e));
        } catch (Throwable e) {
            return describe(e);
        }
    }

    /** Reflection links a class without initializing it. What else it may throw is left to the probes that run code. */
    private static String link(Class<?> type) {
        try {
            Objects.requireNonNull(type.getConstructors());
            return "";
        } catch (LinkageError e) {
            return e.getClass() == LinkageError.class ? describe(e) : "";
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
