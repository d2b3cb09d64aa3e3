package dev.ifaceaudit.rules.declared;

import dev.ifaceaudit.config.MemberPattern;
import dev.ifaceaudit.generics.MemberView;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.MemberType;
import java.util.ArrayList;
import java.util.List;

/** The parameters that a compiler puts before those that the author of a constructor wrote. */
final class ImplicitParameters {
    private static final int OF_ENUM = 2;

    private ImplicitParameters() {}

    /** A contract leaves out the name and ordinal of an enum's constant, which no caller can pass. */
    static MemberView asWritten(MemberView view) {
        if (!takesNameAndOrdinal(view.member())) {
            return view;
        }
        MemberType type = view.type();
        int count = type.parameters().size();
        MemberType written = new MemberType(
                type.typeParameters(), type.parameters().subList(OF_ENUM, count), type.result(), type.exceptions());
        return new MemberView(
                view.member(), view.accessibility(), written, view.erasure().subList(OF_ENUM, count));
    }

    /** The names in a class file, for the parameters of {@link #asWritten}. An outer instance answers to any name. */
    static List<String> namesAsWritten(Member member, List<String> names) {
        if (names.isEmpty()) {
            return names;
        }
        List<String> written = new ArrayList<>(names.subList(takesNameAndOrdinal(member) ? OF_ENUM : 0, names.size()));
        if (takesOuter(member)) {
            written.set(0, MemberPattern.ANY);
        }
        return written;
    }

    /** The position under which a class file has a parameter's annotations: it does not count the outer instance. */
    static int annotatedAs(Member member, int index) {
        return takesOuter(member) ? index - 1 : index;
    }

    private static boolean takesNameAndOrdinal(Member member) {
        return member.key().isConstructor()
                && member.owner().info().has(Flags.ENUM)
                && member.key().descriptor().text().startsWith("(Ljava/lang/String;I");
    }

    private static boolean takesOuter(Member member) {
        return member.key().isConstructor() && member.owner().info().nesting().isInnerMember();
    }
}
