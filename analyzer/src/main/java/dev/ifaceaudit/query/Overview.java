package dev.ifaceaudit.query;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What {@code show} says about a type. Classes are sorted by name, own code first.
 *
 * @param methods its instance methods, inherited ones too, without those that it has only from Object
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

    /** A method of the type, with the binary name of the type that declares it. */
    public record Method(Signature signature, String declaredIn, boolean isAbstract) {}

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
