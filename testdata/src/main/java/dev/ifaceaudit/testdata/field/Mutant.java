package dev.ifaceaudit.testdata.field;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The class path of a working program, with one jar changed.
 *
 * @param change the jar that was dropped, or the release that took the place of another
 */
public record Mutant(Kind kind, String change, List<String> jars) {
    /** What happened to the jar. */
    public enum Kind {
        DROPPED,
        MOVED,
        /** Nothing: the control. */
        KEPT
    }

    public static Mutant control(List<String> jars) {
        return new Mutant(Kind.KEPT, "every jar", jars);
    }

    /** Drops each jar in turn, and moves it to the first other release that is among {@code releases}. */
    public static List<Mutant> allOf(List<String> jars, List<String> releases) {
        List<Mutant> mutants = new ArrayList<>();
        for (String jar : jars) {
            mutants.add(new Mutant(
                    Kind.DROPPED,
                    jar,
                    jars.stream().filter(each -> !each.equals(jar)).toList()));
            releases.stream()
                    .filter(other -> Artifact.parse(other).isAnotherReleaseOf(Artifact.parse(jar)))
                    .findFirst()
                    .ifPresent(other -> mutants.add(new Mutant(
                            Kind.MOVED,
                            other,
                            jars.stream()
                                    .map(each -> each.equals(jar) ? other : each)
                                    .toList())));
        }
        return mutants;
    }

    /** What a JVM makes of the program. The answer is kept in {@code folder}, and not sought twice. */
    public Finished run(String mainClass, Path classes, Path folder) {
        Path home = folder.resolve(kind + "-" + change.replace(':', '_'));
        Path status = home.resolve("status");
        Path output = home.resolve("output");
        try {
            if (!Files.exists(status)) {
                List<Path> classPath = new ArrayList<>(Maven.jars(jars));
                classPath.add(Path.of(MainRunner.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI()));
                Finished run = Programs.run(MainRunner.class.getName(), classes, classPath, List.of(), home, mainClass);
                Files.writeString(output, run.output());
                Files.writeString(status, Integer.toString(run.status()));
            }
            return new Finished(Integer.parseInt(Files.readString(status)), Files.readString(output));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public String toString() {
        return (kind == Kind.DROPPED ? "without " : "with ") + change;
    }
}
