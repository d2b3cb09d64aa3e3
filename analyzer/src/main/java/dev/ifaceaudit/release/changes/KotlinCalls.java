package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.bytecode.attributes.KotlinDeclaration;
import dev.ifaceaudit.bytecode.attributes.KotlinDeclaration.Kind;
import dev.ifaceaudit.bytecode.attributes.KotlinDeclaration.Parameter;
import dev.ifaceaudit.bytecode.attributes.KotlinDeclaration.Setter;
import dev.ifaceaudit.bytecode.attributes.KotlinDeclaration.Trait;
import dev.ifaceaudit.bytecode.attributes.KotlinDeclaration.Visibility;
import dev.ifaceaudit.bytecode.attributes.KotlinType;
import dev.ifaceaudit.bytecode.attributes.KotlinType.Variable;
import dev.ifaceaudit.bytecode.attributes.KotlinType.Variance;
import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.release.changes.KotlinSubtyping.Answer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whether the uses that Kotlin's compiler accepted for an old declaration compile with the new ones of its name. */
final class KotlinCalls {
    private final KotlinDeclaration old;
    private final KotlinDeclarations declarations;
    private final KotlinSubtyping subtyping;

    /**
     * A reason why some use may not compile.
     *
     * @param certain false if it depends on what {@link KotlinSubtyping} cannot tell
     */
    record Obstacle(ChangeKind kind, String text, boolean certain) {}

    KotlinCalls(KotlinDeclaration old, Release after) {
        this.old = old;
        this.declarations = KotlinView.declarationsIn(after);
        this.subtyping = new KotlinSubtyping(after.program(), declarations, old.variables());
    }

    /** The one that was most likely written in the old one's place. */
    @Nullable
    KotlinDeclaration successorAmong(List<KotlinDeclaration> namesakes) {
        List<Predicate<KotlinDeclaration>> likenesses = List.of(
                now -> takesTheSame(now, type -> type) && now.isUsable(),
                now -> takesTheSame(now, type -> type),
                now -> takesTheSame(now, KotlinType::withoutNullability),
                now -> !Collections.disjoint(old.keys(), now.keys()));
        return likenesses.stream()
                .flatMap(likeness -> namesakes.stream()
                        .filter(now -> now.kind() == old.kind())
                        .filter(likeness))
                .findFirst()
                .orElse(null);
    }

    /** Whether some of them takes each old call. Overloads can stand in for a default argument. */
    Answer areServedBy(List<KotlinDeclaration> namesakes) {
        Answer best = Answer.NO;
        for (KotlinDeclaration now : namesakes) {
            List<Obstacle> obstacles = obstaclesIn(now, namesakes);
            if (obstacles.isEmpty()) {
                return Answer.YES;
            }
            best = obstacles.stream().anyMatch(Obstacle::certain) ? best : Answer.UNKNOWN;
        }
        return best;
    }

    List<Obstacle> obstaclesIn(KotlinDeclaration now, List<KotlinDeclaration> namesakes) {
        List<Obstacle> found = new ArrayList<>();
        boolean isFactory = old.kind() == Kind.CONSTRUCTOR && now.kind() == Kind.FUNCTION;
        if (old.kind() != now.kind() && !isFactory) {
            return List.of(new Obstacle(
                    ChangeKind.DECLARATION_CHANGED,
                    "is no longer a "
                            + old.kind().name().toLowerCase(Locale.ROOT).replace('_', ' '),
                    true));
        }
        compareAccess(now, found);
        compareModifiers(now, found);
        if (!isFactory) {
            compareVariables(now, found);
        }
        KotlinType receiver = old.receiver();
        if ((receiver == null) != (now.receiver() == null)) {
            add(
                    found,
                    ChangeKind.DECLARATION_CHANGED,
                    receiver == null ? "is now an extension" : "is no longer an extension");
        } else if (receiver != null) {
            compareInput(found, "its receiver", receiver, Objects.requireNonNull(now.receiver()));
        }
        compareParameters(old.parameters(), now, namesakes, found);
        if (!isFactory) {
            compareResult(now, found);
        }
        return found;
    }

