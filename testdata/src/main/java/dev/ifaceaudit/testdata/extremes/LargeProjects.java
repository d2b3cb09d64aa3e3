package dev.ifaceaudit.testdata.extremes;

import static dev.ifaceaudit.testdata.extremes.TypeFile.OBJECT;

import dev.ifaceaudit.testdata.kit.Classes;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Projects in which one thing is as numerous as asked, each with the command that has to cope with it. */
public final class LargeProjects {
    private static final String APP = "app.jar";
    private static final String SOURCES = "src/main/java/";
    private static final String CONFIGURATION = "iface-audit.yml";
    private static final String RUNNABLE = "java/lang/Runnable";

    /**
     * A working folder.
     *
     * @param arguments of the tool, with paths from that folder
     */
    public record Project(Classes files, List<String> arguments) {}

    private LargeProjects() {}

    /** Each package has a {@code Job.java}, whose class lacks a method. No build folder tells where the jar is from. */
    public static Project sourcesOfOneName(int count) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put("pom.xml", utf8("<project/>"));
        files.put(APP, jar(count, i -> job("p" + i + "/Job").compiledFrom("Job.java")));
        for (int i = 0; i < count; i++) {
            files.put(SOURCES + "p" + i + "/Job.java", utf8("package p" + i + ";\n\npublic class Job {}\n"));
        }
        return new Project(Classes.of(files), List.of("scan", APP, "--source-root", "src"));
    }

    /** Each class lacks a method, and has its own entry under {@code ignore}: by its name, or by the start or the end of that. */
    public static Project ignoreEntries(int count) {
        List<String> forms = List.of("subject: p.C%dJob", "subject: p.C%dJ*", "subject: '**.C%dJob'");
        String entries = lines(count, i -> "- {" + forms.get(i % forms.size()).formatted(i) + ", reason: Known.}");
        return configured(jar(count, i -> job("p/C" + i + "Job")), "ignore:\n" + entries);
    }

    /** Each contract selects one class, by its name or by its interface, and that class breaks it. */
    public static Project contracts(int count) {
        String contracts = lines(count, i -> {
            String selector = i % 2 == 0 ? "named: p.C" + i + "J*" : "subtype-of: p.I" + i;
            return "  c" + i + ": {applies-to: {" + selector + "}, requires: void start()}";
        });
        byte[] jar = jar(
                2 * count,
                i -> i < count
                        ? TypeFile.ofInterface("p/I" + i, null)
                        : TypeFile.ofClass("p/C" + (i - count) + "Job", null, OBJECT, "p/I" + (i - count)));
        return configured(jar, "contracts:\n" + contracts);
    }

    /** An interface and its implementation are compared. */
    public static Project comparedMethods(int count) {
        return new Project(
                Classes.empty().with(APP, OddPrograms.manyMethods(count).toJarBytes()),
                List.of("compare", "p.Wide", "p.Leaf", APP));
    }

    /** An interface gains that many methods. */
    public static Project changesInOneFile(int count) {
        TypeFile grown = TypeFile.ofInterface("p/Wide", null).compiledFrom("Wide.java");
        for (int i = 0; i < count; i++) {
            grown.declare("m" + i, "()V", null);
        }
        String source = "package p;\n\npublic interface Wide {\n" + lines(count, i -> "    void m" + i + "();") + "}\n";
        Classes files = Classes.empty()
                .with("pom.xml", "<project/>")
                .with(SOURCES + "p/Wide.java", source)
                .with("old.jar", jar(1, i -> TypeFile.ofInterface("p/Wide", null)))
                .with("target/new.jar", jar(1, i -> grown));
        return new Project(files, List.of("diff", "old.jar", "target/new.jar"));
    }

    /** The program calls into a library, where each class calls a method that is gone, and then the next class. */
    public static Project callChain(int depth) {
        byte[] library = jar(
                depth,
                i -> TypeFile.ofClass("lib/Step" + i, null, OBJECT)
                        .calling("run", "lib/Step0.gone", "lib/Step" + (i + 1) % depth + ".run"));
        byte[] program = jar(1, i -> TypeFile.ofClass("p/Main", null, OBJECT).calling("start", "lib/Step0.run"));
        return new Project(
                Classes.empty().with(APP, program).with("lib.jar", library), List.of("scan", APP, "-cp", "lib.jar"));
    }

    private static Project configured(byte[] jar, String configuration) {
        return new Project(Classes.empty().with(APP, jar).with(CONFIGURATION, configuration), List.of("scan", APP));
    }

    /** A Runnable without {@code run}. */
    private static TypeFile job(String name) {
        return TypeFile.ofClass(name, null, OBJECT, RUNNABLE);
    }

    private static byte[] jar(int count, IntFunction<TypeFile> types) {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        IntStream.range(0, count).mapToObj(types).forEach(type -> type.addTo(entries));
        return Classes.of(entries).toJarBytes();
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
