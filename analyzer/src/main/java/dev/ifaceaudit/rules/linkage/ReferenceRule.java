package dev.ifaceaudit.rules.linkage;

import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Linker;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Resolution;
import dev.ifaceaudit.linker.Resolver;
import dev.ifaceaudit.linker.Selection;
import dev.ifaceaudit.linker.Selector;
import dev.ifaceaudit.model.ClassInfo;
import dev.ifaceaudit.model.Descriptor;
import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.JvmError;
import dev.ifaceaudit.model.MemberInfo;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.model.Use;
import dev.ifaceaudit.rules.Locations;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** JVMS 5.4.3 and 6.5: every class and member that code names must resolve, be accessible and be of the right kind. */
final class ReferenceRule {
    /** Up to this version, HotSpot lets any method of a class write its final fields. */
    private static final int LAST_VERSION_WITH_FREE_WRITES = 52;

    private final Linker linker;
    private final ClassUses classUses;
    private final SettledReferences settled;
    private final ConstraintRule constraints;
    private final DisabledMethodRule disabled;
    private final AtomicInteger unchecked = new AtomicInteger();

    ReferenceRule(Linker linker, SettledReferences settled, ConstraintRule constraints) {
        this.constraints = constraints;
        this.settled = settled;
        this.linker = linker;
        this.classUses = new ClassUses(linker);
        this.disabled = new DisabledMethodRule(linker.program().jdk());
    }

    /** The first fault that the JVM would meet at a reference; null if there is none, or none that is certain. */
    @Nullable
    Fault check(Site.Code site) {
        Reference reference = site.reference();
        if (!reference.hasMember() || reference.owner().startsWith("[")) {
            Fault fault = checkClass(site, reference.owner());
            if (fault == null && !reference.hasMember()) {
                settled.passedClass(site);
            }
            if (fault != null || !reference.hasMember()) {
                return fault;
            }
        }
        Resolution resolution = reference.owner().equals(site.type().name())
                ? Resolver.resolveIn(site.type(), reference)
                : linker.resolver().resolve(site.type(), reference);
        if (resolution instanceof Resolution.Found found && linker.access().canAccess(site.type(), found.named())) {
            Fault fault = checkMember(site, found.named(), found.member());
            if (fault == null && disabled.covers(found.member())) {
                // Never settled, since the verdict depends on the release that each caller was built for.
                return disabled.check(site, found.member());
            }
            if (fault == null) {
                settled.passedMember(site, found);
            }
            return fault;
        }
        if (site.type().isOwn()
                && (resolution instanceof Resolution.Unknown || resolution instanceof Resolution.NoClass)) {
            unchecked.incrementAndGet();
        }
        Fault fault = checkClass(site, reference.owner());
        if (fault == null && resolution instanceof Resolution.Absent absent) {
            return missingMember(site, absent.named());
        }
        if (fault == null && resolution instanceof Resolution.WrongKind wrong) {
            String kind = wrong.named().isInterface() ? "an interface, not a class" : "a class, not an interface";
            String problem = ", but " + Names.unqualified(reference.owner()) + " is " + kind;
            return fault(Rule.INCOMPATIBLE_REFERENCE, JvmError.INCOMPATIBLE_CLASS_CHANGE, site, wrong.named(), problem);
        }
        return fault;
    }

    int uncheckedInOwnCode() {
        return unchecked.get();
    }

    private @Nullable Fault checkClass(Site.Code site, String type) {
        String name = Names.elementClass(type);
        LinkedClass found = name == null ? null : linker.program().find(site.type(), name);
        if (found == null) {
            return name != null && linker.program().isAbsent(site.type(), name)
                    ? classUses.missing(site, site.method().asPlace() + " uses", name)
                    : null;
        }
        // HotSpot loads the type of a field for a handle to it, but does not ask for access to that type.
        boolean loadsOnly =
                site.reference().use() == Use.TYPE && site.reference().isHandle();
        if (!loadsOnly && !linker.access().canAccess(site.type(), found)) {
            return classUses.inaccessible(
                    Rule.ILLEGAL_ACCESS, site, site.method().asPlace() + " uses", found);
        }
        if (site.reference().use() == Use.NEW && !found.info().isConcrete()) {
            String message = site.method().asPlace() + " instantiates " + found + ", which is "
                    + (found.isInterface() ? "an interface" : "abstract");
            return Fault.of(
                    Rule.ABSTRACT_INSTANTIATION, JvmError.INSTANTIATION, site, Locations.of(found), found, message);
        }
        return null;
    }