    /** Whether what overrode the old declaration overrides this one. */
    Answer isOverriddenAs(KotlinDeclaration now) {
        boolean fits = old.kind() == now.kind()
                && now.has(Trait.OPEN)
                && old.has(Trait.SUSPEND) == now.has(Trait.SUSPEND)
                && now.visibility().isNameable()
                && (old.setter() != null || now.setter() == null)
                && old.variables().size() == now.variables().size()
                && takesTheSame(now, type -> type);
        if (!fits) {
            return Answer.NO;
        }
        return now.setter() != null
                ? Answer.of(KotlinSubtyping.areSame(old.type(), now.type()))
                : subtyping.isSubtype(old.type(), now.type());
    }

    /** Says how the types differ, which overriders mind in either direction. */
    Obstacle differenceTo(KotlinDeclaration now) {
        if (!now.has(Trait.OPEN) && old.has(Trait.OPEN)) {
            return new Obstacle(ChangeKind.METHOD_NOW_FINAL, "is now final", true);
        }
        for (int i = 0; i < Math.min(old.parameters().size(), now.parameters().size()); i++) {
            Parameter was = old.parameters().get(i);
            KotlinType is = now.parameters().get(i).type();
            if (!subtyping.areEquivalent(was.type(), is)) {
                return typeChange(
                        ChangeKind.PARAMETERS_CHANGED, "now takes " + was.name() + " as", was.type(), is, true);
            }
        }
        return KotlinSubtyping.areSame(old.type(), now.type())
                ? new Obstacle(
                        ChangeKind.DECLARATION_CHANGED,
                        old.setter() == null && now.setter() != null ? "is now a var" : "is now declared otherwise",
                        true)
                : typeChange(ChangeKind.RETURN_TYPE_CHANGED, resultWords(), old.type(), now.type(), true);
    }

    /** What keeps clients from using a declaration at all, or null. */
    static @Nullable String denialOf(KotlinDeclaration old, KotlinDeclaration now, KotlinDeclarations after) {
        if (now.visibility().compareTo(old.visibility()) < 0) {
            return "is now " + wordFor(now.visibility());
        } else if (!now.isUsable()) {
            return now.has(Trait.HIDDEN) ? "is now deprecated and hidden" : "is now deprecated as an error";
        }
        return now.annotations().stream()
                .filter(name ->
                        !old.annotations().contains(name) && after.factsOf(name).has(Trait.REQUIRES_OPT_IN))
                .sorted()
                .findFirst()
                .map(name -> "now requires opting in to " + Names.binary(name))
                .orElse(null);
    }

    /** Why the type arguments that clients wrote may no longer do, or null. */
    @Nullable
    Obstacle obstacleInVariablesOf(KotlinDeclaration now) {
        List<Obstacle> found = new ArrayList<>();
        compareVariables(now, found);
        return found.stream().filter(Obstacle::certain).findFirst().orElse(null);
    }

    private void compareAccess(KotlinDeclaration now, List<Obstacle> found) {
        String denial = denialOf(old, now, declarations);
        Setter was = old.setter();
        Setter is = now.setter();
        if (denial != null) {
            add(found, ChangeKind.MEMBER_LESS_ACCESSIBLE, denial);
        } else if (was != null && was.visibility().isNameable()) {
            if (is == null) {
                add(found, ChangeKind.DECLARATION_CHANGED, "is now a val");
            } else if (is.visibility().compareTo(was.visibility()) < 0) {
                add(found, ChangeKind.MEMBER_LESS_ACCESSIBLE, "now has a setter that is " + wordFor(is.visibility()));
            }
        }
    }

