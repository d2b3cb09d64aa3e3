package dev.ifaceaudit.rules;

import dev.ifaceaudit.bytecode.ClassParser;
import dev.ifaceaudit.bytecode.Depth;
import dev.ifaceaudit.bytecode.Symbols;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.input.Entry;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.Body;
import dev.ifaceaudit.model.ClassInfo;
import dev.ifaceaudit.model.MethodInfo;
import org.jspecify.annotations.Nullable;

/** Source files and lines, which are read again only for the few classes that need them. For one thread. */
public final class DebugInfo {

    private @Nullable LinkedClass lastType;
    private @Nullable ClassInfo lastInfo;

    /** The class with its debug information. */
    public ClassInfo of(LinkedClass type) {
        Entry entry = type.definition().entry();
        if (type != lastType) {
            lastType = type;
            lastInfo = entry == null
                    ? null
                    : new ClassParser(new Symbols())
                            .parse(entry.read(), Depth.DEBUG)
                            .info();
        }
        // Damage that only debug attributes have does not keep a class from being audited.
        return lastInfo == null ? type.info() : lastInfo;
    }

    /** The code of a method, with lines. */
    public Body bodyOf(Member method) {
        return of(method.owner()).methods().get(method.method().index()).body();
    }

    /** A class has no line of its own; the first line of its code is the nearest there is. */
    public int firstLineOf(LinkedClass type) {
        return of(type).methods().stream()
                .mapToInt(method -> method.body().firstLine())
                .filter(line -> line > 0)
                .min()
                .orElse(0);
    }

    public Location declarationOf(LinkedClass type) {
        return locate(Locations.of(type), type, firstLineOf(type)).asDeclaration();
    }

    public Location declarationOf(Member member) {
        int line = member.info() instanceof MethodInfo ? bodyOf(member).firstLine() : 0;
        return locate(Locations.of(member), member.owner(), line).asDeclaration();
    }

    /** Adds a class's source file and a line, 0 for none, to a location. */
    public Location locate(Location location, LinkedClass type, int line) {
        String file = of(type).sourceFile();
        if (file == null) {
            return location.inSource(null, line == 0 ? null : line);
        }
        String name = file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
        return location.inSource(
                type.packageName().isEmpty() ? name : type.packageName() + "/" + name, line == 0 ? null : line);
    }
}
