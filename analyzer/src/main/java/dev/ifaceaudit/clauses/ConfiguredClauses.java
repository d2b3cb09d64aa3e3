package dev.ifaceaudit.clauses;

import dev.ifaceaudit.clauses.ValueClause.Kind;
import dev.ifaceaudit.config.Configuration;
import dev.ifaceaudit.config.Contract;
import dev.ifaceaudit.config.MemberPattern;
import dev.ifaceaudit.config.Setting;
import dev.ifaceaudit.generics.Generics;
import dev.ifaceaudit.generics.MemberView;
import dev.ifaceaudit.generics.TypeView;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.model.JavaType;
import dev.ifaceaudit.model.MemberType;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.rules.declared.SharedDeclarations;
import dev.ifaceaudit.rules.declared.TypeNames;
import dev.ifaceaudit.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The clauses under {@code invariants} and {@code methods}, with their types and methods looked up. */
final class ConfiguredClauses {
    private final Generics generics;
    private final TypeNames names;
    private final Consumer<String> notices;

    ConfiguredClauses(Generics generics, Consumer<String> notices) {
        this.generics = generics;
        this.names = new TypeNames(generics);
        this.notices = notices;
    }

    List<ValueClause> of(Configuration configuration) {
        List<ValueClause> clauses = new ArrayList<>();
        for (Contract contract :
                SharedDeclarations.bearingOn(generics, configuration).contracts()) {
            Contract.Selectors selectors = contract.appliesTo();
            if (selectors == null
                    || contract.clauses().isEmpty()
                    || contract.level().severity() == null) {
                continue;
            }
            if (contract.isNarrowed()) {
                notices.accept(
                        contract.name().place() + ": the clauses of '"
                                + contract.name().text()
                                + "' hold for every instance of its subtype-of type; named and annotated-with do not narrow them");
            }
            selectors.subtypeOf().stream().map(names::require).distinct().forEach(type -> add(contract, type, clauses));
        }
        return clauses;
    }

    private void add(Contract contract, LinkedClass type, List<ValueClause> clauses) {
        for (Setting text : contract.clauses().invariants()) {
            clauses.add(clause(Kind.INVARIANT, contract, type, null, List.of(), text));
        }
        for (Contract.MethodClauses entry : contract.clauses().methods()) {
            MemberPattern pattern = names.resolve(entry.method());
            MemberView method = find(type, pattern, entry.method().source());
            List<String> parameters =
                    parameterNames(pattern, method, entry.method().source());
            entry.requires()
                    .forEach(text -> clauses.add(clause(Kind.REQUIRES, contract, type, method, parameters, text)));
            entry.ensures()
                    .forEach(text -> clauses.add(clause(Kind.ENSURES, contract, type, method, parameters, text)));
        }
    }

    private static ValueClause clause(
            Kind kind,
            Contract contract,
            LinkedClass type,
            @Nullable MemberView method,
            List<String> parameters,
            Setting text) {
        return new ValueClause(
                kind,
                type.toString(),
                method == null ? null : method.name(),
                method == null ? null : method.key().descriptor().text(),
                parameters,
                text.text(),
                contract.name().text(),
                text.location(),
                text.place(),
                false);
    }

    private MemberView find(LinkedClass type, MemberPattern pattern, Setting line) {
        if (pattern.isField() || pattern.isConstructor() || pattern.has("static")) {
            throw line.mistake("only an instance method can have clauses, which '" + line.text() + "' is not");
        }
        List<MemberView> all = new TypeView(generics, type)
                .members(name -> true).stream()
                        .filter(view -> !view.isField() && view.isMemberOf(type))
                        .filter(view -> view.member().method().isVirtual())
                        .toList();
        List<MemberView> namesakes = all.stream()
                .filter(view -> pattern.hasAnyName() || view.name().equals(pattern.name()))
                .toList();
        List<MemberView> found = namesakes.stream()
                .filter(view -> fits(pattern, view.type(), type)
                        || fits(pattern, MemberType.erasedOf(view.member().info()), type))
                .toList();
        if (found.size() > 1) {
            throw line.mistake("'" + line.text() + "' fits more than one method of " + type + ": " + listed(found));
        } else if (found.isEmpty()) {
            String hint = namesakes.isEmpty()
                    ? Spelling.suggestion(
                            pattern.name(), all.stream().map(MemberView::name).toList())
                    : "; it has " + listed(namesakes);
            throw line.mistake(type + " has no instance method '" + line.text() + "'" + hint);
        }
        return found.get(0);
    }

    private boolean fits(MemberPattern pattern, MemberType method, LinkedClass self) {
        List<JavaType> written = pattern.type().parameters();
        return fits(pattern.type().result(), pattern, method.result(), method, self)
                && (pattern.parameters() == null
                        || (written.size() == method.parameters().size()
                                && IntStream.range(0, written.size())
                                        .allMatch(i -> fits(
                                                written.get(i),
                                                pattern,
                                                method.parameters().get(i),
                                                method,
                                                self))));
    }

    private boolean fits(
            JavaType written, MemberPattern pattern, JavaType declared, MemberType method, LinkedClass self) {
        JavaType erased = generics.erasure(declared, method.typeParameters());
        if (written instanceof JavaType.ArrayType array && erased instanceof JavaType.ArrayType other) {
            return fits(array.component(), pattern, other.component(), method, self);
        } else if (MemberPattern.isPlaceholder(written)) {
            return written.toString().equals(MemberPattern.ANY) || erased.equals(JavaType.ClassType.raw(self.name()));
        }
        return generics.erasure(written, pattern.type().typeParameters()).equals(erased);
    }

    /** As they would be written in the configuration. */
    private static String listed(List<MemberView> methods) {
        return methods.stream()
                .map(view -> {
                    MemberType erased = MemberType.erasedOf(view.member().info());
                    return "'" + erased.result() + " " + view.name() + "("
                            + Names.types(erased.parameters(), Names.Detail.QUALIFIED) + ")'";
                })
                .collect(Collectors.joining(", "))
                .replaceAll("java\\.lang\\.(?=\\p{Lu})", "");
    }

    private static List<String> parameterNames(MemberPattern pattern, MemberView method, Setting line) {
        List<MemberPattern.Parameter> written = pattern.parameters();
        List<String> names = new ArrayList<>();
        for (int i = 0; i < method.erasure().size(); i++) {
            String name = written == null ? MemberPattern.ANY : written.get(i).name();
            if (name.equals(CheckSource.SELF) || name.equals(CheckSource.RESULT) || name.startsWith("$")) {
                if (!name.equals(ValueClause.positional(i))) {
                    throw line.mistake("'" + name + "' is reserved in a clause; give the parameter another name");
                }
            } else if (names.contains(name)) {
                throw line.mistake("two parameters are named '" + name + "'");
            }
            names.add(name.equals(MemberPattern.ANY) ? ValueClause.positional(i) : name);
        }
        return names;
    }
}
