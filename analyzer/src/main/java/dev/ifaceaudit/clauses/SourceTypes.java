package dev.ifaceaudit.clauses;

import dev.ifaceaudit.generics.Generics;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.JavaType;
import dev.ifaceaudit.model.JavaType.ClassType;
import dev.ifaceaudit.model.JavaType.Variable;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.model.Nesting;
import dev.ifaceaudit.model.TypeParameter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** Writes types as the source of a check class must. What it cannot name, because it is absent or hidden, is Object. */
final class SourceTypes {
    private static final String OBJECT = "java.lang.Object";
    private static final String JDK_CHECKS = "dev.ifaceaudit.checks";

    private final Generics generics;
    private final LinkedClass self;
    private final List<TypeParameter> ofMethod;
    private final Map<Variable, String> variables = new LinkedHashMap<>();

    /** For the clauses on a type, or on a method of it with these type parameters. */
    SourceTypes(Generics generics, LinkedClass self, List<TypeParameter> ofMethod) {
        this.generics = generics;
        this.self = self;
        this.ofMethod = ofMethod;
        declare(Variable.OF_METHOD, ofMethod);
        for (LinkedClass scope : generics.scopesOf(self, true)) {
            declare(scope.name(), generics.signatureOf(scope).typeParameters());
        }
    }

    /** Where the check class of a type lies. No loader but the JDK's may define a class in one of its packages. */
    static String packageFor(LinkedClass type) {
        return type.isJdk() ? JDK_CHECKS : Names.binary(type.packageName());
    }

    /** Other languages admit names that Java does not. */
    static boolean canHaveChecks(LinkedClass type) {
        return SourceVersion.isName(CheckSource.nameFor(type));
    }

    private void declare(String owner, List<TypeParameter> parameters) {
        for (int i = 0; i < parameters.size(); i++) {
            String name = parameters.get(i).name();
            name = SourceVersion.isName(name) ? name : "T";
            while (variables.containsValue(name)) {
                name += "$";
            }
            variables.put(new Variable(owner, i, name), name);
        }
    }

    /** Such as {@code <K extends Comparable<K>, V>}; empty if there are none. */
    String typeParameters() {
        List<String> declared = new ArrayList<>();
        variables.forEach((variable, name) -> {
            String bounds = generics.boundsOf(variable, ofMethod).stream()
                    .map(this::write)
                    .filter(bound -> !bound.equals(OBJECT))
                    .collect(Collectors.joining(" & "));
            declared.add(bounds.isEmpty() ? name : name + " extends " + bounds);
        });
        return declared.isEmpty() ? "" : "<" + String.join(", ", declared) + ">";
    }

    String write(JavaType type) {
        String exact = exactly(type);
        if (exact == null && !(type instanceof Variable)) {
            exact = exactly(generics.erasure(type, ofMethod));
        }
        return exact != null ? exact : type instanceof JavaType.ArrayType ? OBJECT + "[]" : OBJECT;
    }

    /**
     * A supertype that javac accepts even where the class path has gaps. It has no variables, and only the JDK's
     * containers have arguments.
     */
    String widened(JavaType type) {
        JavaType erased = generics.erasure(type, ofMethod);
        if (erased instanceof JavaType.ArrayType array) {
            return widened(array.component()) + "[]";
        } else if (erased instanceof JavaType.Primitive) {
            return erased.toString();
        }
        LinkedClass found = generics.classOf(erased);
        String name = found == null ? null : safeNameOf(found);
        if (found == null || name == null) {
            return OBJECT;
        }
        boolean isContainer = found.isSubtypeOf("java/util/Collection")
                || found.isSubtypeOf("java/util/Map")
                || found.isSubtypeOf("java/util/Optional");
        return isContainer
                        && found.isJdk()
                        && type.withoutWildcard() instanceof ClassType named
                        && !named.arguments().isEmpty()
                ? named.arguments().stream()
                        .map(argument -> "? extends " + widened(argument))
                        .collect(Collectors.joining(", ", name + "<", ">"))
                : name;
    }

    /** As {@link #nameOf}, but null too if javac might miss a supertype. */
    @Nullable
    String safeNameOf(LinkedClass type) {
        return generics.scopesOf(type, false).stream().allMatch(LinkedClass::isComplete) ? nameOf(type) : null;
    }

    /** With dots before nested classes; null if the check class cannot name it. */
    private @Nullable String nameOf(LinkedClass type) {
        String name = "";
        for (LinkedClass scope : generics.scopesOf(type, false)) {
            Nesting nesting = scope.info().nesting();
            String outer = nesting.outer();
            boolean isVisible = scope.info().has(Flags.PUBLIC) || (!self.isJdk() && scope.sharesPackageWith(self));
            if (!isVisible || !nesting.isNamed()) {
                return null;
            } else if (outer == null) {
                return SourceVersion.isName(scope + name) ? scope + name : null;
            } else if (!scope.name().startsWith(outer + "$")) {
                return null;
            }
            name = "." + scope.name().substring(outer.length() + 1) + name;
        }
        return null;
    }

    private @Nullable String exactly(JavaType type) {
        if (type instanceof Variable variable) {
            return variables.get(variable);
        } else if (type instanceof JavaType.ArrayType array) {
            String component = exactly(array.component());
            return component == null ? null : component + "[]";
        } else if (type instanceof JavaType.Wildcard wildcard) {
            String bound = wildcard.equals(JavaType.Wildcard.ANY) ? null : exactly(wildcard.bound());
            return bound == null ? "?" : (wildcard.isSuper() ? "? super " : "? extends ") + bound;
        }
        return type instanceof ClassType named ? exactly(named) : type.toString();
    }

    private @Nullable String exactly(ClassType type) {
        LinkedClass found = generics.classOf(type);
        String name = found == null ? null : nameOf(found);
        ClassType outer = type.outer();
        if (name != null && outer != null) {
            String around = exactly(outer);
            name = around == null ? null : around + name.substring(name.lastIndexOf('.'));
        }
        if (name == null || type.arguments().isEmpty()) {
            return name;
        }
        return type.arguments().stream()
                .map(this::exactly)
                .map(argument -> argument == null ? "?" : argument)
                .collect(Collectors.joining(", ", name + "<", ">"));
    }
}
