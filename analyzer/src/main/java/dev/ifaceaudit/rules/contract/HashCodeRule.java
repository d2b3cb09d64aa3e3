package dev.ifaceaudit.rules.contract;

import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Resolver;
import dev.ifaceaudit.model.Body;
import dev.ifaceaudit.model.ClassInfo;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.rules.Locations;
import org.jspecify.annotations.Nullable;

/** {@code equals-without-hashcode}: equal objects of a class have different hash codes. */
final class HashCodeRule {
    private static final Breach.Kind BREACH = new Breach.Kind(
            Rule.EQUALS_WITHOUT_HASHCODE,
            "Override hashCode from the same fields, or equal objects get lost in hash sets and maps.");

    static final MemberKey EQUALS = MemberKey.of("equals", "(Ljava/lang/Object;)Z");
    private static final MemberKey HASH_CODE = MemberKey.of("hashCode", "()I");
    private static final MemberKey GET_CLASS = MemberKey.of("getClass", "()Ljava/lang/Class;");

    private HashCodeRule() {}

    static @Nullable Breach check(LinkedClass type) {
        Member equals = type.info().isConcrete() && type.hasKnownSuperclasses() ? Resolver.method(type, EQUALS) : null;
        // The class that it is inherited from has the finding, unless that is abstract and may leave hashCode to
        // subclasses.
        if (equals == null || (equals.owner() != type && equals.owner().info().isConcrete()) || equals.isAbstract()) {
            return null;
        }
        Member hashCode = Resolver.method(type, HASH_CODE);
        if (hashCode == null
                || !hashCode.owner().name().equals(ClassInfo.OBJECT)
                || equals.owner().isJdk()
                || isByIdentity(equals)) {
            return null;
        }
        String has = equals.owner() == type ? "declares equals(Object)" : "takes equals(Object) from " + equals.owner();
        Breach breach = Breach.ofClass(
                BREACH, type, hashCode.owner(), Locations.of(hashCode), has + ", but has the hashCode() of Object");
        return equals.owner() == type ? breach.in(equals) : breach;
    }

    /** It says yes only to the object itself, or leaves the question to its superclass; or it has no answer at all. */
    private static boolean isByIdentity(Member equals) {
        Body body = equals.method().body();
        if (body.has(Body.ONLY_THROWS)) {
            return true;
        }
        return !equals.owner().isJdk()
                && body.references().stream().allMatch(HashCodeRule::readsNoState)
                && !equals.owner().readAgain().codeOf(EQUALS).mayEqualAnother();
    }

    private static boolean readsNoState(Reference reference) {
        return switch (reference.use()) {
            case CONVERSION, TYPE, CLASS_LITERAL -> true;
            case INVOKE_SPECIAL -> reference.member().equals(EQUALS);
            case INVOKE_VIRTUAL -> reference.member().equals(GET_CLASS);
            default -> false;
        };
    }
}
