package dev.ifaceaudit.testdata.field;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A publicly reported crash: the program dies of {@code jvmError} on {@code broken} and ends well on {@code fixed}.
 *
 * @param source the address of the report
 * @param targetMember null for a fault of a whole class
 */
public record Incident(
        String name,
        String source,
        Path program,
        List<String> compile,
        List<String> broken,
        List<String> fixed,
        String jvmError,
        String subjectClass,
        String targetClass,
        @Nullable String targetMember) {

    static Incident read(CaseFolder folder) {
        return new Incident(
                folder.name(),
                folder.text("source"),
                folder.program(),
                folder.words("compile"),
                folder.words("broken"),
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

    @Override
    public String toString() {
        return name;
    }
}
