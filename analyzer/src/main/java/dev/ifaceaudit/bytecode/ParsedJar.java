package dev.ifaceaudit.bytecode;

import dev.ifaceaudit.bytecode.symbols.Symbols;
import dev.ifaceaudit.input.Origin;
import java.util.ArrayList;
import java.util.List;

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
}
