package dev.ifaceaudit.query;

import dev.ifaceaudit.generics.Overriding;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Selection;
import dev.ifaceaudit.linker.Selector;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.model.Use;
import dev.ifaceaudit.query.Overview.Cell;
import dev.ifaceaudit.rules.Semantics;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Says whose code runs when a method is called on a class. What a compiler puts in between does not count. */
final class Dispatch {
    private static final Cell MISSING = new Cell(State.MISSING, null, null);
    private static final Cell UNKNOWN = new Cell(State.UNKNOWN, null, null);
    private static final int MOST_BRIDGES = 16;

    private final Semantics semantics;
    private final Forwarders forwarders;

    Dispatch(Semantics semantics) {
        this.semantics = semantics;
        this.forwarders = new Forwarders(semantics);
    }

    /** For a class that is a subtype of the one that declares the method. */
    Cell cell(LinkedClass type, Member declaration) {
        return cell(type, declaration, 0);
    }

    /** For a method that is known to be the one that runs. */
    Cell cellOfCode(LinkedClass type, Member method) {
        Member code = forwarders.behind(method);
        LinkedClass author = forwarders.authorOf(code.owner());
        State state = semantics.stubs().isStubEvenInJdk(code)
                ? State.STUB
                : author == type ? State.OWN : author.isInterface() ? State.DEFAULT : State.INHERITED;
        return new Cell(state, author.toString(), null);
    }

    private Cell cell(LinkedClass type, Member declaration, int bridges) {
        Selection selection = Selector.select(type, declaration);
        if (selection instanceof Selection.Conflict conflict) {
            return missing("inherits conflicting defaults from "
                    + conflict.defaults().stream()
                            .map(method -> method.owner().toString())
                            .collect(Collectors.joining(" and ")));
        }
        if (!(selection instanceof Selection.Concrete concrete)) {
            return selection instanceof Selection.Unknown ? UNKNOWN : MISSING;
        }
        if (declaration.owner().isInterface() && !concrete.method().isPublic()) {
            return missing("its method is " + concrete.method().visibility());
        }
        Member method = Overriding.implementationIn(type, declaration);
        if (method == null) {
            return absence(type);
        } else if (method.owner().isInterface() && !type.isComplete()) {
            // The missing supertype could override the default.
            return UNKNOWN;
        }
        // Kotlin's bridges also change the name, as from size() to getSize().
        Reference call = method.method().isBridge() ? callOnItself(method) : null;
        if (call == null) {
            return cellOfCode(type, method);
        }
        Member target = semantics.linker().resolver().memberOf(call);
        return target == null || bridges == MOST_BRIDGES ? absence(type) : cell(type, target, bridges + 1);
    }

    private static @Nullable Reference callOnItself(Member bridge) {
        for (Reference reference : bridge.method().body().references()) {
            boolean isOnItself = reference.use().isDispatched()
                    ? reference.owner().equals(bridge.owner().name())
                    : reference.use() == Use.INVOKE_SPECIAL
                            && reference.owner().equals(bridge.owner().info().superName())
                            && !bridge.owner().hasKnownSuperclasses();
            if (isOnItself) {
                return reference;
            }
        }
        return null;
    }

    private static Cell absence(LinkedClass type) {
        return type.isComplete() ? MISSING : UNKNOWN;
    }

    private static Cell missing(String reason) {
        return new Cell(State.MISSING, null, reason);
    }
}
