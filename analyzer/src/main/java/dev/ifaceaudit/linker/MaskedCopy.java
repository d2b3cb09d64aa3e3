package dev.ifaceaudit.linker;

import dev.ifaceaudit.input.Entry;
import dev.ifaceaudit.input.Origin;

/** A class file that the JVM never sees, because an earlier entry of the class path defines its name. */
public record MaskedCopy(Definition winner, Origin origin, Entry entry) {}
