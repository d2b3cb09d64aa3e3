package dev.ifaceaudit.rules.linkage;

import dev.ifaceaudit.bytecode.flow.Assignment;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Linker;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.linker.Resolution;
import dev.ifaceaudit.model.Body;
import dev.ifaceaudit.model.ClassInfo;
import dev.ifaceaudit.model.JvmError;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.model.Use;
import dev.ifaceaudit.rules.Locations;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * JVMS 4.10: every reference resolves, but a value has not the type that it is used as. The one-pass reading marks the
 * methods that could be affected; only those get a full analysis, and only what that makes certain is reported.
 */
final class VerifierRule {
    private static final String THROWABLE = "java/lang/Throwable";

    private final Linker linker;
    private final Program program;
    private final ClassUses classUses;

    private enum Fit {
        /** Or it cannot be told. */
        FITS,
        FAILS_VERIFICATION,
        /** The verifier lets anything pass for an interface, and the first call through it fails. */
        FAILS_WHEN_CALLED
    }

    VerifierRule(Linker linker) {
        this.linker = linker;
        this.program = linker.program();
        this.classUses = new ClassUses(linker);
    }

    /** Reports the classes that the verifier would fail to load, and says whether the method needs a full analysis. */
    boolean screenConversion(Member method, Reference conversion, List<Fault> faults) {
        String absent = conversion.use() == Use.CONVERSION
                ? absentClass(method.owner(), conversion.owner(), conversion.expectedType())
                : null;
        if (absent != null) {
            faults.add(
                    classUses.missing(new Site.Verification(method, conversion), method.asPlace() + " uses", absent));
        }
        return fit(method.owner(), conversion.owner(), conversion.expectedType()) != Fit.FITS;
    }

    /** The verifier loads the class of each handler, which has to be a Throwable. */
    void checkCatch(Member method, Reference caught, List<Fault> faults) {
        LinkedClass type = program.find(method.owner(), caught.owner());
        Site site = new Site.Verification(method, caught);
        if (program.isAbsent(method.owner(), caught.owner())) {
            faults.add(classUses.missing(site, method.asPlace() + " catches", caught.owner()));
        } else if (type != null && fit(method.owner(), type.name(), THROWABLE) != Fit.FITS) {
            Location target = Locations.of(Objects.requireNonNull(program.find(THROWABLE)));
            String message = method.asPlace() + " catches " + type + ", which does not extend Throwable";
            faults.add(Fault.of(Rule.NOT_A_SUBTYPE, JvmError.VERIFY, site, target, type, message));
        } else if (type != null && !linker.access().canAccess(method.owner(), type)) {
            faults.add(classUses.inaccessible(
                    Rule.ILLEGAL_ACCESS, new Site.Code(method, caught, 0), method.asPlace() + " catches", type));
        }
    }

    /** JVMS 4.10.1.8: a protected member of a superclass in another package needs a receiver of the current class. */
    boolean needsOwnReceiver(Member method, Reference reference) {
        Use use = reference.use();
        if (use.isStatic()
                || reference.isHandle()
                || !(linker.resolver().resolve(method.owner(), reference) instanceof Resolution.Found found)
                || !found.member().isProtected()) {
            return false;
        }
        LinkedClass current = method.owner();
        Member member = found.member();
        boolean applies = use == Use.INVOKE_SPECIAL
                ? creates(method, reference.owner()) && member.key().isConstructor()
                : true;
        return applies
                && !reference.owner().startsWith("[")
                && found.named() != current
                && current.isSubtypeOf(found.named())
                && !current.isInterface()
                && !current.sharesPackageWith(member.owner());
    }

    /** Analyses some methods of a class in full. */
    void confirm(LinkedClass type, List<Member> methods, List<Fault> faults) {
        Set<MemberKey> keys = new HashSet<>();
        methods.forEach(method -> keys.add(method.key()));
        Map<MemberKey, List<Assignment>> assignments = type.readAgain().assignmentsIn(keys);
        for (Member method : methods) {
            confirm(method, assignments.getOrDefault(method.key(), List.of()), faults);
        }
    }

