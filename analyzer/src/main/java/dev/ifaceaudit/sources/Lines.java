package dev.ifaceaudit.sources;

import dev.ifaceaudit.findings.Location;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Chooses the line of a source file that a finding is about. */
final class Lines {
    /** A closure, a lambda, the body of an enum constant: its first line of code is all that marks it. */
    private static final Pattern NUMBERED_CLASS = Pattern.compile(".*\\$.*\\d");

    private Lines() {}

    /**
     * A line that the file has.
     *
     * @param codeLine the line that the bytecode gives in this file; 0 for none
     * @param target what the subject uses or fails to meet
     */
    static int of(Outline outline, Location subject, int codeLine, @Nullable Location target) {
        // Kotlin numbers inlined code past the end of the file, and a stale class may do so too.
        int known = codeLine <= outline.lines() ? codeLine : 0;
        if (known > 0 && !subject.position().isDeclaration()) {
            return known;
        }
        String className = Objects.requireNonNull(subject.className());
        TypeMatch match = TypeMatch.of(outline, className, known);
        int member = subject.member() == null
                ? MemberSearch.ABSENT
                : new MemberSearch(outline, match.type())
                        .find(subject.member(), Objects.requireNonNullElse(subject.descriptor(), ""), known);
        if (member != MemberSearch.ABSENT) {
            boolean isUse = !subject.position().isDeclaration() && target != null;
            return outline.token(isUse ? useIn(outline, member, Objects.requireNonNull(target)) : member)
                    .line();
        }
        boolean onlyCode = subject.member() != null
                || (!match.exact() && NUMBERED_CLASS.matcher(className).matches());
        // What a compiler adds, such as a bridge, has the line of the class's first annotation.
        return Math.max(onlyCode ? known : 0, outline.lineOf(match.type()));
    }

    /** Without line numbers, the first place where a method names the target is taken for the use. */
    private static int useIn(Outline outline, int member, Location target) {
        String owner = Objects.requireNonNullElse(target.className(), "");
        String name = target.member() == null || target.member().startsWith("<")
                ? owner.substring(Math.max(owner.lastIndexOf('.'), owner.lastIndexOf('$')) + 1)
                : target.member();
        int end = outline.endOfDeclaration(member);
        for (int at = member + 1; at < end; at++) {
            if (outline.token(at).is(name)) {
                return at;
            }
        }
        return member;
    }
}
