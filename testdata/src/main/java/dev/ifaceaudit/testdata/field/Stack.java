package dev.ifaceaudit.testdata.field;

import java.nio.file.Files;
import java.util.List;

/**
 * A class path that Maven resolved from popular roots.
 *
 * @param faulty how the names start of the classes that have errors when the roots are the inputs
 */
public record Stack(Application application, List<String> faulty) {

    static Stack read(CaseFolder folder) {
        return new Stack(Application.read(folder), folder.words("faulty"));
    }

    public boolean hasProgram() {
        return Files.exists(application.program());
    }

    @Override
    public String toString() {
        return application.name();
    }
}
