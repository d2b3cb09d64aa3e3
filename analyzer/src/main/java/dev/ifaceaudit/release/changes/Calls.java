package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.findings.Client;
import dev.ifaceaudit.generics.Generics;
import dev.ifaceaudit.generics.Inference;
import dev.ifaceaudit.generics.MemberView;
import dev.ifaceaudit.generics.Subtyping;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.JavaType;
import dev.ifaceaudit.model.JavaType.ArrayType;
import dev.ifaceaudit.model.JavaType.ClassType;
import dev.ifaceaudit.model.JavaType.Variable;
import dev.ifaceaudit.model.JavaType.Wildcard;
import dev.ifaceaudit.model.MemberType;
import dev.ifaceaudit.model.TypeParameter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whether the calls that were written for an old method compile against the new ones of its name (JLS 15.12). */
record Calls(TypePair pair, MemberView old) {

    /**
     * How a new method meets one form of call.
     *
     * @param type the method's type, with the type arguments that the call gives it
     */
    record Fit(
            MemberView method,
            MemberType type,
            boolean keepsResult,
            List<JavaType> newlyThrown,
            List<JavaType> noLongerThrown) {
        boolean keepsThrows() {
            return newlyThrown.isEmpty() && noLongerThrown.isEmpty();
        }
    }

    /** The methods that all the users have access to. */
    static List<MemberView> callable(Set<Client> users, List<MemberView> news) {
        List<MemberView> callable = new ArrayList<>(news);
        callable.removeIf(
                now -> !OldBinaries.deniedBy(now.accessibility(), users).isEmpty());
        return callable;
    }

    /** Whether each form of call finds a method that serves it as the old one did. */
    boolean compileWith(List<MemberView> overloads) {
        return forms(overloads).stream()
                .map(arguments -> choose(arguments, overloads))
                .allMatch(fit -> fit != null
                        && fit.keepsResult()
                        && fit.keepsThrows()
                        && fit.method().isStatic() == old.isStatic());
    }

    /** Whether each form of call finds a method at all. */
    boolean resolveAmong(List<MemberView> overloads) {
        return forms(overloads).stream().allMatch(arguments -> choose(arguments, overloads) != null);
    }

    /** How a method meets the call that passes the old parameters as they are; null if it is not applicable. */
    @Nullable
    Fit fitOf(MemberView method) {
        return fit(old.type().parameters(), method, false);
    }

    /** The same for a method that is not applicable, with its type variables standing for the old ones. */
    Fit forcedFitOf(MemberView method) {
        List<TypeParameter> variables = old.type().typeParameters();
        return fitOf(
                method,
                method.type(),
                new Conversions(pair, variables.isEmpty() ? method.type().typeParameters() : variables));
    }

    /** The argument lists that stand for all calls: for varargs the array, and from no element to more than any overload names. */
    private List<List<JavaType>> forms(List<MemberView> overloads) {
        List<JavaType> parameters = old.type().parameters();
        List<List<JavaType>> forms = new ArrayList<>(List.of(parameters));
        int longest = overloads.stream()
                .mapToInt(method -> method.erasure().size())
                .max()
                .orElse(0);
        for (int count = parameters.size() - 1;
                isVarargs(old) && count <= Math.max(longest, parameters.size()) + 1;
                count++) {
            forms.add(spread(parameters, count));
        }
        return forms;
    }

    /** Fixed arity comes first, then the most specific method. An ambiguity does not count as a break. */
    private @Nullable Fit choose(List<JavaType> arguments, List<MemberView> overloads) {
        for (boolean spreading : new boolean[] {false, true}) {
            Fit best = null;
            for (MemberView method : overloads) {
                Fit fit = spreading && !isVarargs(method) ? null : fit(arguments, method, spreading);
                if (fit != null && (best == null || isMoreSpecific(method, best.method()))) {
                    best = fit;
                }
            }
            if (best != null) {
                return best;
            }
        }
        return null;
    }

    private boolean isMoreSpecific(MemberView method, MemberView other) {
        Subtyping subtyping = new Subtyping(pair.after().generics(), List.of());
        return method.erasure().size() == other.erasure().size()
                && IntStream.range(0, method.erasure().size())
                        .allMatch(i -> subtyping.isAssignable(
                                method.erasure().get(i), other.erasure().get(i)));
    }

