package dev.ifaceaudit.agent;

import dev.ifaceaudit.testdata.field.Finished;
import dev.ifaceaudit.testdata.kit.Classes;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;

/** A program, a hand-written plan and its check classes, to be run in a JVM of its own under the built agent. */
final class Trial {
    static final Path JDK = Path.of(System.getProperty("java.home"));

    final Path folder;
    final Path agentFolder;
    private final Properties plan = new Properties();
    private final Map<String, StringBuilder> checks = new LinkedHashMap<>();
    private final List<Path> libraries = new ArrayList<>();
    private final Classes classes;
    private int clauses;

    /** The program's own code is in package {@code p}, and starts at {@code p.Main}. */
    Trial(Path folder, Classes classes) {
        this.folder = folder;
        this.classes = classes;
        agentFolder = folder.resolve("agent dir");
        plan.putAll(Map.of("format", "1", "id", "c0ffee", "own", "p"));
    }

    Trial(Path folder, String... sources) {
        this(folder, Classes.compile(sources));
    }

    Trial set(String key, String value) {
        plan.setProperty(key, value);
        return this;
    }

    Trial with(List<Path> jars) {
        libraries.addAll(jars);
        return this;
    }

    /** The clause is Java over {@code self} and the untyped {@code a[i]}, {@code result} and {@code old[i]}. */
    Trial clause(String kind, String type, String method, String text, String... olds) {
        int number = clauses++;
        String prefix = "clause." + number + ".";
        String checkClass =
                (type.startsWith("java.") ? "dev.ifaceaudit.checks." + type.replace('.', '_') : type) + "$$Clauses";
        set(prefix + "kind", kind).set(prefix + "type", type).set(prefix + "text", text);
        set(prefix + "class", checkClass).set(prefix + "olds", "" + olds.length).set("clauses", "" + clauses);
        if (!method.isEmpty()) {
            set(prefix + "method", method.substring(0, method.indexOf('(')));
            set(prefix + "descriptor", method.substring(method.indexOf('(')));
        }
        String body = "{ %1$s self = (%1$s) o; return ".formatted(type.replace('$', '.'));
        StringBuilder source = checks.computeIfAbsent(checkClass, name -> new StringBuilder());
        source.append(
                "public static boolean c%d(Object o, Object[] a, Object result, Object[] old) throws Throwable %s%s; }"
                        .formatted(number, body, text));
        for (int i = 0; i < olds.length; i++) {
            source.append(
                    "public static Object o%d_%d(Object o, Object[] a) %s%s; }".formatted(number, i, body, olds[i]));
        }
        return this;
    }

    Trial invariant(String type, String methods, String text) {
        return set("type." + type + ".methods", methods).clause("invariant", type, "", text);
    }

    String option() {
        return "-javaagent:" + agentFolder.resolve("iface-audit-agent.jar");
    }

    Observed run(String... options) {
        return run(JDK, options);
    }

    Observed run(Path jdk, String... options) {
        List<String> all = new ArrayList<>(List.of(option()));
        all.addAll(List.of(options));
        return launch(jdk, all);
    }

    /** Runs with just these options: the agent is attached only if they say so. */
    Observed launch(Path jdk, List<String> options) {
        try {
            prepare();
            List<String> command =
                    new ArrayList<>(List.of(jdk.resolve("bin/java").toString()));
            command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
            command.addAll(options);
            StringBuilder path = new StringBuilder(folder.resolve("classes").toString());
            libraries.forEach(jar -> path.append(File.pathSeparator).append(jar));
            command.addAll(
                    classes.paths().contains("module-info.class")
                            ? List.of("-p", path.toString(), "-m", "app/p.Main")
                            : List.of("-cp", path.toString(), "p.Main"));
            return Observed.take(Finished.run(command, folder), agentFolder.resolve("records"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void prepare() throws IOException {
        if (!Files.exists(agentFolder)) {
            classes.folder(folder.resolve("classes"));
            Files.createDirectories(agentFolder);
            Files.copy(Path.of("target/iface-audit-agent.jar"), agentFolder.resolve("iface-audit-agent.jar"));
            List<String> sources = new ArrayList<>();
            checks.forEach((name, methods) -> sources.add("package %s; public class %s { %s }"
                    .formatted(
                            name.substring(0, name.lastIndexOf('.')),
                            name.substring(name.lastIndexOf('.') + 1),
                            methods)));
            if (!sources.isEmpty()) {
                Classes visible =
                        classes.paths().contains("module-info.class") ? classes.without("module-info") : classes;
                Classes.compile(List.of(visible), sources.toArray(String[]::new))
                        .folder(agentFolder.resolve("checks"));
            }
        }
        try (OutputStream out = Files.newOutputStream(agentFolder.resolve("plan.properties"))) {
            plan.store(out, null);
        }
    }

    /** This JDK, and the newest other one that is installed beside it, if that is newer. */
    static List<Path> jdks() throws IOException {
        try (Stream<Path> siblings = Files.list(JDK.getParent())) {
            return Stream.concat(
                            Stream.of(JDK),
                            siblings
                                    .filter(jdk ->
                                            release(jdk) > Runtime.version().feature())
                                    .max(Comparator.comparingInt(Trial::release))
                                    .stream())
                    .toList();
        }
    }

    private static int release(Path jdk) {
        Properties release = new Properties();
        try (InputStream in = Files.newInputStream(jdk.resolve("release"))) {
            release.load(in);
            return Integer.parseInt(release.getProperty("JAVA_VERSION", "0").replaceAll("\\D*(\\d+).*", "$1"));
        } catch (IOException | NumberFormatException e) {
            return 0;
        }
    }
}
