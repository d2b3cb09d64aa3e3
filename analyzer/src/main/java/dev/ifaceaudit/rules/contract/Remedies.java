package dev.ifaceaudit.rules.contract;

import dev.ifaceaudit.findings.Rule;

/** What to do about each kind of breach. */
final class Remedies {
    private Remedies() {}

    static String of(Rule rule) {
        return switch (rule) {
            case STUB_IMPLEMENTATION ->
                "Implement the method, or mark it @Deprecated or @DoNotCall if it is meant to throw.";
            case PLACEHOLDER_NOT_OVERRIDDEN -> "Override the placeholder, or the methods that call it.";
            case NEAR_MISS_OVERRIDE ->
                "Give the method the inherited signature and mark it @Override, or give it another name.";
            case NULLNESS_MISMATCH ->
                "Accept null wherever the declaration allows it, and return it only where it does.";
            case SWAPPED_PARAMETERS ->
                "Callers pass arguments in the declaration's order: rename the parameters, and check how they are used.";
            case UNDECLARED_EXCEPTION ->
                "Callers of the declaration do not expect it: handle it, or wrap it in an exception that is allowed.";
            case GENERIC_MISMATCH ->
                "Recompile against the declaration; until then a ClassCastException can surface far from here.";
            case MISSING_SUPER_CALL -> "Call the overridden method through super.";
            case PREMATURE_OVERRIDE_CALL ->
                "Make the override do without the field, or move the call out of the base constructor.";
            case RESTRICTED_IMPLEMENTATION ->
                "Use the library's own implementations: it may add abstract methods in any release.";
            case EQUALS_WITHOUT_HASHCODE ->
                "Override hashCode from the same fields, or equal objects get lost in hash sets and maps.";
            case SERIALIZATION_PROTOCOL ->
                "Declare hooks and constructors exactly as java.io.Serializable and Externalizable document them.";
            default -> throw new IllegalArgumentException(rule.id() + " is no built-in contract rule");
        };
    }
}
