package dev.ifaceaudit.config;

import dev.ifaceaudit.model.JavaType;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A declared contract, as written: its type names are not yet looked up.
 *
 * @param appliesTo null for a building block of other contracts
 * @param header the modifiers and annotations of the class itself
 * @param overrides names of methods
 * @param implemented the further supertypes that the class must have
 */
public record Contract(
        Setting name,
        @Nullable String description,
        @Nullable Selectors appliesTo,
        ClassPattern header,
        List<WrittenMember> requires,
        List<WrittenMember> optional,
        List<Setting> overrides,
        List<WrittenType> implemented,
        List<WrittenType> like,
        Parts parts,
        Policy policy,
        boolean parameterNames,
        Level level,
        Clauses clauses) {

    /** The words that {@code class:} takes, each also after {@code not}. */
    public static final List<String> CLASS_MODIFIERS =
            List.of("public", "protected", "private", "static", "final", "abstract", "sealed", "record", "enum");

    /** Whether it selects by more than {@code subtype-of}. */
    public boolean isNarrowed() {
        return appliesTo != null
                && !(appliesTo.annotatedWith().isEmpty() && appliesTo.named().isEmpty());
    }

    public Contract applyingTo(@Nullable Selectors selectors) {
        return new Contract(
                name,
                description,
                selectors,
                header,
                requires,
                optional,
                overrides,
                implemented,
                like,
                parts,
                policy,
                parameterNames,
                level,
                clauses);
    }

    /** Each list that is not empty must match, by any of its items. */
    public record Selectors(List<Setting> subtypeOf, List<Setting> annotatedWith, List<Setting> named) {}

    /** The names of other contracts. */
    public record Parts(List<Setting> allOf, List<Setting> anyOf, List<Setting> noneOf) {
        public List<Setting> all() {
            return Stream.of(allOf, anyOf, noneOf).flatMap(List::stream).toList();
        }
    }

    /** Java expressions on values, which only a running program can break. */
    public record Clauses(List<Setting> invariants, List<MethodClauses> methods) {
        public boolean isEmpty() {
            return invariants.isEmpty() && methods.isEmpty();
        }
    }

    /** An entry of the key "methods". */
    public record MethodClauses(WrittenMember method, List<Setting> requires, List<Setting> ensures) {}

    /** A line of {@code requires} or {@code optional}. */
    public record WrittenMember(Setting source, MemberPattern pattern) {}

    /** A type, which may have arguments. */
    public record WrittenType(Setting source, JavaType.ClassType type) {}
}
