package dev.ifaceaudit.query;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.scan.Workspace;
import dev.ifaceaudit.testdata.kit.Classes;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Puts a question to compiled classes. */
final class Ask {
    private Ask() {}

    static Overview show(String type, Classes app, Classes... libraries) {
        return in(Audit.of(app, libraries), workspace -> Show.of(workspace, type, false, null, notice -> {}));
    }

    static Overview structural(String type, Classes app) {
        return in(Audit.of(app), workspace -> Show.of(workspace, type, true, null, notice -> {}));
    }

    static <T> T in(Audit audit, Function<Workspace, T> question) {
        return audit.onDisk(request -> {
            try (Workspace workspace = Workspace.open(request, notice -> {})) {
                return question.apply(workspace);
            }
        });
    }

    /** Each class with its states, in the order of the methods' names; one that only fits is marked. */
    static List<String> rows(Overview overview) {
        return overview.implementations().stream()
                .map(one -> (one.declared() ? "" : "~") + one.type().name() + ":"
                        + one.cells().stream()
                                .map(cell -> " " + cell.state().id())
                                .collect(Collectors.joining()))
                .toList();
    }

    static List<String> ids(List<Signature> members) {
        return members.stream().map(Signature::id).toList();
    }
}