    private void confirm(Member method, List<Assignment> assignments, List<Fault> faults) {
        Body body = method.method().body();
        for (Assignment assignment : assignments) {
            Fit fit = Assignment.canFail(assignment.actual(), assignment.expected())
                    ? fit(method.owner(), assignment.actual(), assignment.expected())
                    : Fit.FITS;
            if (fit == Fit.FAILS_WHEN_CALLED
                    && (isHeldAsMarker(method, assignment) || FurtherBounds.promise(assignment, method, program))) {
                continue;
            }
            if (fit == Fit.FAILS_VERIFICATION || (fit == Fit.FAILS_WHEN_CALLED && isCertain(method, assignment))) {
                faults.add(notASubtype(method, assignment, fit));
            }
        }
        for (Reference reference : body.references()) {
            if (reference.hasMember()
                    && needsOwnReceiver(method, reference)
                    && hasForeignReceiver(method, reference, assignments)) {
                Resolution.Found found = (Resolution.Found) linker.resolver().resolve(method.owner(), reference);
                String message = method.asPlace() + " uses " + Names.member(reference.owner(), reference.member())
                        + ", which is protected, on an object that is no "
                        + Names.unqualified(method.owner().name());
                Location target = Locations.of(found.named(), reference.member());
                Site site = new Site.Verification(method, reference);
                // The verifier runs first, so this outranks any other fault of the same reference.
                faults.add(
                        0,
                        Fault.of(
                                Rule.ILLEGAL_ACCESS,
                                JvmError.VERIFY,
                                site,
                                target,
                                found.member().owner(),
                                message));
            }
        }
    }

    private boolean hasForeignReceiver(Member method, Reference reference, List<Assignment> assignments) {
        return assignments.stream()
                .filter(use -> use.expected().equals(reference.owner())
                        && reference.member().equals(use.member()))
                .map(use -> program.find(method.owner(), use.actual()))
                .anyMatch(receiver ->
                        receiver != null && receiver.hasKnownSuperclasses() && !receiver.isSubtypeOf(method.owner()));
    }

    /**
     * Compilers other than javac leave out a cast to an interface that they know will succeed, after a test or by their
     * own type system. So it is a fault only if nothing in the method narrows the value, and the classes that it can
     * have at run time do not all implement the interface.
     */
    private boolean isCertain(Member method, Assignment assignment) {
        if (assignment.exact() || assignment.actual().startsWith("[")) {
            return true;
        }
        LinkedClass actual = classOf(method, assignment.actual());
        LinkedClass expected = classOf(method, assignment.expected());
        List<LinkedClass> possible = program.classes().stream()
                .filter(type -> type.info().isConcrete() && type.isSubtypeOf(actual))
                .toList();
        long fitting = possible.stream()
                .filter(type -> !type.isComplete() || type.isSubtypeOf(expected))
                .count();
        boolean narrowed = method.method().body().references().stream()
                .filter(reference -> reference.use() == Use.TYPE)
                .map(reference -> program.find(method.owner(), reference.owner()))
                .anyMatch(tested -> tested != null && tested.isSubtypeOf(expected));
        return !actual.isJdk() && (fitting == 0 || (fitting < possible.size() && !narrowed));
    }

