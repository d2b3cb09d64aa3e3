package dev.ifaceaudit.clauses;

import dev.ifaceaudit.config.AgentSettings;
import dev.ifaceaudit.config.Configuration;
import dev.ifaceaudit.observed.Plan;
import dev.ifaceaudit.pipeline.config.ConfigurationReader;
import dev.ifaceaudit.scan.ScanRequest;
import dev.ifaceaudit.scan.Workspace;
import dev.ifaceaudit.sources.RunFiles;
import dev.ifaceaudit.testdata.kit.Classes;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.UnaryOperator;

/** Compiles the clauses of some classes, loads both, and evaluates a clause as the agent does. */
final class Checks extends ClassLoader {
    final List<String> notices = new ArrayList<>();
    final List<ValueClause> clauses;
    final CompiledClauses compiled;
    final Properties plan = new Properties();
    private final Classes classes;

    /** {@code classes} are those to load, and {@code folder} is the repository. */
    Checks(Path folder, ScanRequest request, Classes classes) {
        super(getPlatformClassLoader());
        this.classes = classes;
        try (Workspace workspace = Workspace.open(request, notice -> {})) {
            RunFiles files = new RunFiles(folder, request.inputs(), Map.of(), List.of(), null);
            clauses = ValueClauses.of(workspace.semantics(), request.configuration(), files, notices::add);
            compiled = ClauseCompiler.compile(clauses, workspace.semantics());
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            Plan.of(workspace.program(), compiled.checks(), request.configuration(), AgentSettings.Mode.RECORD)
                    .writeTo(file);
            plan.load(new ByteArrayInputStream(file.toByteArray()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Checks of(Path folder, Classes app, String yaml) {
        return new Checks(folder, request(app.jar(folder.resolve("app.jar")), yaml), app);
    }

    static ScanRequest request(Path input, String yaml, Path... libraries) {
        Configuration configuration = ConfigurationReader.read(yaml, "conf/a.yml");
        return new ScanRequest(List.of(input), List.of(libraries), List.of(), null, List.of(), 1).with(configuration);
    }

    List<String> texts() {
        return clauses.stream().map(ValueClause::text).toList();
    }

    Object make(String className) throws ReflectiveOperationException {
        Constructor<?> constructor = loadClass(className).getDeclaredConstructor();
        constructor.setAccessible(true);
        return constructor.newInstance();
    }

    boolean holds(int clause, Object self, Object... arguments) throws ReflectiveOperationException {
        return holdsAround(clause, self, arguments, unused -> null);
    }

    /** The call is given {@code self}, and returns the result. */
    boolean holdsAround(int clause, Object self, Object[] arguments, UnaryOperator<Object> call)
            throws ReflectiveOperationException {
        Class<?> checks = loadClass(plan.getProperty("clause." + clause + ".class"));
        Object[] old = new Object[Integer.parseInt(plan.getProperty("clause." + clause + ".olds"))];
        for (int k = 0; k < old.length; k++) {
            old[k] = checks.getMethod("o" + clause + "_" + k, Object.class, Object[].class)
                    .invoke(null, self, arguments);
        }
        return (Boolean) checks.getMethod("c" + clause, Object.class, Object[].class, Object.class, Object[].class)
                .invoke(null, self, arguments, call.apply(self), old);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        String internal = name.replace('.', '/');
        byte[] bytes = classes.paths().contains(internal + ".class")
                ? classes.bytes(name)
                : compiled.classes().get(internal);
        if (bytes == null) {
            throw new ClassNotFoundException(name);
        }
        return defineClass(name, bytes, 0, bytes.length);
    }
}
