package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.field.Application;
import dev.ifaceaudit.testdata.field.Cases;
import dev.ifaceaudit.testdata.field.Finished;
import dev.ifaceaudit.testdata.field.Maven;
import dev.ifaceaudit.testdata.field.Programs;
import dev.ifaceaudit.testdata.field.Swap;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("field")
class SwapsFieldTest {
    @BeforeAll
    static void fetch() {
        Cases.fetchAll();
    }

    @ParameterizedTest
    @MethodSource("dev.ifaceaudit.testdata.field.Cases#swaps")
    void everyErrorNamesTheJarThatCrashesTheProgram(Swap swap, @TempDir Path folder) {
        Path classes = swap.application().compileInto(folder.resolve("classes"));
        List<Path> jars = Maven.jars(swap.jars());
        List<String> options = swap.application().options();

        Finished program = Programs.run(Application.MAIN_CLASS, classes, jars, options, folder);
        assertThat(program.status()).as(program.output()).isNotZero();
        assertThat(program.output()).contains("java.lang." + swap.jvmError());

        FieldScan scan = FieldScan.of(List.of(classes), jars, options).printedAs(swap.name());
        String jarName = Maven.jar(swap.jar()).getFileName().toString();
        assertThat(scan.status()).isOne();
        assertThat(scan.findings("error"))
                .anyMatch(error -> swap.jvmError().equals(error.path("jvmError").textValue()))
                .allSatisfy(error -> assertThat(error.toString()).contains(jarName));
    }
}
