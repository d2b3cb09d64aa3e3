package dev.ifaceaudit.rules.declared;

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
record Shortfall(@Nullable Member closest, String text) {
    static Shortfall of(
            String lead, Offer offer, List<String> parameterNames, LinkedClass type, List<String> differences) {
        String from =
                offer.member().owner() == type ? "" : " of " + offer.member().owner();
        return new Shortfall(
                offer.member(), lead + "'" + offer.written(parameterNames) + "'" + from + ", " + joined(differences));
    }

    static String joined(List<String> differences) {
        return String.join(" and ", differences);
    }
}
