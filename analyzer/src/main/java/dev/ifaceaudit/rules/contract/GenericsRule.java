package dev.ifaceaudit.rules.contract;

import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.generics.Generics;
import dev.ifaceaudit.generics.Subtyping;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.JavaType;
import dev.ifaceaudit.model.JavaType.ClassType;
import dev.ifaceaudit.model.Language;
import dev.ifaceaudit.model.MemberType;
import dev.ifaceaudit.model.TypeParameter;
import dev.ifaceaudit.rules.DebugInfo;
import dev.ifaceaudit.rules.Semantics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** {@code generic-mismatch}: an override and its declaration agree only after erasure. */
final class GenericsRule implements OverrideRule {
    private static final Breach.Kind BREACH = new Breach.Kind(
            Rule.GENERIC_MISMATCH,
            "Recompile against the declaration; until then a ClassCastException can surface far from here.");

    private final Generics generics;

    /** The supertypes of the one class that an instance checks, as that class sees them. */
    private final Map<LinkedClass, @Nullable ClassType> supertypes = new HashMap<>();

    private @Nullable ClassType self;

    /** An override is held against one declaration after another. */
    private @Nullable Member lastOverride;

    private @Nullable MemberType own;

    GenericsRule(Semantics semantics) {
        this.generics = semantics.generics();
    }

    @Override
    public @Nullable Breach check(Member override, Member declaration) {
        Breach breach = check(override, declaration, isJava(override) && isJava(declaration));
        // Shrinkers strip Kotlin's metadata, which leaves only the name of the source file to tell.
        boolean isDisguised = breach != null && (hasKotlinSource(override) || hasKotlinSource(declaration));
        return isDisguised ? check(override, declaration, false) : breach;
    }

    private @Nullable Breach check(Member override, Member declaration, boolean isJava) {
        String signature = declaration.info().signature();
        // What another compiler checked in one run, it need not have written out in Java's terms.
        if (signature == null
                || (!isJava && override.owner().origin() == declaration.owner().origin())) {
            return null;
        }
        self = self == null ? generics.thisType(override.owner()) : self;
        ClassType declarer = supertypes.get(declaration.owner());
        if (declarer == null) {
            declarer = generics.asSupertype(self, declaration.owner());
            supertypes.put(declaration.owner(), declarer);
        }
        if (declarer == null
                || generics.isRaw(declarer)
                || (signature.equals(override.info().signature()) && keepsNames(declarer, declaration.owner()))) {
            return null;
        }
        if (!override.equals(lastOverride) || own == null) {
            lastOverride = override;
            own = generics.typeOf(override);
        }
        MemberType wanted = generics.typeIn(declarer, declaration);
        if (own.typeParameters().size() != wanted.typeParameters().size()
                || own.parameters().size() != wanted.parameters().size()) {
            return null;
        }
        Subtyping subtyping = new Subtyping(generics, own.typeParameters());
        for (int i = 0; i < own.parameters().size(); i++) {
            JavaType given = own.parameters().get(i);
            JavaType passed = wanted.parameters().get(i);
            if (isComparable(given, passed)
                    && !(subtyping.isSubtype(given, passed) && subtyping.isSubtype(passed, given))
                    && !acceptsErased(given, passed, subtyping)
                    && (isJava || areDistinct(given, passed, subtyping))) {
                String problem = "takes " + given + " where " + declaration.shortName() + " takes " + passed;
                return Breach.ofMethod(BREACH, override, declaration, problem);
            }
        }
        boolean differs = isComparable(own.result(), wanted.result())
                && !subtyping.isSubtypeUnchecked(own.result(), wanted.result())
                && (isJava || areDistinct(own.result(), wanted.result(), subtyping));
        if (!differs) {
            return null;
        }
        String problem =
                "returns " + own.result() + " where " + declaration.shortName() + " returns " + wanted.result();
        return Breach.ofMethod(BREACH, override, declaration, problem);
    }

    /** Whether each variable of a supertype stands for one of the same name, so that equal text means equal types. */
    private boolean keepsNames(ClassType seen, LinkedClass supertype) {
        List<TypeParameter> parameters = generics.signatureOf(supertype).typeParameters();
        boolean keeps =
                seen.outer() == null && parameters.size() == seen.arguments().size();
        for (int i = 0; keeps && i < parameters.size(); i++) {
            keeps = seen.arguments().get(i) instanceof JavaType.Variable variable
                    && variable.name().equals(parameters.get(i).name());
        }
        return keeps;
    }

    /** JLS 8.4.2 lets an override have the erasure of the declaration's signature. */
    private static boolean acceptsErased(JavaType given, JavaType passed, Subtyping subtyping) {
        return !given.anyPart(part ->
                        part instanceof JavaType.Variable || (part instanceof ClassType type && type.isParameterized()))
                && subtyping.isSubtype(passed, given);
    }

    /** Whether two different types are both spelled out in full, and all their classes are known. */
    private boolean isComparable(JavaType first, JavaType second) {
        return !first.equals(second)
                && !(first instanceof JavaType.Primitive || second instanceof JavaType.Primitive)
                && !first.anyPart(this::isVague)
                && !second.anyPart(this::isVague);
    }

    private boolean isVague(JavaType part) {
        if (part instanceof ClassType type) {
            LinkedClass found = generics.program().find(type.name());
            return found == null || !found.isComplete() || generics.isRaw(type);
        }
        return part instanceof JavaType.Variable variable && variable.isUnbound();
    }

    /**
     * Kotlin and Scala declare variance on the class and write wildcards by rules of their own; Scala also writes Object for
     * primitives and for what Java cannot say. So between languages only unrelated classes in one place are a mismatch.
     */
    private boolean areDistinct(JavaType first, JavaType second, Subtyping subtyping) {

        if (!(first.withoutWildcard() instanceof ClassType one)
                || !(second.withoutWildcard() instanceof ClassType other)
                || isBottom(one)
                || isBottom(other)) {
            return false;
        }
        if (!one.name().equals(other.name())) {
            ClassType rawOne = ClassType.raw(one.name());
            ClassType rawOther = ClassType.raw(other.name());
            return !subtyping.isSubtype(rawOne, rawOther) && !subtyping.isSubtype(rawOther, rawOne);
        }
        return IntStream.range(
                        0, Math.min(one.arguments().size(), other.arguments().size()))
                .anyMatch(i ->
                        areDistinct(one.arguments().get(i), other.arguments().get(i), subtyping));
    }

    private static boolean isBottom(ClassType type) {
        return type.name().equals("scala/runtime/Nothing$")
                || type.name().equals("scala/runtime/Null$")
                || type.name().equals("java/lang/Void");
    }

    private static boolean isJava(Member method) {
        return method.owner().info().language() == Language.JAVA;
    }

    private static boolean hasKotlinSource(Member method) {
        return String.valueOf(new DebugInfo().sourceFileOf(method.owner())).endsWith(".kt");
    }
}
