package dev.ifaceaudit.rules.declared;

import dev.ifaceaudit.config.MemberPattern;
import dev.ifaceaudit.generics.Generics;
import dev.ifaceaudit.generics.Inference;
import dev.ifaceaudit.generics.MemberView;
import dev.ifaceaudit.generics.Subtyping;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.model.JavaType;
import dev.ifaceaudit.model.JavaType.ClassType;
import dev.ifaceaudit.model.MemberType;
import dev.ifaceaudit.model.TypeParameter;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** What a class must have to be like a type. The type's variables take whichever arguments suit the class best. */
public final class Likeness {
    private Likeness() {}

    /**
     * The members of {@code model}, in their order, as patterns for the class under test.
     *
     * @param model with arguments, or raw to have them found
     * @param typesByName the types of the members that the class has under a name
     */
    public static List<MemberPattern> patterns(
            ClassType model, List<MemberView> members, Function<String, List<MemberType>> typesByName, TypeFit fit) {
        Generics generics = fit.generics();
        LinkedClass type = Objects.requireNonNull(generics.program().find(model.name()));
        List<TypeParameter> variables = generics.signatureOf(type).typeParameters();
        ClassType stated =
                variables.isEmpty() || model.isParameterized() ? model : generics.asSupertype(fit.self(), type);
        if (stated != null) {
            return patterns(stated, members, generics);
        }
        Inference inference = fit.inference();
        for (MemberView member : members) {
            typesByName.apply(member.name()).stream()
                    .filter(other -> other.parameters().size()
                            == member.type().parameters().size())
                    .forEach(other -> inference.match(member.type(), other));
        }
        List<MemberPattern> best = patterns(model, members, generics);
        long most = -1;
        for (List<JavaType> arguments : inference.solutions(type.name(), variables)) {
            List<MemberPattern> patterns = patterns(new ClassType(type.name(), arguments, null), members, generics);
            long met = patterns.stream()
                    .filter(pattern -> typesByName.apply(pattern.name()).stream()
                            .anyMatch(other -> fit.differences(pattern, other).isEmpty()))
                    .count();
            if (met > most
                    && Inference.isWithinBounds(
                            type.name(), variables, arguments, new Subtyping(generics, List.of()))) {
                best = patterns;
                most = met;
            }
        }
        return best;
    }

    /** Finds the types of members by name. */
    public static Function<String, List<MemberType>> byName(MembersByName members) {
        return name -> members.named(name).stream().map(MemberView::type).toList();
    }

    private static List<MemberPattern> patterns(ClassType model, List<MemberView> members, Generics generics) {
        return members.stream()
                .map(view -> MemberPatterns.of(view.member(), generics.typeIn(model, view.member())))
                .toList();
    }
}
