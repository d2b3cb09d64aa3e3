package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.bytecode.scala.ScalaMember;
import dev.ifaceaudit.bytecode.scala.ScalaNames;
import dev.ifaceaudit.bytecode.scala.Visibility;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Resolver;
import dev.ifaceaudit.model.Descriptor;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.MethodInfo;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells which Scala declaration a field or method in bytecode stands for. Safe for several threads. */
final class ScalaMembers {
    private static final Pattern DEFAULT_GETTER = Pattern.compile("(.+)\\$default\\$(\\d{1,3})");
    private static final Pattern SPECIALIZED = Pattern.compile("(.+)\\$m[A-Z]*c[A-Z]*\\$sp");
    private static final Pattern EXTENSION = Pattern.compile("(.+)\\$extension\\d*");
    private static final String OF_CONSTRUCTOR = "$lessinit$greater";

    private static final Map<String, String> ERASED = Map.ofEntries(
            Map.entry("Int", "I"),
            Map.entry("Long", "J"),
            Map.entry("Short", "S"),
            Map.entry("Byte", "B"),
            Map.entry("Char", "C"),
            Map.entry("Float", "F"),
            Map.entry("Double", "D"),
            Map.entry("Boolean", "Z"),
            Map.entry("Unit", "V"),
            Map.entry("Array", "["),
            Map.entry("<repeated>", "Seq"),
            Map.entry("", "Object"),
            Map.entry("Any", "Object"),
            Map.entry("AnyRef", "Object"));

    /**
     * A method that the compiler makes for another.
     *
     * @param parameter the one whose default it gives, counted from 1; 0 if it does another job
     */
    record Helper(Member served, int parameter) {}

    private final ScalaClasses classes;

    ScalaMembers(ScalaClasses classes) {
        this.classes = classes;
    }

    /** Whether a name is that of a default argument, a specialized variant, a value class's code or a trait's. */
    static boolean isHelper(Member member) {
        String name = member.key().name();
        return name.indexOf('$') > -1
                && (DEFAULT_GETTER.matcher(name).matches()
                        || SPECIALIZED.matcher(name).matches()
                        || EXTENSION.matcher(name).matches()
                        || isTraitCode(member));
    }

    /** Through {@code m$} a class calls the code of a trait's {@code m}, and through {@code $init$} its body. */
    static boolean isTraitCode(Member member) {
        return member.isStatic()
                && member.owner().isInterface()
                && member.key().name().endsWith("$");
    }

    /** The method of an object that a static one passes its calls to; null for any other member. */
    @Nullable
    Member forwardedBy(Member member) {
        LinkedClass object =
                member.isStatic() && member.info() instanceof MethodInfo ? classes.objectOf(member.owner()) : null;
        return object == null ? null : Resolver.method(object, member.key());
    }

    /** Null if nothing in a source stands for it. A class repeats the members of its traits in bytecode. */
    @Nullable
    ScalaMember declarationOf(Member member) {
        ScalaMember found = ownDeclarationOf(member);
        if (found != null && found.visibility().level() == Visibility.Level.PUBLIC) {
            return found;
        }
        for (LinkedClass supertype : member.key().isConstructor()
                ? List.<LinkedClass>of()
                : member.owner().supertypes()) {
            Member inherited = supertype.declaredMethod(member.key());
            ScalaMember other = inherited == null || inherited.isPrivate() ? null : ownDeclarationOf(inherited);
            if (other != null
                    && (found == null
                            || other.visibility()
                                            .level()
                                            .compareTo(found.visibility().level())
                                    > 0)) {
                found = other;
            }
        }
        return found;
    }

    /** Signatures hold types before erasure, so overloads are told apart by likeness. In doubt, the most open one wins. */
    @Nullable
    ScalaMember ownDeclarationOf(Member member) {
        List<ScalaMember> named = classes.named(member.owner(), member.key().name());
        Descriptor descriptor = member.key().descriptor();
        List<ScalaMember> fitting = new ArrayList<>(1);
        for (ScalaMember declared : named) {
            int extra = descriptor.parameterCount() - declared.parameters().size();
            // A constructor may take the outer instance; a result that is a context function adds parameters.
            boolean mayTakeMore = member.key().isConstructor()
                    ? extra == 1 && HeaderChanges.isInner(member.owner())
                    : declared.result().startsWith("scala/ContextFunction");
            if (declared.kind() != ScalaMember.Kind.TYPE
                    && (extra == 0 || mayTakeMore)
                    && (isExact(declared, descriptor) || !isTakenByOverload(declared, member))) {
                fitting.add(declared);
            }
        }
        return fitting.stream()
                .max(Comparator.comparingInt((ScalaMember declared) -> likeness(declared, descriptor))
                        .thenComparing(declared -> declared.visibility().level()))
                .orElse(null);
    }

