package dev.ifaceaudit.severity;

import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.Body;
import dev.ifaceaudit.model.JvmError;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.model.Use;
import dev.ifaceaudit.reach.Reachability;
import dev.ifaceaudit.rules.linkage.Fault;
import dev.ifaceaudit.rules.linkage.Site;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A library loads a class by name, within a catch, and does without it if that fails. FreeMarker picks its XPath
 * engine so. A class that is sure to fail there never has an instance, so none of its faults is met.
 */
final class ReflectiveLoads {
    /** Unlike its overloads and {@code loadClass}, this one always initializes the class. */
    private static final MemberKey FOR_NAME = MemberKey.of("forName", "(Ljava/lang/String;)Ljava/lang/Class;");

    private final Supplier<Reachability> reach;

    /** By class, an error that its loading, verification or static initializer throws. */
    private final Map<String, JvmError> ofInitializing = new HashMap<>();

    private final Map<String, JvmError> ofConstructing = new HashMap<>();
    private final Map<LinkedClass, Boolean> failed = new HashMap<>();

    ReflectiveLoads(Supplier<Reachability> reach, List<Fault> faults) {
        this.reach = reach;
        for (Fault fault : faults) {
            Site site = fault.site();
            LinkedClass type = site.type();
            if (type == null) {
                continue;
            }
            if (site instanceof Site.Load
                    || site instanceof Site.Verification
                    || escapes(fault, MemberKey.STATIC_INITIALIZER)) {
                ofInitializing.putIfAbsent(type.name(), fault.error());
            } else if (escapes(fault, MemberKey.NO_ARGUMENT_CONSTRUCTOR)) {
                ofConstructing.putIfAbsent(type.name(), fault.error());
            }
        }
    }

    /** Whether a class, or the one that it is nested in, fails when it is loaded by name, and that is caught. */
    boolean failsUnderGuard(LinkedClass type) {
        LinkedClass outer = type.outer();
        return failed.computeIfAbsent(type, this::fails)
                || (outer != null && failed.computeIfAbsent(outer, this::fails));
    }

    private boolean fails(LinkedClass type) {
        JvmError early = errorOfInitializing(type);
        JvmError error = early != null ? early : ofConstructing.get(type.name());
        Predicate<Reference> initializes = call -> call.member().name().equals("newInstance")
                || (early != null && call.member().equals(FOR_NAME));
        return error != null && error.isIn(reach.get().guardAroundReflectiveLoadsOf(type, initializes));
    }

    /** Its own, or that of a class that its static initializer instantiates. */
    private @Nullable JvmError errorOfInitializing(LinkedClass type) {
        JvmError own = ofInitializing.get(type.name());
        Member initializer = type.declaredMethod(MemberKey.STATIC_INITIALIZER);
        if (own != null || initializer == null) {
            return own;
        }
        Body body = initializer.method().body();
        for (int i = 0; i < body.size(); i++) {
            Reference reference = body.reference(i);
            JvmError error = reference.use() == Use.NEW ? ofInitializing.get(reference.owner()) : null;
            if (error != null && !error.isIn(body.guard(i))) {
                return error;
            }
        }
        return null;
    }

    private static boolean escapes(Fault fault, MemberKey method) {
        return fault.site() instanceof Site.Code code
                && code.method().key().equals(method)
                && !fault.error().isIn(code.guard());
    }
}
