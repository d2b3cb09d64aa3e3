package dev.ifaceaudit.frameworks;

import java.util.Set;

/** The types of Bean Validation that tell when a constraint holds, under both of their package names. */
public final class BeanValidation {
    /** The group that is validated where none is named. */
    public static final Set<String> DEFAULT_GROUP =
            Set.of("jakarta/validation/groups/Default", "javax/validation/groups/Default");

    /** Besides its groups, a constraint names only subtypes of this. */
    public static final Set<String> PAYLOAD = Set.of("jakarta/validation/Payload", "javax/validation/Payload");

    private BeanValidation() {}
}
