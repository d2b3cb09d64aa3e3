package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.field.Finished;
import dev.ifaceaudit.testdata.field.Programs;
import dev.ifaceaudit.testdata.kit.Classes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;

/** Builds, starts and audits modules. */
final class Modular {
    private Modular() {}

    /** Each source is a public type, in the form {@code ... class NAME ...} or {@code ... interface NAME ...}. */
    static Path jar(Path jar, List<Path> modulePath, String descriptor, String... sources) throws IOException {
        Path folder = Files.createTempDirectory(jar.getParent(), "sources");
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", folder + "/classes"));
        arguments.addAll(modulePath.isEmpty() ? List.of() : List.of("-p", Programs.classPath(modulePath)));
        arguments.add(Files.writeString(folder.resolve("module-info.java"), descriptor)
                .toString());
        for (String source : sources) {
            String name = source.replaceFirst("(?s).*?public (?:class|interface) (\\w+).*", "$1");
            arguments.add(
                    Files.writeString(folder.resolve(name + ".java"), source).toString());
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
        return Classes.read(folder.resolve("classes")).jar(jar);
    }

    static Finished java(Path folder, String... arguments) {
        List<String> command = new ArrayList<>(List.of(arguments));
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        return Finished.run(command, folder);
    }

    /** The report, with each run of white space as one blank. */
    static String audit(int expectedStatus, Object... arguments) {
        Run run = Run.of(arguments);
        assertThat(run.status()).as("%s%s", run.out(), run.err()).isEqualTo(expectedStatus);
        return run.out().replaceAll("\\s+", " ");
    }
}
