package dev.ifaceaudit.bytecode;

import dev.ifaceaudit.bytecode.parse.ParsedClass;
import dev.ifaceaudit.bytecode.symbols.Symbols;
import dev.ifaceaudit.input.Origin;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The classes of one jar or class folder. They depend on its bytes alone, and not on whose code it is or on what lies
 * beside it, so any number of programs and threads share them.
 *
 * @param classes in the jar's own order
 */
public record ParsedJar(List<ClassEntry> classes) {

    public ParsedJar {
        classes = List.copyOf(classes);
    }

    public static ParsedJar of(Origin jar, Symbols symbols) {
        List<ClassEntry> classes = new ArrayList<>(jar.classes().size());
        // The origin holds these names already, so the model shares them.
        jar.classes().forEach((name, entry) -> classes.add(new ClassEntry(symbols.name(name), entry)));
        return new ParsedJar(classes);
    }

    /** What is parsed so far, with null for each class that is not, or is damaged. */
    public List<@Nullable ParsedClass> soundClasses() {
        List<@Nullable ParsedClass> sound = new ArrayList<>(classes.size());
        classes.forEach(file -> sound.add(file.ifSound()));
        return sound;
    }

    /** Takes the {@link #soundClasses} that the same jar had in an earlier run. */
    public void adopt(List<@Nullable ParsedClass> earlier) {
        for (int i = 0; i < classes.size(); i++) {
            classes.get(i).adopt(earlier.get(i));
        }
    }
}
