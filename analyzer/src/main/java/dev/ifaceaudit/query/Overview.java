package dev.ifaceaudit.query;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What {@code show} says about a type. Classes are sorted by name, own code first.
 *
 * @param methods its instance methods, inherited ones too, without those that it has only from Object
 * @param invariants its own and those of its supertypes
 * @param implementations the concrete classes; after those that declare the type come the structural fits
 * @param structural whether structural fits were looked for
 * @param lambdas how many lambdas and method references implement it, by the class that holds them
 * @param undecided the own classes that a missing supertype could make implementations, each with those that it misses
 * @param unreadable the classes whose files are damaged
 */
public record Overview(
        NamedType type,
        Hierarchy hierarchy,
        List<Method> methods,
        List<Promise> invariants,
        List<Implementation> implementations,
        boolean structural,
        Map<String, Integer> lambdas,
        Map<String, List<String>> undecided,
        List<String> unreadable,
        Usage usage) {

    /** The implementations that declare the type. */
    public List<Implementation> declared() {
        return where(Implementation::declared);
    }

    /** The classes that have every method without declaring the type. */
    public List<Implementation> fits() {
        return where(one -> !one.declared() && one.isWhole());
    }

    public List<Implementation> oneMemberShort() {
        return where(one -> !one.declared() && !one.isWhole());
    }

    private List<Implementation> where(Predicate<Implementation> test) {
        return implementations.stream().filter(test).toList();
    }

    /** The supertypes for want of which classes are undecided. */
    public List<String> missingOfUndecided() {
        return undecided.values().stream()
                .flatMap(List::stream)
                .distinct()
                .sorted()
                .toList();
    }

    public List<Signature> signatures() {
        return methods.stream().map(Method::signature).toList();
    }

    /** The methods that have a sentence or a clause. */
    public List<Method> described() {
        return methods.stream()
                .filter(method -> method.summary() != null || !method.clauses().isEmpty())
                .toList();
    }

    public int lambdaCount() {
        return lambdas.values().stream().mapToInt(Integer::intValue).sum();
    }

    /**
     * A type's relatives, at any distance.
     *
     * @param supertypes without Object
     * @param abstractSubtypes the interfaces and abstract classes below it
     */
    public record Hierarchy(List<NamedType> supertypes, List<NamedType> abstractSubtypes) {}

    /**
     * A method of the type.
     *
     * @param declaredIn a binary name
     * @param summary the first sentence of its Javadoc, as plain text
     * @param clauses preconditions first
     */
    public record Method(
            Signature signature,
            String declaredIn,
            boolean isAbstract,
            @Nullable String summary,
            List<Promise> clauses) {}

    /**
     * A clause on values, as it is written.
     *
     * @param kind {@code requires}, {@code ensures} or {@code invariant}
     * @param declaredFor the binary name of the type that it was stated for: this one, or a supertype
     * @param contract null unless the configuration states it
     */
    public record Promise(
            String kind,
            String text,
            String declaredFor,
            @Nullable String contract) {}

    /**
     * A row of the matrix.
     *
     * @param declared false for a class that only fits the type, or is one member short
     * @param cells one for each of the methods, in their order
     */
    public record Implementation(NamedType type, boolean declared, List<Cell> cells, List<String> missingSupertypes) {
        public int count(State state) {
            return (int) cells.stream().filter(cell -> cell.state() == state).count();
        }

        /** Whether it is known to have every method. */
        public boolean isWhole() {
            return count(State.MISSING) + count(State.UNKNOWN) == 0;
        }
    }

    /**
     * One class and one method.
     *
     * @param from the binary name of the class whose code runs; null if there is none
     * @param reason why a method that seems to be there is missing
     */
    public record Cell(
            State state, @Nullable String from, @Nullable String reason) {}
}
