package dev.ifaceaudit.reach;

import dev.ifaceaudit.linker.CallIndex;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Linker;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.linker.Resolver;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.model.Reference;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What any code, reached or not, uses within a handler of a linkage error. That is little, and all else is known to be
 * unguarded without a call graph. It errs towards "may", so it need not tell loaders apart.
 */
public final class GuardedUses {
    private final Program program;
    private final Resolver resolver;
    private final CallIndex calls;
    private final Set<String> loads = new HashSet<>();

    public GuardedUses(Linker linker) {
        this.program = linker.program();
        this.resolver = linker.resolver();
        List<Reference> guarded = new ArrayList<>();
        for (LinkedClass type : program.classes()) {
            type.info().methods().collectGuarded(guarded);
        }
        guarded.forEach(reference -> addLoad(Names.elementClass(reference.owner())));
        this.calls = new CallIndex(guarded);
    }

    /** False if no guarded use leads straight to the method. */
    public boolean mayEnter(Member method) {
        if (method.key().name().equals(MemberKey.INITIALIZER)) {
            return mayLoad(method.owner().name());
        }
        for (Reference call : calls.callsOf(method.key())) {
            if (resolver.mayLandOn(call, method)) {
                return true;
            }
        }
        return false;
    }

    boolean mayLoad(String className) {
        return loads.contains(className);
    }

    private void addLoad(@Nullable String className) {
        if (className != null && loads.add(className) && !program.jdk().hides(className)) {
            program.copiesOf(className)
                    .forEach(type -> type.info().directSupertypes().forEach(this::addLoad));
        }
    }
}