    /** What a helper method serves in a type, which is its owner or that one's companion; null if nothing. */
    @Nullable
    Helper helperIn(LinkedClass type, Member helper) {
        String name = helper.key().name();
        List<String> parameters = helper.key().descriptor().parameters();
        Matcher extension = EXTENSION.matcher(name);
        boolean takesThis = extension.matches() || (helper.isStatic() && !parameters.isEmpty());
        if (takesThis) {
            name = extension.matches() ? extension.group(1) : ScalaNames.withoutDollar(name);
            parameters = parameters.subList(Math.min(1, parameters.size()), parameters.size());
        }
        Matcher getter = DEFAULT_GETTER.matcher(name);
        boolean isOfConstructor = name.startsWith(OF_CONSTRUCTOR);
        if ((isOfConstructor || extension.matches()) != (classes.objectOf(type) == helper.owner())) {
            return null;
        }
        if (getter.matches()) {
            int position = Integer.parseInt(getter.group(2));
            return methodsOf(type, isOfConstructor ? MemberKey.CONSTRUCTOR : getter.group(1))
                    .filter(method -> hasDefault(ownDeclarationOf(method), position))
                    .findFirst()
                    .map(method -> new Helper(method, position))
                    .orElse(null);
        }
        Matcher specialized = SPECIALIZED.matcher(name);
        List<String> taken = parameters;
        String result = helper.key().descriptor().result();
        return methodsOf(type, specialized.matches() ? specialized.group(1) : name)
                .filter(method -> method.key().descriptor().parameterCount() == taken.size())
                .max(Comparator.comparing((Member method) ->
                                method.key().descriptor().parameters().equals(taken))
                        .thenComparing(
                                method -> method.key().descriptor().result().equals(result)))
                .map(method -> new Helper(method, 0))
                .orElse(null);
    }

    static Stream<Member> methodsOf(LinkedClass type) {
        return type.info().methods().stream().map(method -> new Member(type, method));
    }

    private static Stream<Member> methodsOf(LinkedClass type, String name) {
        return type.info().methods().stream()
                .filter(method -> method.name().equals(name) && !method.isStatic() && !method.isSynthetic())
                .map(method -> new Member(type, method));
    }

    private static boolean hasDefault(@Nullable ScalaMember declared, int position) {
        return declared != null
                && position > 0
                && position <= declared.parameters().size()
                && declared.parameters().get(position - 1).isOptional();
    }

    private static boolean isTakenByOverload(ScalaMember declared, Member member) {
        return methodsOf(member.owner(), member.key().name())
                .anyMatch(other -> !other.equals(member)
                        && likeness(declared, other.key().descriptor())
                                > likeness(declared, member.key().descriptor())
                        && isExact(declared, other.key().descriptor()));
    }

    private static boolean isExact(ScalaMember declared, Descriptor descriptor) {
        int count = declared.parameters().size();
        return descriptor.parameterCount() == count && likeness(declared, descriptor) >= 2 * count;
    }

    /** Two points for each parameter whose type has the same simple name, and one for the result. */
    private static int likeness(ScalaMember declared, Descriptor descriptor) {
        List<String> erased = descriptor.parameters();
        int extra = erased.size() - declared.parameters().size();
        int points = isAlike(declared.result(), descriptor.result()) ? 1 : 0;
        for (int i = 0; extra >= 0 && i < declared.parameters().size(); i++) {
            ScalaMember.Parameter parameter = declared.parameters().get(i);
            points += isAlike(parameter.isByName() ? "Function0" : parameter.type(), erased.get(i + extra)) ? 2 : 0;
        }
        return points;
    }

    private static boolean isAlike(String path, String descriptor) {
        String simple = ScalaNames.simple(path);
        String expected = ERASED.getOrDefault(simple, simple);
        if (!descriptor.startsWith("L")) {
            return expected.equals(descriptor.substring(0, 1));
        }
        String name = ScalaNames.simple(descriptor.substring(1, descriptor.length() - 1));
        return name.equals(expected) || name.endsWith("$" + expected);
    }
}
