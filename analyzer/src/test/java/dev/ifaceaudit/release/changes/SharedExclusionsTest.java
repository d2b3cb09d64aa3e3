package dev.ifaceaudit.release.changes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.config.Configuration;
import dev.ifaceaudit.findings.ApiChanges;
import dev.ifaceaudit.generics.Generics;
import dev.ifaceaudit.scan.Workspace;
import dev.ifaceaudit.testdata.kit.Classes;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A module of a build may lack what the shared configuration excludes, or hold nothing else. */
class SharedExclusionsTest {
    private static final Configuration CONFIGURATION =
            Configuration.NONE.excluding(Compared.excluding(List.of("lib.internal", "lib.other"), List.of()));

    @Test
    void neitherFailsTheModule() {
        assertThat(problemsUnder(CONFIGURATION)).containsExactly("warning unused-exclusion", "error empty-api");
        assertThat(problemsUnder(CONFIGURATION.asShared())).containsExactly("warning empty-api");
    }

    private static List<String> problemsUnder(Configuration configuration) {
        return Audit.of(Classes.compile("package lib.internal; public class Pool {}"))
                .onDisk(request -> {
                    try (Workspace module = Workspace.open(request, notice -> {})) {
                        Generics generics = module.semantics().generics();
                        ApiChanges compared =
                                ApiComparison.compare(generics, generics, configuration.api(), module.workers());
                        return configuration
                                .rules()
                                .apply(ExclusionCheck.problems(generics, generics, configuration.api(), compared))
                                .stream()
                                .map(problem -> problem.severity().id() + " " + problem.rule())
                                .toList();
                    }
                });
    }
}
