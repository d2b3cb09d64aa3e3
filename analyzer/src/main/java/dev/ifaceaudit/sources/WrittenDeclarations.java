package dev.ifaceaudit.sources;

import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.OwnCode;
import java.util.List;
import java.util.Objects;

/** What the source of a declaration has and its class file lacks: the names of parameters, and the lines of annotations. */
public final class WrittenDeclarations {
    private final Sources sources;

    public WrittenDeclarations(RunFiles run, OwnCode own) {
        Repository repository = new Repository(run, notice -> {});
        sources = new Sources(repository, new Provenances(repository, run, own));
    }

    /** None if the method is not found. */
    public List<String> parameterNames(Location method) {
        Outline outline = sources.outlineOf(method);
        int name = outline == null ? MemberSearch.ABSENT : nameOf(outline, method);
        return outline == null || name == MemberSearch.ABSENT
                ? List.of()
                : new Parameters(Objects.requireNonNull(method.descriptor()), false).names(outline, name + 1);
    }

    /** A declaration with its file and line, if it is found. */
    public Location locate(Location declaration) {
        return sources.locate(declaration, null);
    }

    /** The same, on the line of a string in one of its annotations, or else on the annotation's first. */
    public Location locate(Location declaration, String annotation, String string) {
        Location located = locate(declaration);
        Outline outline = sources.outlineOf(declaration);
        int name = outline == null ? MemberSearch.ABSENT : nameOf(outline, declaration);
        if (outline == null || name == MemberSearch.ABSENT) {
            return located;
        }
        int depth = outline.token(name).depth();
        int at = name - 1;
        while (!outline.token(at).is(annotation) || outline.token(at).depth() > depth) {
            Token token = outline.token(at--);
            if (token.depth() < depth || (token.depth() == depth && token.isOneOf(";}"))) {
                return located;
            }
        }
        int line = outline.token(at).line();
        for (int inner = outline.closing(at + 1); inner > at; inner--) {
            Token token = outline.token(inner);
            if (token.kind() == Token.Kind.STRING && unescaped(token.text()).equals(unescaped(string))) {
                line = token.line();
            }
        }
        return located.at(located.path(), line);
    }

    /** Near enough to tell the strings of one annotation apart. */
    private static String unescaped(String text) {
        return text.replace("\\", "");
    }

    private static int nameOf(Outline outline, Location declaration) {
        TypeMatch match = TypeMatch.of(outline, Objects.requireNonNull(declaration.className()), 0);
        if (!match.exact()) {
            return MemberSearch.ABSENT;
        }
        return declaration.member() == null
                ? match.type().start()
                : new MemberSearch(outline, match.type())
                        .find(declaration.member(), Objects.requireNonNull(declaration.descriptor()), 0);
    }
}
