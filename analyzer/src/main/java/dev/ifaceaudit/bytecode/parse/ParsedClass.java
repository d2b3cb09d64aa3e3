package dev.ifaceaudit.bytecode.parse;

import dev.ifaceaudit.model.ClassInfo;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of reading a class file.
 *
 * @param info null if the file is damaged
 * @param damage what is wrong with the file, as a clause; empty if it was read
 * @param majorVersion 0 if this is no class file
 * @param preview whether it depends on the preview features of its version
 */
public record ParsedClass(@Nullable ClassInfo info, String damage, int majorVersion, boolean preview) {}
