package dev.ifaceaudit.query;

import dev.ifaceaudit.clauses.ValueClause;
import dev.ifaceaudit.clauses.ValueClauses;
import dev.ifaceaudit.generics.Generics;
import dev.ifaceaudit.generics.MemberView;
import dev.ifaceaudit.generics.Overriding;
import dev.ifaceaudit.generics.TypeView;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.query.Overview.Method;
import dev.ifaceaudit.query.Overview.Promise;
import dev.ifaceaudit.rules.DebugInfo;
import dev.ifaceaudit.scan.Workspace;
import dev.ifaceaudit.sources.Javadocs;
import dev.ifaceaudit.sources.RunFiles;
import dev.ifaceaudit.wording.Phrase;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a type promises beyond its signatures: its clauses on values, which are not compiled, and its Javadoc. */
final class Promises {
    private final Generics generics;
    private final TypeView view;
    private final List<ValueClause> clauses;
    private final @Nullable Javadocs javadocs;
    private final DebugInfo debug = new DebugInfo();

    Promises(Workspace workspace, LinkedClass type, @Nullable RunFiles sources, Consumer<Phrase> notices) {
        this.generics = workspace.semantics().generics();
        this.view = new TypeView(generics, type);
        this.javadocs = sources == null ? null : new Javadocs(sources, workspace.ownCode(), notices);
        this.clauses = ValueClauses.about(type, workspace.semantics(), workspace.configuration(), sources).stream()
                .sorted(Comparator.comparing(clause -> clause.kind() != ValueClause.Kind.REQUIRES))
                .toList();
    }

    List<Promise> invariants() {
        return clauses.stream()
                .filter(clause -> clause.method() == null)
                .map(Promises::promise)
                .toList();
    }

    Method describe(MemberView method) {
        Set<Member> declarations = new LinkedHashSet<>(List.of(method.member()));
        declarations.addAll(Overriding.overriddenBy(generics, method.member()));
        // Two supertypes may declare one method, and neither override the other.
        view.allMethods(method.name()).stream()
                .filter(other -> other.erasure().equals(method.erasure()))
                .forEach(other -> declarations.add(other.member()));
        List<Promise> promises = clauses.stream()
                .filter(clause -> declarations.stream().map(Member::key).anyMatch(key -> key.equals(clause.key())))
                .map(Promises::promise)
                .toList();
        return new Method(
                Signature.of(method),
                method.owner().toString(),
                method.isAbstract(),
                summaryOf(declarations),
                promises);
    }

    /** As in Javadoc, a method without a sentence takes that of one that it overrides. */
    private @Nullable String summaryOf(Set<Member> declarations) {
        for (Member declaration : declarations) {
            String summary = javadocs == null || declaration.owner().isJdk()
                    ? null
                    : javadocs.summaryOf(debug.declarationOf(declaration));
            if (summary != null) {
                return summary;
            }
        }
        return null;
    }

    private static Promise promise(ValueClause clause) {
        return new Promise(clause.kind().toString(), clause.text(), clause.type(), clause.contract());
    }
}
