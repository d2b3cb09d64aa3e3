package dev.ifaceaudit.testdata.judge;

import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;

/** Initializes classes, which takes no access to them. It is one class file, so that it can be a module of its own. */
public final class ModuleProbes {
    static final String LAUNCHED = "launched";

    private ModuleProbes() {}

    public static void main(String[] probes) {
        System.out.println(run(List.of(probes), ClassLoader.getSystemClassLoader()));
    }

    /** An outcome for the launch and one for each probe, on one line. */
    static String run(List<String> probes, ClassLoader loader) {
        Thread.currentThread().setContextClassLoader(loader);
        StringBuilder line = new StringBuilder(LAUNCHED);
        for (String probe : probes) {
            line.append('\t');
            try {
                Class.forName(probe, true, loader);
            } catch (ClassNotFoundException | Error e) {
                // ServiceLoader wraps the error of a declared provider that does not load.
                boolean wraps = e instanceof ServiceConfigurationError && e.getCause() instanceof LinkageError;
                line.append(describe(wraps ? Objects.requireNonNull(e.getCause()) : e));
            }
        }
        return line.toString();
    }

    static String describe(Throwable thrown) {
        return thrown.getClass().getSimpleName() + " "
                + String.valueOf(thrown.getMessage()).replaceAll("\\s", " ");
    }
}
