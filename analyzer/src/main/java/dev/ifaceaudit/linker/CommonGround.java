package dev.ifaceaudit.linker;

import dev.ifaceaudit.bytecode.ClassParser;
import dev.ifaceaudit.bytecode.Depth;
import dev.ifaceaudit.bytecode.ParsedClass;
import dev.ifaceaudit.bytecode.Signatures;
import dev.ifaceaudit.bytecode.Symbols;
import dev.ifaceaudit.input.Jdk;
import dev.ifaceaudit.work.Workers;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What programs for the same JDK have in common, as the two sides of a diff do: their names, the JDK's classes, and the
 * threads that work on them. Safe for several threads.
 */
public final class CommonGround {
    private final Map<String, ParsedClass> jdkClasses = new HashMap<>();
    private @Nullable Workers workers;
    private @Nullable Symbols symbols;
    private @Nullable Signatures signatures;
    private @Nullable ClassParser jdkParser;

    /** The first program to ask sets their number. */
    public synchronized Workers workers(int threads) {
        if (workers == null) {
            workers = new Workers(threads);
        }
        return workers;
    }

    /** The first program to ask sets the size of the tables. */
    synchronized Symbols symbols(int classes) {
        if (symbols == null) {
            symbols = new Symbols(classes);
        }
        return symbols;
    }

    synchronized Signatures signatures() {
        if (signatures == null) {
            signatures = new Signatures(symbols(0));
        }
        return signatures;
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
