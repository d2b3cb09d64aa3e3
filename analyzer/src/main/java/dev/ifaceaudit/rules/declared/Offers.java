package dev.ifaceaudit.rules.declared;

import dev.ifaceaudit.generics.Generics;
import dev.ifaceaudit.generics.Overriding;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.ClassInfo;
import dev.ifaceaudit.model.MemberInfo;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.rules.Semantics;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Lists the members that a class declares or inherits, as its author sees them: no bridges, and nothing overridden. */
public final class Offers {
    private final Generics generics;
    private final Overriding overriding;

    public Offers(Semantics semantics) {
        this.generics = semantics.generics();
        this.overriding = semantics.overriding();
    }

    /** The members whose names pass a test, the nearest first. */
    public List<Offer> of(LinkedClass type, Predicate<String> name) {
        List<Offer> offers = new ArrayList<>();
        Set<String> signatures = new HashSet<>();
        Set<Member> overridden = new HashSet<>();
        for (LinkedClass owner : nearestFirst(type)) {
            List<MemberInfo> declared = new ArrayList<>(owner.info().fields());
            declared.addAll(owner.info().methods());
            for (MemberInfo info : declared) {
                Member member = new Member(owner, info);
                if (!name.test(info.name()) || !belongsTo(type, member) || overridden.contains(member)) {
                    continue;
                }
                boolean isHidden = owner != type
                        && (info.isPrivate() || (info.isPackagePrivate() && !type.sharesPackageWith(owner)));
                Offer offer = new Offer(
                        member, ImplicitParameters.asWritten(member, generics.typeIn(type, member)), isHidden);
                String signature = info.name() + (offer.isField() ? "" : generics.erasedParameters(offer.type()));
                if (isHidden || signatures.add(signature) || owner == type) {
                    offers.add(offer);
                }
                if (!offer.isField()) {
                    overridden.addAll(overriding.overriddenBy(member));
                }
            }
        }
        return offers;
    }

    /** The instance methods that an implementation inherits from a type, without those that it has only from Object. */
    public List<Offer> methodsOf(LinkedClass type) {
        return of(type, name -> true).stream()
                .filter(offer -> !offer.isField()
                        && !offer.isHidden()
                        && offer.member().method().isVirtual())
                .filter(offer -> offer.member().owner() == type
                        || !offer.member().owner().name().equals(ClassInfo.OBJECT))
                .toList();
    }

    private static boolean belongsTo(LinkedClass type, Member member) {
        MemberInfo info = member.info();
        if (info.isSynthetic() || info.name().equals(MemberKey.INITIALIZER)) {
            return false;
        }
        if (info instanceof MethodInfo method) {
            boolean isNeverInherited = method.key().isConstructor()
                    || (member.owner().isInterface() && !method.isVirtual())
                    || (type.isInterface() && !method.isPublic());
            return !method.isBridge() && (member.owner() == type || !isNeverInherited);
        }
        return true;
    }

    /** A class wins over an interface, and an interface over those that it extends, which have fewer supertypes. */
    private static List<LinkedClass> nearestFirst(LinkedClass type) {
        List<LinkedClass> owners = new ArrayList<>(type.supertypes());
        owners.sort(Comparator.comparing((LinkedClass owner) -> owner.isInterface() != type.isInterface())
                .thenComparingInt(owner -> -owner.supertypes().size()));
        owners.add(0, type);
        return owners;
    }
}
