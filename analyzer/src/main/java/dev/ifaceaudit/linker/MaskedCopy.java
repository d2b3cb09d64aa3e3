package dev.ifaceaudit.linker;

import dev.ifaceaudit.input.Entry;
import dev.ifaceaudit.input.Origin;

/** A class file that a loader never takes, because it finds another of that name first. */
public record MaskedCopy(Definition winner, Origin origin, Entry entry) {
    public boolean isHiddenByParent() {
        return winner.origin().loader().tier().compareTo(origin.loader().tier()) < 0;
    }
}
