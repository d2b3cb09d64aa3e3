package dev.ifaceaudit.generics;

import dev.ifaceaudit.linker.Member;
import java.util.ArrayList;
import java.util.List;

/** The virtual methods of all supertypes of one class, for a caller that asks about many names. */
public final class InheritedMethods {
    private final NameIndex[] supertypes;

    InheritedMethods(NameIndex[] supertypes) {
        this.supertypes = supertypes;
    }

    /** Those that have a name in any letter case, in the order of the supertypes. */
    public List<Member> named(String name) {
        int hash = NameIndex.hash(name);
        List<Member> found = new ArrayList<>(0);
        for (NameIndex supertype : supertypes) {
            if (supertype.mayHave(hash)) {
                supertype.collect(name, hash, found);
            }
        }
        return found;
    }
}
