package dev.ifaceaudit.bytecode.attributes;

import dev.ifaceaudit.model.MemberKey;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What Kotlin's metadata says about a class.
 *
 * @param header the class's own declaration; null unless it has the role of a class
 * @param subclasses of a sealed class, by their internal names
 * @param delegates the classes whose metadata describes further members: a companion, or the parts of a facade
 * @param holders for the accessors and the field of each property, the method that holds its annotations, if any does
 * @param flaw null, or a clause that says why the facts are missing or may be incomplete
 */
public record KotlinFacts(
        Role role,
        @Nullable KotlinDeclaration header,
        List<KotlinDeclaration> declarations,
        List<KotlinType> supertypes,
        List<String> subclasses,
        List<String> delegates,
        Map<MemberKey, MemberKey> holders,
        @Nullable String flaw) {

    public static final KotlinFacts NONE = unknown(null);

    /** What a class file is for. */
    public enum Role {
        CLASS,
        /** It holds the top-level declarations of one file, or stands for its parts. */
        FACADE,
        /** One file of a facade that several share. */
        PART,
        /** The compiler's own, such as {@code DefaultImpls}. */
        HELPER,
        UNKNOWN
    }

    static KotlinFacts unknown(@Nullable String flaw) {
        return new KotlinFacts(Role.UNKNOWN, null, List.of(), List.of(), List.of(), List.of(), Map.of(), flaw);
    }

    public boolean has(KotlinDeclaration.Trait trait) {
        return header != null && header.has(trait);
    }
}
