package dev.ifaceaudit.linker;

import dev.ifaceaudit.model.ClassInfo;
import dev.ifaceaudit.model.FieldInfo;
import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.model.Reference;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Resolves references to fields and methods. Lookup stops at the first match, usable or not. */
public final class Resolver {
    private static final Resolution NO_CLASS = new Resolution.NoClass();
    private static final String ANY_ARGUMENTS = "([Ljava/lang/Object;)";

    private final Program program;

    Resolver(Program program) {
        this.program = program;
    }

    /** The member that a reference resolves to in the application's loader, if any. */
    public @Nullable Member memberOf(Reference reference) {
        return reference.hasMember() && resolve(reference) instanceof Resolution.Found found ? found.member() : null;
    }

    /** The member that a reference in the code of a class resolves to, if any. */
    public @Nullable Member memberOf(LinkedClass from, Reference reference) {
        return reference.hasMember() && resolve(from, reference) instanceof Resolution.Found found
                ? found.member()
                : null;
    }

    /** In the application's loader. The reference may be one of another program, such as a consumer's against a new release. */
    public Resolution resolve(Reference reference) {
        LinkedClass named = program.find(namedBy(reference));
        return named == null ? NO_CLASS : resolveIn(named, reference);
    }

    public Resolution resolve(LinkedClass from, Reference reference) {
        LinkedClass named = program.find(from, namedBy(reference));
        return named == null ? NO_CLASS : resolveIn(named, reference);
    }

    /** Whether a call in the code of a class resolves to a method, or may be dispatched to it. */
    public boolean mayLandOn(LinkedClass from, Reference call, Member method) {
        return mayLandOn(resolve(from, call), call, method);
    }

    /** The same from any loader. */
    public boolean mayLandOn(Reference call, Member method) {
        for (LinkedClass named : program.copiesOf(namedBy(call))) {
            if (mayLandOn(resolveIn(named, call), call, method)) {
                return true;
            }
        }
        return false;
    }

    private static boolean mayLandOn(Resolution resolution, Reference call, Member method) {
        return resolution instanceof Resolution.Found found
                && (found.member().equals(method)
                        || (call.use().isDispatched() && method.owner().isSubtypeOf(found.named())));
    }

    private static String namedBy(Reference reference) {
        return reference.owner().startsWith("[") ? ClassInfo.OBJECT : reference.owner();
    }

    /** Resolves a reference whose named class is at hand. */
    public static Resolution resolveIn(LinkedClass named, Reference reference) {
        if (reference.use().isCall() && reference.isOnInterface() != named.isInterface()) {
            return new Resolution.WrongKind(named);
        }
        MemberKey key = reference.member();
        Member member = reference.use().isField() ? field(named, key) : method(named, key);
        if (member != null) {
            return new Resolution.Found(named, member);
        }
        return named.isComplete() || key.isConstructor() ? new Resolution.Absent(named) : new Resolution.Unknown(named);
    }

    /** JVMS 5.4.3.2: a class, then its interfaces, then its superclass. */
    public static @Nullable Member field(LinkedClass named, MemberKey key) {
        for (LinkedClass type = named; type != null; type = type.superclass()) {
            Member found = declaredField(type, key);
            for (int i = 0; found == null && i < type.interfaces().size(); i++) {
                found = interfaceField(type.interfaces().get(i), key);
            }
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    /** JVMS 5.4.3.3 for a class, 5.4.3.4 for an interface. */
    public static @Nullable Member method(LinkedClass named, MemberKey key) {
        if (key.isSpecial()) {
            return named.declaredMethod(key);
        }
        for (LinkedClass type = named; type != null; type = type.superclass()) {
            Member found = type.declaredMethod(key);
            if (found == null && type.packageName().equals("java/lang/invoke")) {
                found = signaturePolymorphic(type, key.name());
            }
            // An interface takes only the public instance methods of Object.
            if (found != null && (type == named || !named.isInterface() || (found.isPublic() && !found.isStatic()))) {
                return found;
            }
        }
        List<Member> candidates = Selector.mostSpecific(named, key);
        for (Member candidate : candidates) {
            if (!candidate.isAbstract()) {
                return candidate;
            }
        }
        return candidates.isEmpty() ? null : candidates.get(0);
    }

    /** JVMS 2.9.3: such a method accepts any descriptor. */
    public static boolean isSignaturePolymorphic(Member member) {
        String owner = member.owner().name();
        return member.has(Flags.NATIVE)
                && member.has(Flags.VARARGS)
                && (owner.equals("java/lang/invoke/MethodHandle") || owner.equals("java/lang/invoke/VarHandle"))
                && member.key().descriptor().text().startsWith(ANY_ARGUMENTS);
    }

    private static @Nullable Member signaturePolymorphic(LinkedClass type, String name) {
        for (MethodInfo method : type.info().methods()) {
            if (method.name().equals(name) && isSignaturePolymorphic(new Member(type, method))) {
                return new Member(type, method);
            }
        }
        return null;
    }

    /** An interface lists its supertypes depth first, which is the order of the search. */
    private static @Nullable Member interfaceField(LinkedClass type, MemberKey key) {
        Member found = declaredField(type, key);
        List<LinkedClass> supertypes = type.supertypes();
        for (int i = 0; found == null && i < supertypes.size(); i++) {
            found = declaredField(supertypes.get(i), key);
        }
        return found;
    }

    private static @Nullable Member declaredField(LinkedClass type, MemberKey key) {
        FieldInfo field = type.info().fields().find(key);
        return field == null ? null : new Member(type, field);
    }
}