    private Fault notASubtype(Member method, Assignment assignment, Fit fit) {
        LinkedClass actual = classOf(method, assignment.actual());
        LinkedClass expected = classOf(method, assignment.expected());
        String verb = switch (assignment.role()) {
            case PASSED -> " passes a ";
            case STORED -> " stores a ";
            case RETURNED -> " returns a ";
            case THROWN -> " throws a ";
            case RECEIVER -> " uses a ";
        };
        String use = method.asPlace() + verb + Names.binary(assignment.actual()) + " as a "
                + Names.binary(assignment.expected());
        String message = use + ", but in " + actual.origin() + " it does not "
                + (expected.isInterface() ? "implement that interface" : "extend that class");
        Site site = siteOf(method, assignment, fit);
        JvmError error = fit == Fit.FAILS_VERIFICATION ? JvmError.VERIFY : JvmError.INCOMPATIBLE_CLASS_CHANGE;
        Fault fault = Fault.of(Rule.NOT_A_SUBTYPE, error, site, Locations.of(expected), actual, message);
        return Namesakes.explainingSubtype(fault, use + ", but it", actual, expected);
    }

    /** The conversion that the one-pass reading recorded for an assignment carries its line and its guard. */
    private static Site siteOf(Member method, Assignment assignment, Fit fit) {
        Body body = method.method().body();
        int best = 0;
        int bestScore = -1;
        for (int i = 0; i < body.size(); i++) {
            Reference reference = body.reference(i);
            if (reference.use().hasExpectedType()) {
                int score = (reference.expectedType().equals(assignment.expected()) ? 2 : 0)
                        + (reference.owner().equals(assignment.actual()) ? 1 : 0);
                best = score > bestScore ? i : best;
                bestScore = Math.max(score, bestScore);
            }
        }
        return fit == Fit.FAILS_VERIFICATION
                ? new Site.Verification(method, body.reference(best))
                : new Site.Code(method, body.reference(best), body.guard(best));
    }

    private Fit fit(LinkedClass user, String actual, String expected) {
        if (actual.equals(expected) || expected.equals(ClassInfo.OBJECT)) {
            return Fit.FITS;
        }
        if (actual.startsWith("[") || expected.startsWith("[")) {
            String from = Names.componentOf(actual);
            String to = Names.componentOf(expected);
            return from == null || to == null ? Fit.FITS : fit(user, from, to);
        }
        LinkedClass from = program.find(user, actual);
        LinkedClass to = program.find(user, expected);
        if (from == null || to == null || from.isSubtypeOf(to) || !from.isComplete()) {
            return Fit.FITS;
        }
        return to.isInterface() ? Fit.FAILS_WHEN_CALLED : Fit.FAILS_VERIFICATION;
    }

    /** Nothing can be called through an interface without methods. */
    private boolean isHeldAsMarker(Member method, Assignment assignment) {
        LinkedClass type = classOf(method, assignment.expected());
        return assignment.role() != Assignment.Role.RECEIVER
                && type.isComplete()
                && type.hierarchy().stream()
                        .filter(LinkedClass::isInterface)
                        .flatMap(member -> member.info().methods().stream())
                        .noneMatch(MethodInfo::isVirtual);
    }

    /** The verifier loads the expected type and, unless that is an interface, the actual one. */
    private @Nullable String absentClass(LinkedClass user, String actual, String expected) {
        if (actual.equals(expected)) {
            return null;
        }
        if (actual.startsWith("[") || expected.startsWith("[")) {
            String from = Names.componentOf(actual);
            String to = Names.componentOf(expected);
            return from == null || to == null || to.equals(ClassInfo.OBJECT) ? null : absentClass(user, from, to);
        }
        LinkedClass to = program.find(user, expected);
        if (to == null) {
            return program.isAbsent(user, expected) ? expected : null;
        }
        return !to.isInterface() && program.isAbsent(user, actual) ? actual : null;
    }

    private LinkedClass classOf(Member user, String type) {
        return Objects.requireNonNull(program.find(user.owner(), Objects.requireNonNull(Names.elementClass(type))));
    }

    private static boolean creates(Member method, String className) {
        Body body = method.method().body();
        for (int i = 0; i < body.size(); i++) {
            if (body.reference(i).use() == Use.NEW && body.reference(i).owner().equals(className)) {
                return true;
            }
        }
        return false;
    }
}
