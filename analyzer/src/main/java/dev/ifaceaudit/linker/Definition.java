package dev.ifaceaudit.linker;

import dev.ifaceaudit.bytecode.ClassEntry;
import dev.ifaceaudit.bytecode.parse.ParsedClass;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.model.ClassInfo;
import org.jspecify.annotations.Nullable;

/**
 * A class file that wins its name on the class path.
 */
public record Definition(Origin origin, ClassEntry file, boolean own) {

    /** The name under which the JVM looks it up; a misplaced file declares another. */
    public String name() {
        return file.name();
    }

    public ParsedClass parsed() {
        return file.parsed();
    }

    /** The declarations; null if the file is damaged or lies under another class's name. */
    @Nullable
    ClassInfo usable() {
        ClassInfo info = parsed().info();
        return info != null && info.name().equals(name()) ? info : null;
    }

    public boolean isMisplaced() {
        return parsed().info() != null && usable() == null;
    }
}
