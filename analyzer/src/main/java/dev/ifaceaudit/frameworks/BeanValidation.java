package dev.ifaceaudit.frameworks;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The types of Bean Validation that tell when a constraint holds, under both of their package names. */
public final class BeanValidation {
    /** The group that is validated where none is named. */
    public static final Set<String> DEFAULT_GROUP =
            Set.of("jakarta/validation/groups/Default", "javax/validation/groups/Default");

    /** Besides its groups, a constraint names only subtypes of this. */
    public static final Set<String> PAYLOAD = Set.of("jakarta/validation/Payload", "javax/validation/Payload");

    private static final Pattern CONSTRAINT = Pattern.compile("(?:jakarta|javax)/validation/constraints/([^/]+)");

    private BeanValidation() {}

    /** Such as {@code Min}, or {@code Min$List} for several of them; null if the annotation is no built-in constraint. */
    public static @Nullable String constraintName(String annotation) {
        Matcher name = CONSTRAINT.matcher(annotation);
        return name.matches() ? name.group(1) : null;
    }
}
