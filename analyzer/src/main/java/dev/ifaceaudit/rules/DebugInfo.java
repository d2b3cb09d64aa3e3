package dev.ifaceaudit.rules;

import dev.ifaceaudit.bytecode.attributes.SourceLines;
import dev.ifaceaudit.bytecode.parse.Depth;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.Body;
import dev.ifaceaudit.model.ClassInfo;
import dev.ifaceaudit.model.MethodInfo;
import org.jspecify.annotations.Nullable;

/** Source files and lines, which are read again only for the few classes that need them. For one thread. */
public final class DebugInfo {
    private @Nullable LinkedClass lastType;
    private SourceLines lastLines = SourceLines.NONE;
    private @Nullable LinkedClass lastParsed;
    private @Nullable ClassInfo lastInfo;

    /** Null if the class file does not say. */
    public @Nullable String sourceFileOf(LinkedClass type) {
        return linesOf(type).file();
    }

    /** The code of a method, with lines. */
    public Body bodyOf(Member method) {
        LinkedClass type = method.owner();
        if (type != lastParsed) {
            lastParsed = type;
            lastInfo = type.isJdk() ? null : type.readAgain().parse(Depth.DEBUG);
        }
        // Damage that only debug attributes have does not keep a class from being audited.
        return (lastInfo == null ? type.info() : lastInfo)
                .methods()
                .get(method.method().index())
                .body();
    }

    /** A class has no line of its own; the first line of its code is the nearest there is. */
    public int firstLineOf(LinkedClass type) {
        return linesOf(type).first();
    }

    /** 0 for a field, and for a method without lines. */
    public int firstLineOf(Member member) {
        return member.info() instanceof MethodInfo method
                ? linesOf(member.owner()).firstOf(method.index())
                : 0;
    }

    public Location declarationOf(LinkedClass type) {
        return locate(Locations.of(type), type, firstLineOf(type)).asDeclaration();
    }

    public Location declarationOf(Member member) {
        return locate(Locations.of(member), member.owner(), firstLineOf(member)).asDeclaration();
    }

    /** Adds a class's source file and a line, 0 for none, to a location. */
    public Location locate(Location location, LinkedClass type, int line) {
        String file = sourceFileOf(type);
        if (file == null) {
            return location.inSource(null, line == 0 ? null : line);
        }
        String name = file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
        return location.inSource(
                type.packageName().isEmpty() ? name : type.packageName() + "/" + name, line == 0 ? null : line);
    }

    private SourceLines linesOf(LinkedClass type) {
        if (type != lastType) {
            lastType = type;
            lastLines = type.isJdk() ? SourceLines.NONE : type.readAgain().sourceLines();
        }
        return lastLines;
    }
}
