package dev.ifaceaudit.linker.reach;

import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the analysis has found out about one class so far. */
final class TypeState {
    final LinkedClass type;

    /** By method index; null where a method is unreached. */
    final @Nullable Step[] methods;

    /** The methods that a framework or the JDK may call, for which no call site can vouch. */
    final BitSet calledFromOutside = new BitSet(0);

    /** The methods that reached code calls on this static type, and from where. */
    final Map<Member, Step> calls = new LinkedHashMap<>(0);

    /** The instantiated subtypes that a call on this type may have to be dispatched for. */
    final List<LinkedClass> receivers = new ArrayList<>(0);

    @Nullable
    Step initialized;

    @Nullable
    Step instantiated;

    boolean named;
    boolean inspected;

    TypeState(LinkedClass type) {
        this.type = type;
        this.methods = new Step[type.info().methods().size()];
    }
}
