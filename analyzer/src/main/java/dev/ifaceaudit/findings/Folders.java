package dev.ifaceaudit.findings;

import org.jspecify.annotations.Nullable;

/**
 * What a person should call the two sides of a finding where they are class folders, such as {@code
 * core/target/classes/}. It depends on where the folders lie, so no stored report holds it.
 *
 * @param subject null unless the subject's origin is a folder
 * @param other null unless what it conflicts with is a folder
 */
public record Folders(@Nullable String subject, @Nullable String other) {
    public static final Folders NONE = new Folders(null, null);
}
