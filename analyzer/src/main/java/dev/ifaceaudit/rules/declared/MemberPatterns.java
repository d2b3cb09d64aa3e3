package dev.ifaceaudit.rules.declared;

import dev.ifaceaudit.config.MemberPattern;
import dev.ifaceaudit.config.MemberPattern.Parameter;
import dev.ifaceaudit.generics.MemberView;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.FieldInfo;
import dev.ifaceaudit.model.MemberType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Members in the form of a contract's lines. */
public final class MemberPatterns {
    private MemberPatterns() {}

    /** The pattern that another class's member must meet to stand in for this one. */
    public static MemberPattern of(Member member, MemberType type) {
        return of(member, type, false, Collections.nCopies(type.parameters().size(), MemberPattern.ANY));
    }

    /** As a message shows it, with the names of its parameters if there are any. */
    static String written(MemberView view, List<String> parameterNames) {
        return of(view.member(), view.type(), view.isFinal(), parameterNames).written(!parameterNames.isEmpty());
    }

    static MemberPattern of(Member member, MemberType type, boolean isFinal, List<String> parameterNames) {
        List<String> modifiers = new ArrayList<>();
        if (!member.isPackagePrivate()) {
            modifiers.add(member.visibility());
        }
        if (member.isStatic()) {
            modifiers.add("static");
        }
        if (isFinal) {
            modifiers.add("final");
        }
        List<Parameter> parameters = parameterNames.stream()
                .map(name -> new Parameter(List.of(), name))
                .toList();
        return new MemberPattern(
                List.of(),
                modifiers,
                member.info() instanceof FieldInfo,
                member.key().name(),
                type,
                parameters);
    }
}
