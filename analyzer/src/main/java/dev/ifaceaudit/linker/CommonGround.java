package dev.ifaceaudit.linker;

import dev.ifaceaudit.bytecode.ClassParser;
import dev.ifaceaudit.bytecode.Depth;
import dev.ifaceaudit.bytecode.ParsedClass;
import dev.ifaceaudit.bytecode.Symbols;
import dev.ifaceaudit.input.Jdk;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What programs for the same JDK have in common, as the two sides of a diff do: their names, and the JDK's classes. Safe
 * for several threads.
 */
public final class CommonGround {
    private final Map<String, ParsedClass> jdkClasses = new HashMap<>();
    private @Nullable Symbols symbols;
    private @Nullable ClassParser jdkParser;

    /** The first program to ask sets the size of the tables. */
    synchronized Symbols symbols(int classes) {
        if (symbols == null) {
            symbols = new Symbols(classes);
        }
        return symbols;
    }

    /** The declarations of a class of the JDK; null if it has none of that name. */
    synchronized @Nullable ParsedClass jdkClass(Jdk jdk, String name) {
        ParsedClass parsed = jdkClasses.get(name);
        byte[] bytes = parsed == null ? jdk.read(name) : null;
        if (bytes != null) {
            jdkParser = jdkParser == null ? new ClassParser(symbols(0)) : jdkParser;
            parsed = jdkParser.parse(bytes, Depth.HEADERS);
            jdkClasses.put(name, parsed);
        }
        return parsed;
    }
}
