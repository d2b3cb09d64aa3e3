package dev.ifaceaudit.reach;

import dev.ifaceaudit.bytecode.ClassFile;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.Reference;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The references that a method resolves on every path. That takes reading it again, so each is asked once. For one thread. */
public final class InevitableUses {
    private final Map<Member, Set<Reference>> known = new HashMap<>();
    private @Nullable LinkedClass lastOwner;
    private @Nullable ClassFile lastFile;

    Set<Reference> in(Member method) {
        return known.computeIfAbsent(
                method, key -> fileOf(key.owner()).codeOf(key.key()).inevitableReferences());
    }

    /** Methods of one class often come in a row. */
    private ClassFile fileOf(LinkedClass owner) {
        if (lastFile == null || owner != lastOwner) {
            lastOwner = owner;
            lastFile = owner.readAgain();
        }
        return lastFile;
    }
}
