package dev.ifaceaudit;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.ifaceaudit.scan.Scan;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Data flows one way through the analyzer, and each step knows only those before it. */
class ArchitectureTest {
    private static final String ROOT = "dev.ifaceaudit.";

    /** A package may use those of earlier rows; within a row, whatever makes no cycle. */
    private static final List<Set<String>> LAYERS = List.of(
            Set.of("work", "model", "frameworks", "wording", "failure", "text", "artifacts", "findings"),
            Set.of("input", "sources"),
            Set.of("bytecode"),
            Set.of("linker"),
            Set.of("reach", "generics"),
            Set.of("rules", "config"),
            Set.of("severity"),
            Set.of("advice"),
            Set.of("scan", "baseline"),
            Set.of("query", "release"));

    private static final JavaClasses ANALYZER = new ClassFileImporter()
            .importUrl(Scan.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void everyPackageHasALayer() {
        assertThat(ANALYZER.stream()
                        .filter(type -> layerOf(type) < 0)
                        .map(JavaClass::getPackageName)
                        .distinct())
                .isEmpty();
    }

    @Test
    void noPackageUsesALaterOne() {
        assertThat(ANALYZER.stream()
                        .filter(type -> layerOf(type) >= 0)
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> layerOf(use.getTargetClass()) > layerOf(use.getOriginClass())))
                .isEmpty();
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching(ROOT + "(**)").should().beFreeOfCycles().check(ANALYZER);
    }

    @Test
    void asmAndClassGraphStayInTheReadingCode() {
        noClasses()
                .that()
                .resideOutsideOfPackages(ROOT + "input..", ROOT + "bytecode..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.objectweb.asm..")
                .check(ANALYZER);
        noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + "input..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("io.github.classgraph..")
                .check(ANALYZER);
    }

    @Test
    void nothingPrintsExitsOrReadsTheEnvironment() {
        NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(ANALYZER);
        noClasses()
                .should()
                .callMethod(System.class, "exit", int.class)
                .orShould()
                .callMethod(Runtime.class, "exit", int.class)
                .orShould()
                .callMethod(Runtime.class, "halt", int.class)
                .orShould()
                .callMethod(System.class, "getenv")
                .orShould()
                .callMethod(System.class, "getenv", String.class)
                .check(ANALYZER);
    }

    private static int layerOf(JavaClass type) {
        String name = type.getPackageName();
        String top = name.startsWith(ROOT) ? name.substring(ROOT.length()).split("\\.")[0] : "";
        return IntStream.range(0, LAYERS.size())
                .filter(layer -> LAYERS.get(layer).contains(top))
                .findFirst()
                .orElse(-1);
    }
}