    private void compareModifiers(KotlinDeclaration now, List<Obstacle> found) {
        for (Trait trait : List.of(Trait.OPERATOR, Trait.INFIX, Trait.CONST)) {
            if (old.has(trait) && !now.has(trait)) {
                add(
                        found,
                        ChangeKind.DECLARATION_CHANGED,
                        "is no longer declared " + trait.name().toLowerCase(Locale.ROOT));
            }
        }
        if (now.has(Trait.SUSPEND) && !old.has(Trait.SUSPEND)) {
            add(found, ChangeKind.DECLARATION_CHANGED, "now suspends");
        }
    }

    private void compareVariables(KotlinDeclaration now, List<Obstacle> found) {
        ChangeKind kind = old.kind() == Kind.CLASS ? ChangeKind.TYPE_PARAMETERS_CHANGED : ChangeKind.PARAMETERS_CHANGED;
        if (old.variables().size() != now.variables().size()) {
            // A function's first ones can be inferred, and a property's are never written.
            boolean written = old.kind() == Kind.CLASS
                    || old.kind() == Kind.TYPE_ALIAS
                    || (old.kind() == Kind.FUNCTION && !old.variables().isEmpty());
            found.add(new Obstacle(
                    kind,
                    "now has " + now.variables().size() + " type parameters instead of "
                            + old.variables().size(),
                    written));
            return;
        }
        for (int i = 0; i < old.variables().size(); i++) {
            Variable was = old.variables().get(i);
            Variable is = now.variables().get(i);
            if (is.reified() && !was.reified()) {
                add(found, ChangeKind.DECLARATION_CHANGED, "now has its type parameter " + is.name() + " reified");
            }
            if (was.variance() != Variance.NONE && was.variance() != is.variance()) {
                add(
                        found,
                        kind,
                        "no longer declares its type parameter " + is.name() + " as "
                                + was.variance().name().toLowerCase(Locale.ROOT));
            }
            for (KotlinType bound : is.bounds()) {
                Answer answer = (was.bounds().isEmpty() ? List.of(KotlinType.TOP) : was.bounds())
                        .stream()
                                .map(earlier -> subtyping.isSubtype(earlier, bound))
                                .max(Comparator.naturalOrder())
                                .orElseThrow();
                if (answer != Answer.YES) {
                    found.add(new Obstacle(
                            kind, "now bounds its type parameter " + is.name() + " by " + bound, answer == Answer.NO));
                }
            }
        }
    }

    private void compareParameters(
            List<Parameter> olds, KotlinDeclaration now, List<KotlinDeclaration> namesakes, List<Obstacle> found) {
        List<Parameter> news = now.parameters();
        if (news.size() < olds.size()) {
            add(found, ChangeKind.PARAMETERS_CHANGED, "now has fewer parameters");
            return;
        }
        for (int i = 0; i < olds.size(); i++) {
            Parameter was = olds.get(i);
            Parameter is = news.get(i);
            compareInput(found, was.name(), was.type(), is.type());
            if (!was.name().equals(is.name())) {
                add(
                        found,
                        ChangeKind.PARAMETER_RENAMED,
                        "now calls its parameter " + is.name() + " instead of " + was.name());
            }
            if (was.vararg() != is.vararg()) {
                add(
                        found,
                        ChangeKind.PARAMETERS_CHANGED,
                        (is.vararg() ? "now takes " : "no longer takes ") + was.name() + " as a vararg");
            }
            if (was.inlined() && !is.inlined()) {
                add(
                        found,
                        ChangeKind.DECLARATION_CHANGED,
                        "no longer lets the lambda " + was.name() + " return from its caller");
            }
            if (was.hasDefault() && !is.hasDefault() && !isServedWithout(olds, i, namesakes)) {
                add(found, ChangeKind.PARAMETERS_CHANGED, "no longer has a default for " + was.name());
            }
        }
        boolean trailing = !olds.isEmpty() && olds.get(olds.size() - 1).type().isFunction();
        for (Parameter added : news.subList(olds.size(), news.size())) {
            if (trailing || !(added.hasDefault() || added.vararg())) {
                add(
                        found,
                        ChangeKind.PARAMETERS_CHANGED,
                        "now also takes " + added.name() + (trailing ? ", after its trailing lambda" : ""));
            }
        }
    }

