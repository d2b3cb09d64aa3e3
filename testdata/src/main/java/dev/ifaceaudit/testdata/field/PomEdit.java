package dev.ifaceaudit.testdata.field;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * A replacement of text in one POM, after which the {@link Service} dies of {@code jvmError}.
 *
 * @param pom the file, from the project's root
 */
public record PomEdit(String name, String pom, String find, String replace, String jvmError) {

    static PomEdit read(CaseFolder folder) {
        return new PomEdit(
                folder.name(),
                folder.text("pom"),
                folder.text("find"),
                folder.text("replace"),
                folder.text("jvmError"));
    }

    /** Edits the project in this folder, and returns the number of the first line that is new. */
    public int applyTo(Path project) {
        Path file = project.resolve(pom);
        try {
            String before = Files.readString(file);
            if (!before.contains(find) || before.indexOf(find) != before.lastIndexOf(find)) {
                throw new IllegalStateException(file + " must hold this exactly once: " + find);
            }
            String after = before.replace(find, replace);
            Files.writeString(file, after);
            return 1 + Arrays.mismatch(before.lines().toArray(), after.lines().toArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
