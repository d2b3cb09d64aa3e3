package dev.ifaceaudit.bytecode;

import dev.ifaceaudit.bytecode.parse.ClassParser;
import dev.ifaceaudit.bytecode.parse.Depth;
import dev.ifaceaudit.bytecode.parse.ParsedClass;
import dev.ifaceaudit.input.Entry;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A class file, parsed at most once: when a program first needs it. No JVM reads a copy that another jar masks. */
public final class ClassEntry {
    private final String name;
    private final Entry entry;
    private volatile @Nullable ParsedClass parsed;

    ClassEntry(String name, Entry entry) {
        this.name = name;
        this.entry = entry;
    }

    /** One of the JDK, or one that the JVM generates. */
    public ClassEntry(String name, Entry entry, ParsedClass parsed) {
        this(name, entry);
        this.parsed = parsed;
    }

    /** The internal name under which a JVM looks it up; a misplaced file declares another. */
    public String name() {
        return name;
    }

    public Entry entry() {
        return entry;
    }

    /** The parser is the calling thread's, with the symbols that the jar was given. */
    public synchronized ParsedClass parse(ClassParser parser) {
        if (parsed == null) {
            parsed = parser.parse(entry.read(), Depth.CODE);
        }
        return parsed;
    }

    /** Takes what an earlier run has parsed from the same bytes. */
    synchronized void adopt(@Nullable ParsedClass earlier) {
        if (parsed == null) {
            parsed = earlier;
        }
    }

    /** Null if it is damaged, or not parsed yet. */
    @Nullable
    ParsedClass ifSound() {
        ParsedClass known = parsed;
        return known == null || known.info() == null ? null : known;
    }

    /** After {@link #parse}. */
    public ParsedClass parsed() {
        return Objects.requireNonNull(parsed);
    }
}
