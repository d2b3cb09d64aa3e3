package dev.ifaceaudit.query;

import dev.ifaceaudit.config.Policy;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What {@code compare} says about two types or contracts. MembersByName are sorted by name. */
public record Comparison(
        Side a,
        Side b,
        Policy policy,
        Relation relation,
        List<Shared> shared,
        List<Unshared> onlyA,
        List<Unshared> onlyB) {

    /** How A relates to B. */
    public enum Relation {
        EQUAL,
        /** A can stand in for B. */
        SUBTYPE,
        SUPERTYPE,
        OVERLAPPING,
        DISJOINT,
        /** It depends on a supertype that is missing. */
        UNKNOWN;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One of the two.
     *
     * @param extendsOther whether it declares the other as a supertype, at any distance
     */
    public record Side(NamedType type, boolean extendsOther, List<String> missingSupertypes) {}

    /** Two members of which at least one can stand in for the other. */
    public record Shared(Signature a, Signature b, boolean aStandsIn, boolean bStandsIn) {
        /** The one that both can serve as. */
        public Signature common() {
            return bStandsIn ? a : b;
        }
    }

    /**
     * A member without a counterpart.
     *
     * @param reason why a member of the other side that has its name is none
     */
    public record Unshared(Signature member, @Nullable String reason) {}
}
