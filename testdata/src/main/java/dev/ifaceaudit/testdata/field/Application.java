package dev.ifaceaudit.testdata.field;

import java.nio.file.Path;
import java.util.List;

/**
 * A coherent class path.
 *
 * @param roots the jars that Maven resolved the others from
 * @param jars all jars, the roots among them
 * @param options what {@code java} and a scan both have to be told
 * @param program the source of {@link #MAIN_CLASS}, where the case has one
 */
public record Application(String name, List<String> roots, List<String> jars, List<String> options, Path program) {
    public static final String MAIN_CLASS = "app.Main";

    static Application read(CaseFolder folder) {
        return new Application(
                folder.name(), folder.words("roots"), folder.words("jars"), folder.words("options"), folder.program());
    }

    /** The jars other than the roots. */
    public List<String> libraries() {
        return jars.stream().filter(jar -> !roots.contains(jar)).toList();
    }

    /** Compiles the program into a folder, and returns that. */
    public Path compileInto(Path classes) {
        return Programs.compile(program, Maven.jars(jars), classes);
    }

    @Override
    public String toString() {
        return name;
    }
}