    private @Nullable Fit fit(List<JavaType> arguments, MemberView method, boolean spreading) {
        MemberType declared = method.type();
        int arity = declared.parameters().size();
        if (spreading ? arguments.size() < arity - 1 : arguments.size() != arity) {
            return null;
        }
        List<JavaType> parameters = spreading ? spread(declared.parameters(), arguments.size()) : declared.parameters();
        List<TypeParameter> variables = new ArrayList<>(old.type().typeParameters());
        List<JavaType> given = arguments;
        List<List<JavaType>> proposals;
        if (variables.isEmpty() && !declared.typeParameters().isEmpty()) {
            if (IntStream.range(0, arguments.size())
                    .anyMatch(i -> leavesLambdaUntyped(arguments.get(i), parameters.get(i), declared))) {
                return null;
            }
            given = arguments.stream()
                    .map(argument -> capture(argument, variables))
                    .toList();
            proposals = Inference.ofCall(
                    pair.after().generics(),
                    declared,
                    parameters,
                    given,
                    old.type().result());
        } else if (declared.typeParameters().isEmpty()
                || declared.typeParameters().size() == variables.size()) {
            // A caller may spell its type arguments out; a method that is not generic ignores them.
            proposals = List.of(IntStream.range(0, declared.typeParameters().size())
                    .<JavaType>mapToObj(i -> new Variable(
                            Variable.OF_METHOD,
                            i,
                            declared.typeParameters().get(i).name()))
                    .toList());
        } else {
            return null;
        }
        Conversions conversions = new Conversions(pair, variables);
        Fit best = null;
        for (List<JavaType> proposal : proposals) {
            Function<Variable, JavaType> values = Inference.substitution(Variable.OF_METHOD, proposal);
            MemberType type = declared.substitute(values);
            if (accepts(conversions, JavaType.substitute(parameters, values), given)
                    && IntStream.range(0, proposal.size())
                            .allMatch(i -> conversions.isWithin(
                                    proposal.get(i),
                                    type.typeParameters().get(i).bounds()))) {
                best = best != null && best.keepsResult() && best.keepsThrows()
                        ? best
                        : fitOf(method, type, conversions);
            }
        }
        return best;
    }

    /** A lambda tells inference nothing, so a variable that nothing else settles is its bound (JLS 15.12.2.2, 18.4). */
    private boolean leavesLambdaUntyped(JavaType was, JavaType parameter, MemberType method) {
        return parameter instanceof Variable variable
                && variable.owner().equals(Variable.OF_METHOD)
                && standsAlone(variable, method)
                && pair.before().takesLambdas(was)
                && !pair.after().takesLambdas(pair.after().generics().erasure(variable, method.typeParameters()));
    }

    /** Whether a variable is part of no other parameter's type, as in {@code Class<T>}, and of no bound. */
    private static boolean standsAlone(Variable variable, MemberType method) {
        return Stream.concat(
                        method.parameters().stream()
                                .filter(type -> !type.equals(variable) && !type.equals(new ArrayType(variable))),
                        method.typeParameters().stream().flatMap(parameter -> parameter.bounds().stream()))
                .noneMatch(type -> type.anyPart(variable::equals));
    }

    private Fit fitOf(MemberView method, MemberType type, Conversions conversions) {
        List<JavaType> handled = old.type().exceptions().stream()
                .map(exception -> HiddenExceptions.asHandled(pair.before(), exception))
                .toList();
        return new Fit(
                method,
                type,
                conversions.yields(
                        type.result(), old.type().result(), method.type().result()),
                conversions.uncovered(type.exceptions(), handled),
                conversions.uncovered(old.type().exceptions(), type.exceptions()).stream()
                        .filter(lost -> HiddenExceptions.isMissed(pair, lost, type.exceptions(), conversions))
                        .toList());
    }

    private static boolean accepts(Conversions conversions, List<JavaType> parameters, List<JavaType> arguments) {
        return IntStream.range(0, arguments.size())
                .allMatch(i -> conversions.takes(parameters.get(i), arguments.get(i)));
    }

    /** JLS 5.1.10: each wildcard becomes a fresh variable. A raw parameter took any type arguments, as wildcards do. */
    private JavaType capture(JavaType type, List<TypeParameter> variables) {
        Generics generics = pair.before().generics();
        LinkedClass found = generics.classOf(type);
        if (found == null) {
            return type;
        }
        ClassType named = (ClassType) type;
        List<JavaType> arguments = new ArrayList<>(
                generics.isRaw(named)
                        ? Collections.nCopies(
                                generics.signatureOf(found).typeParameters().size(), Wildcard.ANY)
                        : named.arguments());
        for (int i = 0; i < arguments.size(); i++) {
            if (arguments.get(i) instanceof Wildcard wildcard && !wildcard.isSuper()) {
                arguments.set(i, new Variable(Variable.OF_METHOD, variables.size(), "?"));
                variables.add(new TypeParameter("?", List.of(wildcard.bound(), new Variable(named.name(), i, "?"))));
            }
        }
        return new ClassType(named.name(), arguments, named.outer());
    }

    private static boolean isVarargs(MemberView method) {
        List<JavaType> parameters = method.type().parameters();
        return method.has(Flags.VARARGS)
                && !parameters.isEmpty()
                && parameters.get(parameters.size() - 1) instanceof ArrayType;
    }

    private static List<JavaType> spread(List<JavaType> parameters, int count) {
        List<JavaType> spread = new ArrayList<>(parameters.subList(0, parameters.size() - 1));
        JavaType element = ((ArrayType) parameters.get(parameters.size() - 1)).component();
        spread.addAll(Collections.nCopies(count - spread.size(), element));
        return spread;
    }
}