    private boolean isServedWithout(List<Parameter> olds, int index, List<KotlinDeclaration> namesakes) {
        List<Parameter> fewer = new ArrayList<>(olds);
        fewer.remove(index);
        for (KotlinDeclaration other : namesakes) {
            // Each step needs an overload with one parameter less, which bounds the search.
            if (other.isUsable()
                    && other.kind() == old.kind()
                    && other.parameters().size() == fewer.size()) {
                List<Obstacle> found = new ArrayList<>();
                compareParameters(fewer, other, fewer.size() == index ? namesakes : List.of(), found);
                if (found.isEmpty()) {
                    return true;
                }
            }
        }
        return false;
    }

    private void compareInput(List<Obstacle> found, String name, KotlinType was, KotlinType is) {
        Answer answer = subtyping.isSubtype(was, is);
        if (answer != Answer.YES) {
            Obstacle change = typeChange(
                    ChangeKind.PARAMETERS_CHANGED, "now takes " + name + " as", was, is, answer == Answer.NO);
            boolean isChecked = change.kind() == ChangeKind.NULLABILITY_CHANGED
                    && was.nullable()
                    && !is.nullable()
                    && is.variable() == null;
            found.add(
                    isChecked
                            ? new Obstacle(
                                    change.kind(),
                                    change.text() + ", so old binaries that pass null meet NullPointerException",
                                    change.certain())
                            : change);
        }
    }

    private void compareResult(KotlinDeclaration now, List<Obstacle> found) {
        if (old.kind() == Kind.TYPE_ALIAS) {
            if (!KotlinSubtyping.areSame(old.type(), now.type())) {
                add(
                        found,
                        ChangeKind.DECLARATION_CHANGED,
                        "now stands for " + now.type() + " instead of " + old.type());
            }
            return;
        }
        Answer answer = old.type().is("kotlin/Unit") ? Answer.YES : subtyping.isSubtype(now.type(), old.type());
        Setter setter = old.setter();
        if (answer != Answer.YES) {
            found.add(typeChange(
                    ChangeKind.RETURN_TYPE_CHANGED, resultWords(), old.type(), now.type(), answer == Answer.NO));
        } else if (setter != null && setter.visibility().isNameable()) {
            compareInput(found, "its value", old.type(), now.type());
        }
    }

    private String resultWords() {
        return old.kind() == Kind.PROPERTY ? "now has the type" : "now returns";
    }

    private boolean takesTheSame(KotlinDeclaration now, UnaryOperator<KotlinType> view) {
        List<KotlinType> was = inputsOf(old);
        List<KotlinType> is = inputsOf(now);
        return (old.receiver() == null) == (now.receiver() == null)
                && was.size() == is.size()
                && IntStream.range(0, was.size())
                        .allMatch(i -> subtyping.areEquivalent(view.apply(was.get(i)), view.apply(is.get(i))));
    }

    private static List<KotlinType> inputsOf(KotlinDeclaration declaration) {
        return Stream.concat(
                        Stream.ofNullable(declaration.receiver()),
                        declaration.parameters().stream().map(Parameter::type))
                .toList();
    }

    private static Obstacle typeChange(ChangeKind kind, String words, KotlinType was, KotlinType is, boolean certain) {
        boolean inNullability = KotlinSubtyping.areSame(was.withoutNullability(), is.withoutNullability());
        return new Obstacle(
                inNullability ? ChangeKind.NULLABILITY_CHANGED : kind,
                words + " " + is + " instead of " + was,
                certain);
    }

    private static String wordFor(Visibility visibility) {
        return visibility == Visibility.PUBLISHED
                ? "internal"
                : visibility.name().toLowerCase(Locale.ROOT);
    }

    private static void add(List<Obstacle> found, ChangeKind kind, String text) {
        found.add(new Obstacle(kind, text, true));
    }
}
