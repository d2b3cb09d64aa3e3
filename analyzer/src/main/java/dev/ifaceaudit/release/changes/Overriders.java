package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.generics.MemberView;
import dev.ifaceaudit.generics.TypeView;
import dev.ifaceaudit.model.JavaType;
import dev.ifaceaudit.model.JavaType.ArrayType;
import dev.ifaceaudit.model.JavaType.Variable;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.TypeParameter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Whether a method that was written to override an old one still overrides the new (JLS 8.4.2, 8.4.8.3). */
final class Overriders {
    private Overriders() {}

    /** An overrider repeats the old signature or its erasure. It must be the new signature, or the erasure of that. */
    static boolean keepSignature(MemberView old, MemberView now) {
        return old.erasure().equals(now.erasure())
                && (haveSameSignature(old, now)
                        || (old.type().typeParameters().isEmpty()
                                && old.type().parameters().equals(now.erasure())
                                && now.type().parameters().stream().noneMatch(Overriders::dependsOnSubclass)));
    }

    /** A class's variable is erased only after the overrider's class has given it a value. */
    private static boolean dependsOnSubclass(JavaType parameter) {
        return parameter instanceof ArrayType array
                ? dependsOnSubclass(array.component())
                : parameter instanceof Variable variable && !variable.owner().equals(Variable.OF_METHOD);
    }

    static boolean keepResult(TypePair pair, MemberView old, MemberView now) {
        JavaType wanted = now.type().result();
        if (old.type().typeParameters().size() != now.type().typeParameters().size()) {
            wanted = pair.after().generics().erasure(wanted, now.type().typeParameters());
        }
        return new Conversions(pair, old.type().typeParameters())
                .isReturnable(old.type().result(), wanted);
    }

    static boolean haveSameSignature(MemberView old, MemberView now) {
        List<TypeParameter> was = old.type().typeParameters();
        List<TypeParameter> is = now.type().typeParameters();
        return old.type().parameters().equals(now.type().parameters()) && haveSameBounds(was, is);
    }

    static boolean haveSameBounds(List<TypeParameter> was, List<TypeParameter> is) {
        boolean same = was.size() == is.size();
        for (int i = 0; same && i < was.size(); i++) {
            List<JavaType> old = was.get(i).bounds();
            List<JavaType> now = is.get(i).bounds();
            same = old.containsAll(now) && now.containsAll(old);
        }
        return same;
    }

    /** The methods in an overrider's class file: its own, and a bridge for each other descriptor that it overrides. */
    static Set<MemberKey> compiledFor(Release release, TypeView view, MemberView method) {
        Set<MemberKey> keys = new HashSet<>(Set.of(method.key()));
        for (MemberView overridden : view.allMethods(method.name())) {
            if (overridden.erasure().equals(method.erasure())) {
                keys.add(overridden.key());
            }
        }
        keys.add(MemberKey.of(method.name(), release.generics().descriptorOf(method.type())));
        return keys;
    }
}
