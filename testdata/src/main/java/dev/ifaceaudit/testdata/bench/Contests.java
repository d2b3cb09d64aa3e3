package dev.ifaceaudit.testdata.bench;

import dev.ifaceaudit.testdata.bench.Contest.Contender;
import dev.ifaceaudit.testdata.extremes.LargeProjects.Project;
import dev.ifaceaudit.testdata.field.Application;
import dev.ifaceaudit.testdata.field.Cases;
import dev.ifaceaudit.testdata.field.Finished;
import dev.ifaceaudit.testdata.field.Maven;
import dev.ifaceaudit.testdata.field.Packaging;
import dev.ifaceaudit.testdata.field.Programs;
import dev.ifaceaudit.testdata.field.Service;
import dev.ifaceaudit.testdata.field.Swap;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prepares the benchmark's work in a folder: fetches jars, compiles programs and builds the command lines. */
final class Contests {
    private static final String GUAVA = "com.google.guava:guava:33.4.8-jre";
    private static final String OLD_GUAVA = "com.google.guava:guava:31.1-jre";
    static final String NO_CACHE = "--no-cache";
    static final int GROWTH = 10;
    private static final List<String> JAPICMP = List.of(
            "com.github.siom79.japicmp:japicmp:0.27.0",
            "org.javassist:javassist:3.30.2-GA",
            GUAVA,
            "com.google.guava:failureaccess:1.0.3",
            "jakarta.xml.bind:jakarta.xml.bind-api:2.3.2",
            "jakarta.activation:jakarta.activation-api:1.2.1",
            "org.glassfish.jaxb:jaxb-runtime:2.3.2",
            "org.glassfish.jaxb:txw2:2.3.2",
            "com.sun.istack:istack-commons-runtime:3.0.8");

    private final String tool;
    private final Path folder;

    Contests(String tool, Path folder) {
        this.tool = tool;
        this.folder = folder;
    }

    Contest guava() {
        List<Path> jars = List.of(Maven.jar(GUAVA));
        return new Contest(
                "scan of Guava",
                tool("scan", jars.get(0).toString()),
                List.of(floor(jars), tunedFloor(jars), jdeps(jars)));
    }

    Contest smallProgram(String name) {
        Application application = Cases.healthy(name);
        List<Path> jars = Maven.jars(application.jars());
        return new Contest(
                "a small program on " + name,
                program(application, jars),
                List.of(floor(jars), tunedFloor(jars), jdeps(jars)));
    }

    /** The scan that fills an empty cache, and one that finds it full. */
    Measurement cache(String name) {
        Application application = Cases.healthy(name);
        List<String> command =
                program(application, Maven.jars(application.jars())).command();
        List<Contender> without = List.of(new Contender(NO_CACHE, command, 1));
        List<String> cached = command.subList(0, command.indexOf(NO_CACHE));
        List<String> fresh = Stream.concat(
                        Stream.of("sh", "-c", "IFACE_AUDIT_CACHE=$(mktemp -d cache.XXXXXX) exec \"$@\"", "sh"),
                        cached.stream())
                .toList();
        Contest first = new Contest("a first scan of " + name, new Contender("first", fresh, 1), without);
        Contest second = new Contest("a second scan of " + name, new Contender("second", cached, 1), without);
        return (rounds, work) -> {
            Cost.of(cached, work, 1);
            return second.run(rounds, work) + first.run(rounds, work);
        };
    }

    Contest everyJar(String name) {
        List<Path> jars = Maven.jars(Cases.healthy(name).jars());
        return new Contest(
                "every jar of " + name, tool(words(List.of("scan"), jars)), List.of(floor(jars), tunedFloor(jars)));
    }

    Contest diff() {
        String before = Maven.jar(OLD_GUAVA).toString();
        String after = Maven.jar(GUAVA).toString();
        List<String> japicmp = List.of(
                jdkCommand("java"),
                "-cp",
                Programs.classPath(Maven.jars(JAPICMP)),
                "japicmp.JApiCmp",
                "-o",
                before,
                "-n",
                after,
                "--only-modified",
                "--ignore-missing-classes");
        return new Contest(
                "diff of two Guavas", tool("diff", before, after), List.of(new Contender("japicmp", japicmp, 0)));
    }

