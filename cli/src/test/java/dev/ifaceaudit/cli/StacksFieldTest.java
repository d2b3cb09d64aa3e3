package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.field.Application;
import dev.ifaceaudit.testdata.field.Cases;
import dev.ifaceaudit.testdata.field.Finished;
import dev.ifaceaudit.testdata.field.Maven;
import dev.ifaceaudit.testdata.field.Programs;
import dev.ifaceaudit.testdata.field.Stack;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("field")
class StacksFieldTest {
    @BeforeAll
    static void fetch() {
        Cases.fetchAll();
    }

    @ParameterizedTest
    @MethodSource("dev.ifaceaudit.testdata.field.Cases#stacks")
    void rootsHaveOnlyTheKnownErrors(Stack stack) {
        FieldScan scan = FieldScan.ofRoots(stack.application()).printedAs(stack + ", roots");

        assertThat(scan.status()).isEqualTo(stack.faulty().isEmpty() ? 0 : 1);
        assertThat(scan.findings("error"))
                .extracting(error -> error.at("/subject/class").asText())
                .allMatch(subject -> stack.faulty().stream().anyMatch(subject::startsWith));
        // This rule claims certainty, so even a note would be a false alarm.
        assertThat(scan.findings())
                .noneMatch(finding -> finding.required("rule").asText().equals("not-a-subtype"));
    }

    @ParameterizedTest
    @MethodSource("stacksWithAProgram")
    @EnabledIfSystemProperty(named = Cases.ALL, matches = "true")
    void programIsRedExactlyIfItCrashes(Application stack, @TempDir Path folder) {
        Path classes = stack.compileInto(folder.resolve("classes"));
        List<Path> jars = Maven.jars(stack.jars());

        Finished program = Programs.run(Application.MAIN_CLASS, classes, jars, stack.options(), folder);
        FieldScan scan = FieldScan.of(List.of(classes), jars, stack.options()).printedAs(stack + ", program");

        assertThat(scan.status()).as(program.output()).isEqualTo(program.status());
        assertThat(scan.findings("error"))
                .allSatisfy(error -> assertThat(program.output())
                        .contains(
                                error.required("jvmError").asText(),
                                error.at("/subject/class").asText()));
    }

    static Stream<Application> stacksWithAProgram() {
        return Cases.stacks().stream().filter(Stack::hasProgram).map(Stack::application);
    }
}
