package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import dev.ifaceaudit.testdata.extremes.OddPrograms;
import dev.ifaceaudit.testdata.kit.Classes;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Shapes within the limits on which a plain search would take for ever. The timeout only ends a hang. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class OddProgramsTest {
    @TempDir
    Path folder;

    static Stream<Named<Classes>> soundPrograms() {
        return Stream.of(
                named("60 diamonds", OddPrograms.diamonds(60)),
                named("990 superclasses", OddPrograms.superclassChain(990)),
                named("990 superinterfaces", OddPrograms.interfaceChain(990)),
                named("type arguments that double", OddPrograms.doublingTypeArguments(200)),
                named("5,000 enclosing classes", OddPrograms.enclosingChain(5_000, false)),
                named("a ring of enclosing classes", OddPrograms.enclosingChain(5, true)),
                named("30,000 methods", OddPrograms.manyMethods(30_000)),
                named("1,000 overloads", OddPrograms.manyOverloads(1_000)),
                named("a deep signature", OddPrograms.deepSignature(3_000)),
                named("a deep annotation", OddPrograms.deepAnnotation(200)));
    }

    @ParameterizedTest
    @MethodSource("soundPrograms")
    void everyCommandComesToItsVerdict(Classes program) {
        Path sound = program.jar(folder.resolve("sound.jar"));
        Path broken = program.plus(OddPrograms.grownTop()).jar(folder.resolve("broken.jar"));

        assertThat(run(0, "scan", sound).json().at("/summary/errors").asInt()).isZero();
        assertThat(run(1, "scan", broken).json().findValuesAsText("rule")).contains("unimplemented-method");
        assertThat(run(1, "diff", sound, broken).json().get("changes")).isNotEmpty();
        assertThat(run(0, "show", "p.Top", broken).json().findValuesAsText("class"))
                .contains("p.Leaf");
        assertThat(run(0, "compare", "p.Leaf", "p.Top", sound).out()).contains("p.Leaf");
    }

    @Test
    void aCircularHierarchyIsAFinding() {
        Path circle = OddPrograms.circle().jar(folder.resolve("circle.jar"));
        assertThat(run(1, "scan", circle).json().findValuesAsText("jvmError")).contains("ClassCircularityError");
        run(0, "diff", circle, circle);
        run(0, "show", "p.Top", circle);
        run(0, "compare", "p.Leaf", "p.Top", circle);
    }

    @Test
    void aClassPastALimitOfTheParserIsAFinding() {
        Path jar = OddPrograms.deepAnnotation(5_000).jar(folder.resolve("deep.jar"));
        assertThat(run(1, "scan", jar).out()).contains("unreadable-class", "p.Leaf", "Too many nested annotations");
    }

    private static Run run(int status, Object... command) {
        Run run = Run.of(
                Stream.concat(Stream.of(command), Stream.of("-f", "json")).toArray());
        assertThat(run.status()).as(run.err()).isEqualTo(status);
        return run;
    }
}
