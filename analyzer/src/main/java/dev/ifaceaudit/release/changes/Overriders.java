package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.model.JavaType;
import dev.ifaceaudit.model.JavaType.ArrayType;
import dev.ifaceaudit.model.JavaType.ClassType;
import dev.ifaceaudit.model.JavaType.Variable;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.TypeParameter;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Whether a method that was written to override an old one still overrides the new (JLS 8.4.2, 8.4.8.3). */
final class Overriders {
    private Overriders() {}

    /** An overrider repeats the old signature or its erasure. It must be the new signature, or the erasure of that. */
    static boolean keepSignature(Seen old, Seen now) {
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

    static boolean keepResult(TypePair pair, Seen old, Seen now) {
        JavaType wanted = now.type().result();
        if (old.type().typeParameters().size() != now.type().typeParameters().size()) {
            wanted = pair.after().generics().erasure(wanted, now.type().typeParameters());
        }
        return new Conversions(pair, old.type().typeParameters())
                .isReturnable(old.type().result(), wanted);
    }

    static boolean haveSameSignature(Seen old, Seen now) {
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
    static Set<MemberKey> compiledFor(Release release, TypeView view, Seen method) {
        Set<MemberKey> keys = new HashSet<>(Set.of(method.key()));
        for (Seen overridden : view.allMethods(method.key().name())) {
            if (overridden.erasure().equals(method.erasure())) {
                keys.add(overridden.key());
            }
        }
        StringBuilder descriptor = new StringBuilder("(");
        method.erasure().forEach(parameter -> descriptor.append(descriptorOf(parameter)));
        descriptor
                .append(')')
                .append(descriptorOf(release.generics()
                        .erasure(method.type().result(), method.type().typeParameters())));
        keys.add(MemberKey.of(method.key().name(), descriptor.toString()));
        return keys;
    }

    private static String descriptorOf(JavaType erased) {
        if (erased instanceof ArrayType array) {
            return "[" + descriptorOf(array.component());
        } else if (erased instanceof ClassType named) {
            return "L" + named.name() + ";";
        }
        String keyword = erased.toString();
        return keyword.equals("boolean")
                ? "Z"
                : keyword.equals("long") ? "J" : keyword.substring(0, 1).toUpperCase(Locale.ROOT);
    }
}
