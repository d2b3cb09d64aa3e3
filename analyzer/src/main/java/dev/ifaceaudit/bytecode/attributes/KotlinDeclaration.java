package dev.ifaceaudit.bytecode.attributes;

import dev.ifaceaudit.model.MemberKey;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A declaration as Kotlin's source has it.
 *
 * @param annotations the internal names of their classes
 * @param type a function's result, a property's type, or what an alias stands for
 * @param keys the methods and the field that the compiler may have made of it: a property has its getter first, then its
 *     setter. A companion's field lies in the class around it
 * @param setter null unless it is a {@code var}
 */
public record KotlinDeclaration(
        Kind kind,
        String name,
        Visibility visibility,
        Set<Trait> traits,
        Set<String> annotations,
        List<KotlinType.Variable> variables,
        @Nullable KotlinType receiver,
        List<Parameter> parameters,
        KotlinType type,
        List<MemberKey> keys,
        @Nullable Setter setter) {

    /** What is declared. */
    public enum Kind {
        CLASS,
        CONSTRUCTOR,
        FUNCTION,
        PROPERTY,
        TYPE_ALIAS
    }

    /** Who can use it outside its module. */
    public enum Visibility {
        PRIVATE,
        INTERNAL,
        /** Internal, but public inline functions use it, and so the clients into which they are inlined. */
        PUBLISHED,
        PROTECTED,
        PUBLIC;

        public boolean isNameable() {
            return this == PROTECTED || this == PUBLIC;
        }
    }

    /** A modifier, or what an annotation makes of a declaration. */
    public enum Trait {
        OPEN,
        ABSTRACT,
        SEALED,
        DATA,
        VALUE,
        FUN,
        PRIMARY,
        OPERATOR,
        INFIX,
        INLINE,
        SUSPEND,
        CONST,
        /** Deprecated, and any use is an error. */
        ERROR,
        /** Deprecated, and out of the compiler's sight. */
        HIDDEN,
        /** An annotation class whose bearers cannot be used without opting in. */
        REQUIRES_OPT_IN
    }

    /**
     * A parameter of a function or constructor.
     *
     * @param inlined whether a lambda that is passed for it may return from its caller
     */
    public record Parameter(String name, KotlinType type, boolean hasDefault, boolean vararg, boolean inlined) {}

    /** A property's setter, which has no method if clients write the field. */
    public record Setter(Visibility visibility, @Nullable MemberKey key) {}

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    public boolean isReified() {
        return variables.stream().anyMatch(KotlinType.Variable::reified);
    }

    /** Whether the Kotlin source of a client can use it. */
    public boolean isUsable() {
        return visibility.isNameable() && !has(Trait.ERROR) && !has(Trait.HIDDEN);
    }

    public Visibility visibilityOf(MemberKey key) {
        return setter != null && key.equals(setter.key()) ? setter.visibility() : visibility;
    }
}
