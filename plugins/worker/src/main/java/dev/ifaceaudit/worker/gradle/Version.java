package dev.ifaceaudit.worker.gradle;

import dev.ifaceaudit.build.Line;
import org.jspecify.annotations.Nullable;

/**
 * A version, where a build file spells it out.
 *
 * @param context what stands before it on its line, to tell it from an equal version there; may be empty
 * @param name that of the variable, property or catalog version that it is the value of
 */
record Version(
        String value, Line line, String context, @Nullable String name) {}
