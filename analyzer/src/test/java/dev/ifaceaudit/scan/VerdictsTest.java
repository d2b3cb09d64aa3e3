package dev.ifaceaudit.scan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.config.ApiBounds;
import dev.ifaceaudit.config.Configuration;
import dev.ifaceaudit.config.Ignore;
import dev.ifaceaudit.config.Level;
import dev.ifaceaudit.config.RuleLevels;
import dev.ifaceaudit.config.Setting;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Problem;
import dev.ifaceaudit.testdata.kit.Classes;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class VerdictsTest {
    private static final Classes OLD = Classes.compile(
            "package base; public class Base { public static int size; public static void gone() {} }",
            "package extra; public class Extra { public static void run() {} }");
    private static final Classes NEW = Classes.compile("package base; public class Base {}");
    private static final Classes LIB = Classes.compile(List.of(OLD), """
            package lib;
            public class Lib {
                public static void used() { base.Base.gone(); }
                public static void unused() { base.Base.gone(); extra.Extra.run(); }
            }""");
    private static final Classes APP = Classes.compile(List.of(OLD, LIB), """
            package app;
            public class Main {
                int state;
                int run() { lib.Lib.used(); return base.Base.size; }
                @Override public boolean equals(Object other) { return state == ((Main) other).state; }
            }""");

    @Test
    void theyAreTheLinkageFaultsOfAWholeScan() {
        List<Problem> whole = Audit.of(APP, LIB, NEW).report().findings().stream()
                .map(Finding::problem)
                .toList();

        assertThat(whole).extracting(Problem::rule).contains("optional-dependency", "equals-without-hashcode");
        assertThat(verdicts(Map.of(), List.of()))
                .map(VerdictsTest::brief)
                .containsExactly("error missing-field run", "error missing-method used", "note missing-method unused")
                .containsExactlyInAnyOrderElementsOf(whole.stream()
                        .filter(finding -> finding.jvmError() != null)
                        .map(VerdictsTest::brief)
                        .toList());
    }

    @Test
    void theyAreNotExplained() {
        assertThat(verdicts(Map.of(), List.of())).isNotEmpty().allSatisfy(finding -> {
            assertThat(finding.subject().line()).isNull();
            assertThat(finding.explanation().advice()).isEmpty();
            assertThat(finding.explanation().chain()).isEmpty();
        });
    }

    @Test
    void theConfigurationRatesThem() {
        assertThat(verdicts(Map.of("missing-field", Level.OFF, "missing-method", Level.WARNING), List.of()))
                .map(VerdictsTest::brief)
                .containsExactly("warning missing-method used", "note missing-method unused");
    }

    @Test
    void ignoreEntriesTakeThemOutAndAnUnusedOneAddsNothing() {
        assertThat(verdicts(Map.of(), List.of(ignoring("lib.Lib#used"), ignoring("other.**"))))
                .map(VerdictsTest::brief)
                .containsExactly("error missing-field run", "note missing-method unused");
    }

    private static Ignore ignoring(String subject) {
        return new Ignore(
                List.of(), List.of(subject), List.of(), List.of(), List.of(), new Setting("known", "test.yml", 1));
    }

    private static List<Problem> verdicts(Map<String, Level> levels, List<Ignore> ignores) {
        Configuration configuration =
                new Configuration(List.of(), new RuleLevels(levels), ignores, List.of(), List.of(), ApiBounds.NONE);
        return Audit.of(APP, LIB, NEW).onDisk(request -> {
            try (Workspace workspace = Workspace.open(request.with(configuration), notice -> {})) {
                return Scan.verdicts(workspace);
            }
        });
    }

    private static String brief(Problem finding) {
        return finding.severity().id() + " " + finding.rule() + " "
                + finding.subject().member();
    }
}
