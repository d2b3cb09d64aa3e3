package dev.ifaceaudit;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.ifaceaudit.baseline.ReportDiff;
import dev.ifaceaudit.release.ReleaseDiff;
import dev.ifaceaudit.repair.Search;
import dev.ifaceaudit.reports.json.ReportReader;
import dev.ifaceaudit.scan.Scan;
import dev.ifaceaudit.sources.Locator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The shape that docs/architecture.md describes. It lies in the one module that sees all the others. */
class ArchitectureTest {
    private static final String ROOT = "dev.ifaceaudit.";

    /** A package may use those of earlier rows; within a row, whatever makes no cycle. */
    private static final List<List<String>> LAYERS = List.of(
            List.of("work", "model", "frameworks", "wording", "failure", "text", "artifacts", "build", "findings"),
            List.of("input", "sources"),
            List.of("bytecode", "modules"),
            List.of("cache"),
            List.of("linker"),
            List.of("reach", "generics"),
            List.of("rules", "config"),
            List.of("severity", "clauses"),
            List.of("advice"),
            List.of("observed"),
            List.of("scan", "baseline"),
            List.of("query", "release", "repair"),
            List.of("reports"),
            List.of("pipeline"),
            List.of("api"),
            List.of("resolver"),
            List.of("protocol"),
            List.of("worker", "cli"));

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/dev/ifaceaudit/testdata/"))
            .withImportOption(location -> !location.contains("/dev/ifaceaudit/contracts/"))
            // When the tests run under the agent, its classes are on the boot class path.
            .withImportOption(location -> !location.contains("/dev/ifaceaudit/agent/"))
            .importPackages("dev.ifaceaudit");

    @Test
    void everyPackageHasALayerAndALineInTheManual() throws IOException {
        List<String> packages = LAYERS.stream().flatMap(List::stream).toList();
        assertThat(PRODUCT.stream().map(ArchitectureTest::topPackageOf).distinct())
                .containsExactlyInAnyOrderElementsOf(packages);
        assertThat(Files.readString(Path.of("../docs/architecture.md")))
                .contains(packages.stream().map(name -> "`" + name + "`").toList());
    }

    @Test
    void noPackageUsesALaterOne() {
        assertThat(PRODUCT.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> layerOf(use.getTargetClass()) > layerOf(use.getOriginClass())))
                .isEmpty();
    }

    @Test
    void theAnalyzersPackagesFormNoCycle() {
        slices().matching(ROOT + "(**)")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT.that(
                        describe("of the analyzer", type -> layerOf(type) < LAYERS.indexOf(List.of("reports")))));
    }

    @ParameterizedTest
    @CsvSource({
        "org.objectweb.asm, input bytecode",
        "io.github.classgraph, input",
        "org.apache.maven, artifacts resolver worker",
        "org.tomlj, worker",
        "org.eclipse.aether, resolver",
        "com.fasterxml.jackson, text reports pipeline resolver",
        "eu.maveniverse.domtrip, resolver",
        "picocli, cli"
    })
    void aLibraryStaysInItsPackages(String library, String packages) {
        assertThat(usersOf(library)).isNotEmpty().isSubsetOf(packages.split(" "));
    }

    /** A front end that ran a step itself would be a second pipeline. */
    @ParameterizedTest
    @ValueSource(
            classes = {Scan.class, Search.class, ReleaseDiff.class, ReportDiff.class, Locator.class, ReportReader.class
            })
    void onlyThePipelineRunsTheSteps(Class<?> step) {
        assertThat(usersOf(step.getName()))
                .contains("pipeline")
                .doesNotContain("api", "resolver", "worker", "cli", "reports");
    }

    @Test
    void onlyAnEntryPointPrintsExitsOrReadsTheEnvironment() {
        JavaClasses others = PRODUCT.that(resideOutsideOfPackages(ROOT + "cli..", ROOT + "protocol")
                .and(describe(
                        "but the worker's main class", type -> !type.getName().equals(ROOT + "worker.WorkerMain"))));
        NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(others);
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
                .check(others);
    }

    @ParameterizedTest
    @ValueSource(strings = {"analyzer", "reports", "api", "resolver", "plugins/worker"})
    void onlyOptionSpellsAFlagOutsideTheCommand(String module) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
            for (Path file : files.filter(it -> Files.isRegularFile(it) && !it.endsWith("Option.java"))
                    // Its flags are javac's.
                    .filter(it -> !it.endsWith("clauses/Javac.java"))
                    .toList()) {
                assertThat(Files.readAllLines(file))
                        .as("%s", file)
                        .noneMatch(line -> line.matches("[^/*]*\"([^\"]* )?--[a-z]{3}.*"));
            }
        }
    }

    private static List<String> usersOf(String prefix) {
        return PRODUCT.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> (use.getTargetClass().getName() + ".").startsWith(prefix + "."))
                .map(use -> topPackageOf(use.getOriginClass()))
                .distinct()
                .toList();
    }

    private static String topPackageOf(JavaClass type) {
        String name = type.getPackageName();
        return name.startsWith(ROOT) ? name.substring(ROOT.length()).split("\\.")[0] : "";
    }

    private static int layerOf(JavaClass type) {
        return IntStream.range(0, LAYERS.size())
                .filter(layer -> LAYERS.get(layer).contains(topPackageOf(type)))
                .findFirst()
                .orElse(-1);
    }
}
