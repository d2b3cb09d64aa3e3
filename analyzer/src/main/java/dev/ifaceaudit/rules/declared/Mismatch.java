package dev.ifaceaudit.rules.declared;

import dev.ifaceaudit.generics.MemberView;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a class fails one line.
 *
 * @param closest the member that came nearest, if one is worth naming
 * @param text words that can follow "but"
 */
record Mismatch(@Nullable Member closest, String text) {
    static Mismatch of(
            String lead, MemberView view, List<String> parameterNames, LinkedClass type, List<String> differences) {
        String from = view.owner() == type ? "" : " of " + view.owner();
        return new Mismatch(
                view.member(),
                lead + "'" + MemberPatterns.written(view, parameterNames) + "'" + from + ", " + joined(differences));
    }

    static String joined(List<String> differences) {
        return String.join(" and ", differences);
    }
}
