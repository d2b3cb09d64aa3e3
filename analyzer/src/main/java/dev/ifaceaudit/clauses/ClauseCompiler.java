package dev.ifaceaudit.clauses;

import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.generics.Generics;
import dev.ifaceaudit.generics.MemberView;
import dev.ifaceaudit.generics.TypeView;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.rules.Semantics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Compiles clauses into static methods for the agent. Nothing of the audited code is loaded or run. */
public final class ClauseCompiler {
    private ClauseCompiler() {}

    /**
     * A clause's index is its number. Without clauses, no compiler is needed.
     *
     * @throws UsageException if a clause has a mistake, or this Java has no compiler
     */
    public static CompiledClauses compile(List<ValueClause> clauses, Semantics semantics) {
        Map<String, String> plan = new TreeMap<>(Map.of("clauses", String.valueOf(clauses.size())));
        if (clauses.isEmpty()) {
            return new CompiledClauses(Map.of(), plan);
        }
        // This class names no type of the compiler's modules, so that it loads where they are absent.
        if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
            throw new UsageException(clauses.get(0).place() + ": clauses are compiled by javac, which the Java at "
                    + System.getProperty("java.home") + " lacks; set JAVA_HOME to a JDK");
        }
        Generics generics = semantics.generics();
        Compilation compilation = Compilation.of(clauses, generics);
        for (int i = 0; i < clauses.size(); i++) {
            ValueClause clause = clauses.get(i);
            LinkedClass type = typeOf(clause, generics);
            String prefix = "clause." + i + ".";
            plan.put(prefix + "kind", clause.kind().toString());
            plan.put(prefix + "type", clause.type());
            plan.put(prefix + "text", clause.text());
            plan.put(prefix + "class", CheckSource.nameFor(type));
            plan.put(prefix + "olds", String.valueOf(compilation.olds().get(i)));
            if (clause.method() != null && clause.descriptor() != null) {
                plan.put(prefix + "method", clause.method());
                plan.put(prefix + "descriptor", clause.descriptor());
            } else {
                plan.put("type." + clause.type() + ".methods", publicMethods(type, generics));
            }
        }
        return new CompiledClauses(compilation.classes(), plan);
    }

    static LinkedClass typeOf(ValueClause clause, Generics generics) {
        LinkedClass type = generics.program().find(Names.internal(clause.type()));
        if (type == null) {
            throw clause.mistake("the type '" + clause.type() + "' is not on the class path");
        } else if (!SourceTypes.canHaveChecks(type)) {
            throw clause.mistake("'" + type + "' is not a name that Java can write");
        }
        return type;
    }

    private static String publicMethods(LinkedClass type, Generics generics) {
        return new TypeView(generics, type)
                .instanceMethods().stream()
                        .filter(MemberView::isPublic)
                        .map(method -> method.name() + method.key().descriptor().text())
                        // The plan parts them with spaces, which a name from Kotlin may have.
                        .filter(method -> !method.contains(" "))
                        .distinct()
                        .sorted()
                        .collect(Collectors.joining(" "));
    }
}