    Contest bootJar(String name) {
        Application application = Cases.healthy(name);
        Path jar = Packaging.SPRING_BOOT.build(application, folder.resolve("boot"));
        Contender loose = program(application, Maven.jars(application.jars()));
        return new Contest(
                name + " as a Boot jar",
                tool("scan", jar.toString()),
                List.of(new Contender("its jars given loose", loose.command(), 1)));
    }

    Contest project() {
        Service service = Service.compiledIn(folder.resolve("service"));
        Contender flat =
                tool(words(List.of("scan", "-cp", Programs.classPath(service.libraries())), service.classes()));
        return new Contest(
                "the service as a Maven project",
                tool("scan", service.pom().toString()),
                List.of(new Contender("its flat class path", flat.command(), 1)));
    }

    RelinkContest relink(String name) {
        Swap swap = Cases.swaps().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        return new RelinkContest(swap, Path.of(tool));
    }

    Contest growth(String name) {
        Application application = Cases.healthy(name);
        List<Path> jars = Maven.jars(application.jars());
        List<Path> grown = new ArrayList<>(jars);
        for (int copy = 1; copy < GROWTH; copy++) {
            Relocation relocation = new Relocation("copy" + copy);
            grown.addAll(jars.parallelStream()
                    .map(jar -> relocation.copy(jar, folder))
                    .toList());
        }
        Contender original =
                new Contender(name + " alone", program(application, jars).command(), 1);
        return new Contest(
                name + " with " + (GROWTH - 1) + " relocated copies", program(application, grown), List.of(original));
    }

    GrowthContest growth(String what, int size, IntFunction<Project> projects) {
        return new GrowthContest(tool, what, size, projects);
    }

    private Contender program(Application application, List<Path> jars) {
        Path classes = application.compileInto(folder.resolve(application.name()));
        List<String> arguments = new ArrayList<>(List.of("scan", classes.toString()));
        arguments.addAll(application.options());
        jars.forEach(jar -> arguments.addAll(List.of("-cp", jar.toString())));
        return tool(arguments);
    }

    private Contender tool(String... arguments) {
        return tool(List.of(arguments));
    }

    private Contender tool(List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(tool));
        command.addAll(arguments);
        command.addAll(List.of("--format", "json", NO_CACHE));
        return new Contender("iface-audit", command, 1);
    }

    private static Contender floor(List<Path> jars) {
        return floor("Floor", List.of(), jars);
    }

    /** The JVM tells which options the launcher gave it. The tool's class-data archive fits no other program. */
    private Contender tunedFloor(List<Path> jars) {
        String printed = Finished.run(
                        List.of("env", "IFACE_AUDIT_OPTS=-XX:+PrintCommandLineFlags", tool, "--version"), folder)
                .output();
        List<String> options = new ArrayList<>(List.of("-XX:+UnlockDiagnosticVMOptions"));
        Pattern.compile("-XX:(?!SharedArchiveFile|\\+PrintCommandLineFlags)\\S+")
                .matcher(printed)
                .results()
                .forEach(option -> options.add(option.group()));
        return floor("Floor with the launcher's options", options, jars);
    }

    private static Contender floor(String name, List<String> options, List<Path> jars) {
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        List<String> command = new ArrayList<>(List.of(jdkCommand("java")));
        command.addAll(options);
        command.addAll(List.of("-cp", classPath, Floor.class.getName()));
        return new Contender(name, words(command, jars), 0);
    }

    /** Given as plain arguments, the jars would have to resolve as modules. */
    private static Contender jdeps(List<Path> jars) {
        String release = String.valueOf(Runtime.version().feature());
        return new Contender(
                "jdeps",
                List.of(
                        jdkCommand("jdeps"),
                        "-J-Xmx3g",
                        "--multi-release",
                        release,
                        "--missing-deps",
                        "-include",
                        ".*",
                        "-cp",
                        Programs.classPath(jars)),
                0);
    }

    static String jdkCommand(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    private static List<String> words(List<String> first, List<Path> files) {
        return Stream.concat(first.stream(), files.stream().map(Path::toString)).toList();
    }
}
