package dev.ifaceaudit.testdata.judge;

import dev.ifaceaudit.testdata.field.Finished;
import dev.ifaceaudit.testdata.kit.Classes;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** Has a JVM rule on launches with modules. The first outcome is the launch's; if it starts, each probe's follows. */
public final class ModuleJudge {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final Pattern REFUSAL = Pattern.compile("boot layer\\Rjava\\.lang\\.(?:module\\.)?(\\w+): (.*)");

    private ModuleJudge() {}

    /** Many in one child JVM, each as a layer. */
    public static List<List<Outcome>> inLayers(List<ModuleTrial> trials, Path workFolder) throws IOException {
        Path input = workFolder.resolve("trials.bin");
        Path output = workFolder.resolve("outcomes.txt");
        try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(input))) {
            out.writeObject(trials.toArray(new ModuleTrial[0]));
        }
        Finished child = Finished.run(
                List.of(
                        JAVA,
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "--add-modules=ALL-SYSTEM",
                        "-cp",
                        Judge.ownClassPath(),
                        ChildLayers.class.getName(),
                        input.toString(),
                        output.toString()),
                workFolder);
        if (child.status() != 0) {
            throw new IOException("The child JVM failed: " + child.output());
        }
        return Files.readAllLines(output).stream().map(ModuleJudge::parse).toList();
    }

    /** One by {@code java} itself, from a main module that requires nothing. */
    public static List<Outcome> byLauncher(ModuleTrial trial, Path workFolder) throws IOException {
        List<String> path = new ArrayList<>(trial.modulePath());
        path.add(mainModule(workFolder.resolve("judge")).toString());
        List<String> command = new ArrayList<>(List.of(JAVA, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
        command.addAll(List.of("-p", String.join(File.pathSeparator, path)));
        if (!trial.classPath().isEmpty()) {
            command.addAll(List.of("-cp", String.join(File.pathSeparator, trial.classPath())));
        }
        trial.roots().forEach(root -> command.add("--add-modules=" + root));
        trial.grants().forEach(grant -> command.add((grant.contains("/") ? "--add-exports=" : "--add-reads=") + grant));
        command.addAll(List.of("-m", "judge/" + ModuleProbes.class.getName()));
        command.addAll(trial.probes());
        String said = Finished.run(command, workFolder).output();
        Matcher refusal = REFUSAL.matcher(said);
        return parse(
                refusal.find()
                        ? refusal.group(1) + " " + refusal.group(2)
                        : said.lines()
                                .filter(line -> line.startsWith(ModuleProbes.LAUNCHED))
                                .findFirst()
                                .orElseThrow(() -> new IOException("java failed: " + said)));
    }

    private static Path mainModule(Path folder) throws IOException {
        ClassWriter descriptor = new ClassWriter(0);
        descriptor.visit(Opcodes.V17, Opcodes.ACC_MODULE, "module-info", null, null, null);
        descriptor.visitModule("judge", 0, null).visitRequire("java.base", Opcodes.ACC_MANDATED, null);
        String file = ModuleProbes.class.getName().replace('.', '/') + ".class";
        try (InputStream in = Objects.requireNonNull(ModuleProbes.class.getResourceAsStream("/" + file))) {
            return Classes.empty()
                    .with("module-info.class", descriptor.toByteArray())
                    .with(file, in.readAllBytes())
                    .folder(folder);
        }
    }

    private static List<Outcome> parse(String line) {
        return Stream.of(line.replaceFirst("^" + ModuleProbes.LAUNCHED, "").split("\t", -1))
                .map(text -> text.split(" ", 2))
                .map(parts -> new Outcome(parts[0], parts.length > 1 ? parts[1] : ""))
                .toList();
    }
}
