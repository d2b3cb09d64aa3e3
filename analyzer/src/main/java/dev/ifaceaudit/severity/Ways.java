package dev.ifaceaudit.severity;

import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Linker;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.reach.CallChain;
import dev.ifaceaudit.reach.CallingContext;
import dev.ifaceaudit.reach.EveryPath;
import dev.ifaceaudit.reach.InevitableUses;
import dev.ifaceaudit.reach.Reachability;
import dev.ifaceaudit.rules.linkage.Fault;
import dev.ifaceaudit.rules.linkage.Site;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a program gets to a fault: by some way in its call graph, or on every path. For one thread. */
public final class Ways {
    private final Linker linker;
    private final Supplier<Reachability> reach;
    private final InevitableUses inevitable = new InevitableUses();
    private @Nullable EveryPath ofMain;
    private @Nullable EveryPath ofOwnCode;

    Ways(Linker linker, Supplier<Reachability> reach) {
        this.linker = linker;
        this.reach = reach;
    }

    /** How the program gets to a fault; null if it does not. */
    public @Nullable CallingContext contextOf(Fault fault) {
        return contextIn(reach.get(), fault);
    }

    @Nullable
    CallingContext contextIn(Reachability reached, Fault fault) {
        Site site = fault.site();
        boolean interfaceOnly = fault.rule() == Rule.INACCESSIBLE_IMPLEMENTATION;
        if (site instanceof Site.Code code) {
            return reached.of(code.method());
        } else if (site instanceof Site.Verification verification) {
            return reached.verificationOf(verification.type());
        } else if (site instanceof Site.Load load) {
            return isMetInLinking(fault)
                    ? reached.verificationOf(load.type())
                    : reached.loadOf(load.type().definition());
        } else if (site instanceof Site.ClassFile file) {
            return reached.loadOf(file.definition());
        } else if (site instanceof Site.Refused refused) {
            List<LinkedClass> rivals = refused.rivals();
            boolean contested = rivals.isEmpty() || rivals.get(0).isOwn() || firstLoadOf(rivals, reached) != null;
            return contested ? firstLoadOf(refused.classes(), reached) : null;
        } else if (site instanceof Site.Signature signature) {
            return new CallingContext(signature.way(), 0);
        } else if (site instanceof Site.Call call) {
            return reached.isInstantiated(call.type())
                    ? reached.callOn(call.type(), call.declaration().key(), interfaceOnly)
                    : null;
        } else if (site instanceof Site.OfLambda lambda) {
            CallingContext creation = reached.of(lambda.holder());
            Member called = lambda.declaration();
            return creation == null || called == null
                    ? creation
                    : reached.callOn(
                            linker.program().classOf(lambda.type(), lambda.lambda()), called.key(), interfaceOnly);
        }
        return reached.lookupOf(Objects.requireNonNull(fault.examined()));
    }

    /** The least guarded load of any of some classes. */
    private static @Nullable CallingContext firstLoadOf(List<LinkedClass> classes, Reachability reached) {
        return classes.stream()
                .flatMap(type -> Stream.ofNullable(reached.loadOf(type.definition())))
                .min(Comparator.comparingInt(context -> Integer.bitCount(context.guard())))
                .orElse(null);
    }

    /** How every path from an own main method gets to a fault; null if one may not. */
    @Nullable
    CallChain fromMain(Fault fault) {
        if (ofMain == null) {
            ofMain = EveryPath.fromMain(linker, reach, inevitable);
        }
        return wayTo(fault, ofMain);
    }

    @Nullable
    CallChain fromOwnCode(Fault fault) {
        if (ofOwnCode == null) {
            ofOwnCode = EveryPath.fromOwnCode(linker, reach, inevitable);
        }
        return wayTo(fault, ofOwnCode);
    }

    private static @Nullable CallChain wayTo(Fault fault, EveryPath paths) {
        Site site = fault.site();
        if (site instanceof Site.Code code) {
            return paths.toUse(code.method(), code.reference());
        } else if (site instanceof Site.Verification verification) {
            return paths.toVerification(verification.type());
        } else if (site instanceof Site.Load load) {
            return isMetInLinking(fault)
                    ? paths.toVerification(load.type())
                    : paths.toLoad(load.type().definition());
        } else if (site instanceof Site.ClassFile file) {
            return paths.toLoad(file.definition());
        }
        return site instanceof Site.Call call
                ? paths.toFailedCall(call.type(), call.declaration().key())
                : null;
    }

    /** The JVM ties a class's methods to those of its supertypes when it links the class, which is later than loading. */
    private static boolean isMetInLinking(Fault fault) {
        return fault.rule() == Rule.LOADER_CONSTRAINT;
    }
}