    private @Nullable Fault checkMember(Site.Code site, LinkedClass named, Member member) {
        Reference reference = site.reference();
        Use use = reference.use();
        // HotSpot imposes loader constraints first for a handle to a field, after access for a method, and else last.
        Fault clash = constraints.checkReference(site, named, member);
        if (clash != null && reference.isHandle() && use.isField()) {
            return clash;
        }
        if (!canAccess(site, named, member)) {
            if (isSpentOnNew(site, named)) {
                return null;
            }
            Fault fault = illegal(site, named, member, ", which is " + member.visibility());
            return member.isPrivate() ? fault : Namesakes.explainingPackage(fault, member.owner());
        }
        if (clash != null && use.isCall()) {
            return isSpentOnNew(site, named) ? null : clash;
        }
        if (member.isStatic() != use.isStatic()) {
            JvmError error = reference.isHandle() && use.isField()
                    ? JvmError.ILLEGAL_ACCESS
                    : JvmError.INCOMPATIBLE_CLASS_CHANGE;
            String problem = member.isStatic() ? " on an instance, but it is static" : " as static, but it is not";
            return fault(Rule.INCOMPATIBLE_REFERENCE, error, site, named, problem)
                    .against(member.owner().origin());
        }
        if (member.isFinal() && (use == Use.PUT_FIELD || use == Use.PUT_STATIC) && !mayWriteFinal(site, member)) {
            return illegal(site, named, member, ", which is final");
        }
        Fault across = clash == null && reference.isHandle() ? constraints.checkHandle(site, named, member) : clash;
        if (across != null) {
            return across;
        }
        if (use == Use.INVOKE_SPECIAL && !member.key().isConstructor()) {
            return checkSuperCall(site, named);
        }
        return member.has(Flags.NATIVE) && Resolver.isSignaturePolymorphic(member) ? checkMethodType(site) : null;
    }

    private boolean canAccess(Site.Code site, LinkedClass named, Member member) {
        Reference reference = site.reference();
        // A subclass may call a protected constructor through super, which a handle never does.
        if (reference.isHandle() && member.isProtected() && member.key().isConstructor()) {
            return site.type().sharesPackageWith(member.owner());
        }
        return linker.access().canAccess(site.type(), named, member) || isArrayClone(reference);
    }

    private @Nullable Fault checkSuperCall(Site.Code site, LinkedClass named) {
        LinkedClass superclass = site.type().superclass();
        LinkedClass start =
                superclass != null && !named.isInterface() && superclass.isSubtypeOf(named) ? superclass : named;
        Selection selection = Selector.selectSuper(start, site.reference().member());
        if (selection instanceof Selection.Abstract hole) {
            return fault(
                            Rule.ABSTRACT_SUPER_CALL,
                            JvmError.ABSTRACT_METHOD,
                            site,
                            named,
                            " through super, but it is abstract")
                    .against(hole.method().owner().origin());
        }
        return selection instanceof Selection.Conflict
                ? fault(
                        Rule.CONFLICTING_DEFAULTS,
                        JvmError.INCOMPATIBLE_CLASS_CHANGE,
                        site,
                        named,
                        " through super, where two default methods conflict")
                : null;
    }

    /** A signature-polymorphic call builds a method type, and so loads the classes of its descriptor. */
    private @Nullable Fault checkMethodType(Site.Code site) {
        Descriptor descriptor = site.reference().member().descriptor();
        for (int slot = 0; slot <= descriptor.argumentSlots(); slot++) {
            String type = slot < descriptor.argumentSlots() ? descriptor.argumentSlot(slot) : descriptor.resultType();
            Fault fault = type == null ? null : checkClass(site, type);
            if (fault != null) {
                return fault;
            }
        }
        return null;
    }

