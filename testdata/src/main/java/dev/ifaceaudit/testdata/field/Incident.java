package dev.ifaceaudit.testdata.field;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A publicly reported crash: the program dies of {@code jvmError} on {@code broken} and ends well on {@code fixed}.
 *
 * @param source the address of the report
 * @param resolved what Maven makes of the case's {@code pom.xml}; {@code broken} may leave out jars that are never used
 * @param targetMember null for a fault of a whole class
 */
public record Incident(
        String name,
        String source,
        Path program,
        List<String> compile,
        List<String> broken,
        List<String> resolved,
        List<String> fixed,
        String jvmError,
        String subjectClass,
        String targetClass,
        @Nullable String targetMember) {
    private static final String POM = "pom.xml";
    private static final String FIXED_POM = "pom-fixed.xml";

    static Incident read(CaseFolder folder) {
        List<String> broken = folder.words("broken");
        return new Incident(
                folder.name(),
                folder.text("source"),
                folder.program(),
                folder.wordsOr("compile", broken),
                broken,
                folder.wordsOr("resolved", broken),
                folder.words("fixed"),
                folder.text("jvmError"),
                folder.text("subjectClass"),
                folder.text("targetClass"),
                folder.optionalText("targetMember"));
    }

    /** Compiles the program into a folder, and returns that. */
    public Path compileInto(Path classes) {
        return Programs.compile(program, Maven.jars(compile), classes);
    }

    public boolean hasProject() {
        return Files.exists(program.resolveSibling(POM));
    }

    public boolean hasFixedProject() {
        return Files.exists(program.resolveSibling(FIXED_POM));
    }

    /** Lays the crash out as a Maven project after {@code mvn compile}, and returns its {@code pom.xml}. */
    public Path projectIn(Path folder) {
        return layOut(POM, folder);
    }

    /** The same classes under the POM that mends the crash. */
    public Path fixedProjectIn(Path folder) {
        return layOut(FIXED_POM, folder);
    }

    private Path layOut(String pom, Path folder) {
        try {
            Path sources = Files.createDirectories(folder.resolve("src/main/java"));
            Files.copy(program, sources.resolve(program.getFileName()));
            compileInto(folder.resolve("target/classes"));
            return Files.copy(program.resolveSibling(pom), folder.resolve(POM));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
