package dev.ifaceaudit.linker;

import dev.ifaceaudit.bytecode.ParsedClass;
import dev.ifaceaudit.input.Entry;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.model.ClassInfo;
import org.jspecify.annotations.Nullable;

/**
 * A class file that wins its name on the class path.
 *
 * @param name the name under which the JVM looks it up; a misplaced file declares another
 * @param entry null for a class of the JDK, or one that the JVM would generate
 */
public record Definition(
        String name, Origin origin, @Nullable Entry entry, boolean own, ParsedClass parsed) {

    /** The declarations; null if the file is damaged or lies under another class's name. */
    @Nullable
    ClassInfo usable() {
        ClassInfo info = parsed.info();
        return info != null && info.name().equals(name) ? info : null;
    }

    public boolean isMisplaced() {
        return parsed.info() != null && usable() == null;
    }
}
