package dev.ifaceaudit.bytecode.attributes;

import java.util.List;
import java.util.Map;

/**
 * What Kotlin's metadata says about a class, where its flags say otherwise: to the JVM, {@code internal} is public.
 *
 * @param internal whether the class is internal or private
 * @param facade whether it only holds the top-level declarations of files
 * @param members by name and descriptor, whether each declared member is internal or private
 * @param delegates the classes whose metadata describes further members: a companion, or the parts of a facade
 */
public record KotlinFacts(
        boolean internal, boolean sealed, boolean facade, Map<String, Boolean> members, List<String> delegates) {

    public static final KotlinFacts NONE = new KotlinFacts(false, false, false, Map.of(), List.of());
}
