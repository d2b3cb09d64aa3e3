package dev.ifaceaudit.generics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.generics.Subtyping.Answer;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.model.JavaType;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.scan.Workspace;
import dev.ifaceaudit.testdata.kit.Classes;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageRulesTest {
    /** Built against a class that is then missing. */
    private static final Classes APP = Classes.compile(
            List.of(),
            List.of(Classes.compile(List.of(), List.of(), "public class Gone {}")),
            "class Orphan extends Gone {}",
            "class Base<T> { void put(T item) {} void take(T item) {} private void keep() {} }",
            """
            import java.util.List;
            class Fields extends Base<String> {
                Orphan orphan; Runnable task; String text;
                List<Orphan> orphans; List<Thread> threads; List<String> texts; List<? extends Runnable> tasks;
                @Override void put(String item) {}
            }""");

    @ParameterizedTest
    @CsvSource({
        "threads, tasks, YES",
        "texts, tasks, NO",
        "orphan, task, UNKNOWN",
        "orphans, tasks, UNKNOWN",
        "orphan, text, NO",
        "orphans, threads, NO"
    })
    void subtypingIsUnknownOnlyWhereAMissingClassCouldDecide(String field, String other, Answer expected) {
        Answer answer = ask((generics, view) -> new Subtyping(generics, List.of())
                .answer(typeOf(view, field), typeOf(view, other), false, name -> {
                    LinkedClass found = generics.program().find(name);
                    return found == null || !found.isComplete();
                }));
        assertThat(answer).isEqualTo(expected);
    }

    @Test
    void membersHaveTheirTypeArgumentsAndLeaveOutBridgesAndWhatIsOverridden() {
        List<String> members = ask((generics, view) -> view.members(List.of("put", "take", "keep")::contains).stream()
                .map(member -> member.owner() + "." + member.name() + Names.parameters(member.type(), false))
                .toList());
        assertThat(members).containsExactly("Fields.put(String)", "Base.take(String)", "Base.keep()");
    }

    private static JavaType typeOf(TypeView view, String field) {
        return view.fields(field).get(0).type().result();
    }

    private static <T> T ask(BiFunction<Generics, TypeView, T> question) {
        return Audit.of(APP).onDisk(request -> {
            try (Workspace workspace = Workspace.open(request, notice -> {})) {
                Generics generics = workspace.semantics().generics();
                return question.apply(
                        generics, new TypeView(generics, workspace.program().find("Fields")));
            }
        });
    }
}