    private @Nullable Fault missingMember(Site.Code site, LinkedClass named) {
        Reference reference = site.reference();
        if (isSpentOnNew(site, named)) {
            return null;
        }
        Member above = reference.member().isConstructor() ? inheritedConstructor(named, reference.member()) : null;
        if (above != null && !linker.access().canAccess(site.type(), named, above)) {
            String message = site.method().asPlace() + " calls " + Names.member(named.name(), above.key())
                    + ", which only " + above.owner() + " has, as " + above.visibility();
            return Fault.of(Rule.ILLEGAL_ACCESS, JvmError.ILLEGAL_ACCESS, site, Locations.of(above), named, message);
        }
        boolean isField = reference.use().isField();
        Fault fault = fault(
                isField ? Rule.MISSING_FIELD : Rule.MISSING_METHOD,
                isField ? JvmError.NO_SUCH_FIELD : JvmError.NO_SUCH_METHOD,
                site,
                named,
                whatIsThere(named, reference.member()));
        // A class agrees with its own jar, so a member that it lacks was inherited from another.
        Origin own = site.type().origin();
        return named.origin() != own || reference.member().isConstructor()
                ? fault
                : named.supertypes().stream()
                        .filter(type -> type.origin() != own && !type.name().equals(ClassInfo.OBJECT))
                        .min(Comparator.comparing(LinkedClass::isJdk))
                        .map(type -> fault.against(type.origin()))
                        .orElse(fault);
    }

    /** HotSpot looks for a constructor in superclasses too, and checks access before it refuses one found there. */
    private static @Nullable Member inheritedConstructor(LinkedClass named, MemberKey key) {
        Member found = null;
        for (LinkedClass type = named.superclass(); type != null && found == null; type = type.superclass()) {
            found = type.declaredMethod(key);
        }
        return found;
    }

    /** Java's notation hides the type that the JVM also matches by, so a change of it alone has to be spelled out. */
    private static String whatIsThere(LinkedClass named, MemberKey wanted) {
        Descriptor descriptor = wanted.descriptor();
        for (LinkedClass type : wanted.isConstructor() ? List.of(named) : named.hierarchy()) {
            for (MemberInfo member :
                    descriptor.isMethod() ? type.info().methods() : type.info().fields()) {
                // JVMS 5.4.3.3: resolution passes over the static and private methods of a superinterface.
                boolean passedOver = descriptor.isMethod()
                        && type != named
                        && type.isInterface()
                        && member.has(Flags.STATIC | Flags.PRIVATE);
                if (!passedOver
                        && member.name().equals(wanted.name())
                        && member.descriptor().parameters().equals(descriptor.parameters())
                        && !member.key().equals(wanted)) {
                    return (descriptor.isMethod() ? ", which returns " : ", whose type is ")
                            + Names.typeOf(member.descriptor().result()) + ", not " + Names.typeOf(descriptor.result());
                }
            }
        }
        return ", which does not exist";
    }

    /** Where {@code new} has already failed on an abstract class, its constructor is never looked at. */
    private static boolean isSpentOnNew(Site.Code site, LinkedClass named) {
        return site.reference().member().isConstructor()
                && !site.reference().isHandle()
                && !named.info().isConcrete()
                && !(site.method().key().isConstructor() && named == site.type().superclass());
    }

    private static boolean isArrayClone(Reference reference) {
        return reference.owner().startsWith("[") && reference.member().name().equals("clone");
    }

    private static boolean mayWriteFinal(Site.Code site, Member field) {
        String initializer = field.isStatic() ? MemberKey.INITIALIZER : MemberKey.CONSTRUCTOR;
        return site.type() == field.owner()
                && !site.reference().isHandle()
                && (site.type().info().majorVersion() <= LAST_VERSION_WITH_FREE_WRITES
                        || site.method().key().name().equals(initializer));
    }

    private static Fault illegal(Site.Code site, LinkedClass named, Member member, String problem) {
        return fault(Rule.ILLEGAL_ACCESS, JvmError.ILLEGAL_ACCESS, site, named, problem)
                .against(member.owner().origin());
    }

    private static Fault fault(Rule rule, JvmError error, Site.Code site, LinkedClass named, String problem) {
        Reference reference = site.reference();
        return Fault.of(rule, error, site, Locations.of(named, reference.member()), named, describe(site) + problem);
    }

    static String describe(Site.Code site) {
        Reference reference = site.reference();
        String verb = switch (reference.use()) {
            case GET_FIELD, GET_STATIC -> " reads ";
            case PUT_FIELD, PUT_STATIC -> " writes ";
            default -> reference.isHandle() ? " refers to " : " calls ";
        };
        return site.method().asPlace() + verb + Names.member(reference.owner(), reference.member());
    }
}
