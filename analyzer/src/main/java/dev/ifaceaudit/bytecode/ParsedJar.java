package dev.ifaceaudit.bytecode;

import dev.ifaceaudit.input.Entry;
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

    /** One class file. It is parsed when first asked for, since no JVM reads a copy that another jar masks. */
    public static final class ClassEntry {
        private final String name;
        private final Entry entry;
        private @Nullable ParsedClass parsed;

        private ClassEntry(String name, Entry entry) {
            this.name = name;
            this.entry = entry;
        }

        /** The internal name under which a JVM looks it up. */
        public String name() {
            return name;
        }

        public Entry entry() {
            return entry;
        }

        /** The parser is the calling thread's, with the symbols that the jar was given. */
        public synchronized ParsedClass parsed(ClassParser parser) {
            if (parsed == null) {
                parsed = parser.parse(entry.read(), Depth.OWN_CODE);
            }
            return parsed;
        }
    }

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
