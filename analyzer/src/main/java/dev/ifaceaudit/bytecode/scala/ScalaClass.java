package dev.ifaceaudit.bytecode.scala;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A class, trait or object as its source declares it. Other types are given by their paths, as {@link ScalaNames} has them.
 *
 * @param outer the class or object that it is a member of
 * @param variances a plus, a minus or an equals sign for each type parameter
 * @param selfTypes the paths in its self type
 * @param parents the paths of its direct supertypes
 * @param mentions the paths of the type arguments of its parents
 * @param members by their names in bytecode
 */
public record ScalaClass(
        @Nullable String outer,
        Visibility visibility,
        boolean isSealed,
        boolean isObject,
        boolean isSynthetic,
        String variances,
        Set<String> selfTypes,
        List<String> parents,
        Set<String> mentions,
        Map<String, List<ScalaMember>> members) {

    public List<ScalaMember> named(String member) {
        return members.getOrDefault(member, List.of());
    }
}
