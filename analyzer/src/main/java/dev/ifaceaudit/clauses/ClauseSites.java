package dev.ifaceaudit.clauses;

import dev.ifaceaudit.clauses.ValueClause.Kind;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.OwnCode;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.rules.DebugInfo;
import dev.ifaceaudit.sources.RunFiles;
import dev.ifaceaudit.sources.WrittenDeclarations;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** Gives a clause that comes from an annotation its parameters' names and its place, from the class file or the source. */
final class ClauseSites {
    /** A parameter of such a name goes by its position. The last would hide the JDK's packages. */
    private static final List<String> TAKEN = List.of(CheckSource.SELF, "java");

    private final Program program;
    private final @Nullable RunFiles files;
    private final DebugInfo debug = new DebugInfo();
    private final Map<Member, List<String>> names = new HashMap<>();
    private @Nullable WrittenDeclarations written;

    ClauseSites(Program program, @Nullable RunFiles files) {
        this.program = program;
        this.files = files;
    }

    /** Such as {@code src/a/Queue.java:12}, or the declaration's name where its line is not known. */
    static String placeOf(Location at) {
        if (at.path() != null && at.line() != null) {
            return at.path() + ":" + at.line();
        }
        String name = at.className() + (at.member() == null ? "" : "." + at.member());
        return (at.source() == null ? at.origin() : at.source()) + " (" + name + ")";
    }

    List<String> parameterNames(Member method) {
        return names.computeIfAbsent(method, this::readNames);
    }

    Location locate(Member method) {
        Location declaration = debug.declarationOf(method);
        WrittenDeclarations source = source();
        return source == null ? declaration : source.locate(declaration);
    }

    /** Where an annotation of a method, or else of the type, has a text. */
    Location locate(LinkedClass type, @Nullable Member method, String annotation, String text) {
        Location declaration = method == null ? debug.declarationOf(type) : debug.declarationOf(method);
        WrittenDeclarations source = source();
        return source == null ? declaration : source.locate(declaration, annotation, text);
    }

    ValueClause clause(
            Kind kind, LinkedClass type, @Nullable Member method, String text, Location at, boolean derived) {
        return new ValueClause(
                kind,
                type.toString(),
                method == null ? null : method.key().name(),
                method == null ? null : method.key().descriptor().text(),
                method == null ? List.of() : parameterNames(method),
                text,
                null,
                at,
                placeOf(at),
                derived);
    }

    private List<String> readNames(Member method) {
        int count = method.key().descriptor().parameterCount();
        List<String> found = count == 0
                ? List.of()
                : method.owner().readAgain().parameterNames().of(method.method());
        WrittenDeclarations source = found.size() == count ? null : source();
        if (source != null) {
            found = source.parameterNames(debug.declarationOf(method));
        }
        List<String> usable = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            String name = i < found.size() ? found.get(i) : "";
            boolean isFree =
                    !TAKEN.contains(name) && !name.startsWith("$") && !name.contains(".") && !usable.contains(name);
            usable.add(isFree && SourceVersion.isName(name) ? name : ValueClause.positional(i));
        }
        return usable;
    }

    /** A program without such clauses looks at no file. */
    private @Nullable WrittenDeclarations source() {
        if (written == null && files != null) {
            OwnCode own = new OwnCode(
                    program.classes().stream()
                            .filter(LinkedClass::isOwn)
                            .map(type -> type.origin().artifact())
                            .distinct()
                            .toList(),
                    List.of(),
                    false);
            written = new WrittenDeclarations(files, own);
        }
        return written;
    }
}
