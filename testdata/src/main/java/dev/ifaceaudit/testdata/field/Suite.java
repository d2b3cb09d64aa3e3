package dev.ifaceaudit.testdata.field;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The published tests of a library, to be run with and without the agent.
 *
 * @param bugs the library's classes that break a law of the JDK in those tests
 */
public record Suite(
        String name, String library, String packageName, List<String> needs, List<String> options, List<String> bugs) {
    private static final String CONSOLE = "org.junit.platform:junit-platform-console-standalone:1.11.4";
    private static final Pattern NETWORK = Pattern.compile("java/net/(\\w*Socket|URL)");
    private static final Pattern TOTAL = Pattern.compile("(?m)^\\[ *(\\d+ (?:tests|containers) \\w+) *]$");

    static Suite read(CaseFolder folder) {
        return new Suite(
                folder.name(),
                folder.text("library"),
                folder.text("package"),
                folder.words("needs"),
                folder.words("options"),
                folder.words("bugs"));
    }

    public Path jar() {
        return Maven.jar(library);
    }

    /** Runs all its tests on JUnit's console, but for those that name a socket or a URL. */
    public List<String> command(List<String> jvmOptions) {
        Path tests = Maven.jar(library + ":jar:tests");
        List<Path> classPath = new ArrayList<>(List.of(jar(), tests));
        classPath.addAll(Maven.jars(needs));
        classPath.add(Maven.jar(CONSOLE));
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(options);
        command.addAll(jvmOptions);
        command.addAll(
                List.of("-cp", Programs.classPath(classPath), "org.junit.platform.console.ConsoleLauncher", "execute"));
        command.addAll(List.of(
                "--disable-banner", "--disable-ansi-colors", "--details=summary", "--select-package=" + packageName));
        onNetwork(tests).forEach(type -> command.add("--exclude-classname=" + Pattern.quote(type) + "(\\$.*)?"));
        return command;
    }

    /** The console's totals, and each test that failed. */
    public static List<String> outcomeOf(Finished run) {
        return Stream.concat(
                        TOTAL.matcher(run.output()).results().map(total -> total.group(1)),
                        run.output()
                                .lines()
                                .filter(line -> line.contains("MethodSource ["))
                                .sorted())
                .toList();
    }

    private static Set<String> onNetwork(Path tests) {
        Set<String> types = new TreeSet<>();
        try (ZipFile jar = new ZipFile(tests.toFile())) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                String bytes = new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1);
                if (entry.getName().endsWith(".class") && NETWORK.matcher(bytes).find()) {
                    types.add(entry.getName()
                            .replaceFirst("(\\$.*)?\\.class$", "")
                            .replace('/', '.'));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return types;
    }

    @Override
    public String toString() {
        return name;
    }
}
