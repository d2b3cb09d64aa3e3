package dev.ifaceaudit.findings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.scan.Scan;
import dev.ifaceaudit.scan.ScanRequest;
import dev.ifaceaudit.testdata.kit.Classes;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FingerprintsTest {
    private static final Classes OLD_API = Classes.compile("public class Api { public static void go() {} }");
    private static final Classes NEW_API = Classes.compile("public class Api {}");

    /** Users keep fingerprints in baselines and in their code scanning history. This value must never change. */
    @Test
    void valueIsPinned() {
        assertThat(audit("void run() { Api.go(); }").only().fingerprint())
                .isEqualTo("ab115132efafb808cdeabe80ae24c466");
    }

    @Test
    void survivesJarNamesLinesAndSeverity() {
        Classes moved = Classes.compile(
                List.of(OLD_API), "class Main {\n\n void run() { try { Api.go(); } catch (LinkageError e) {} } }");
        assertThat(prints(Audit.of().input("shop-2.jar", moved).library("api-9.jar", NEW_API)))
                .isEqualTo(prints(audit("void run() { Api.go(); }")));
    }

    @Test
    void survivesTheNumberingOfLambdasAndAnonymousClasses() {
        String faulty =
                "void run() { Runnable a = () -> Api.go(); new Object() { Object b = new Object() { { Api.go(); } }; }; }";
        assertThat(prints(audit("void first() { Runnable a = () -> {}; new Object() {}; }" + faulty)))
                .hasSize(2)
                .isEqualTo(prints(audit(faulty)));
    }

    @Test
    void likeFindingsStayApartAndKeepTheirsWhenOneChangesSeverity() {
        String code = "void run() { Runnable a = () -> { %s };\n Runnable b = () -> Api.go(); }";
        Map<Integer, String> before = byLine(audit(code.formatted("Api.go();")));
        assertThat(before.values()).hasSize(2).doesNotHaveDuplicates();
        assertThat(byLine(audit(code.formatted("try { Api.go(); } catch (LinkageError e) {}"))))
                .isEqualTo(before);
    }

    @Test
    void overloadsDiffer() {
        assertThat(prints(audit("void run(int a) { Api.go(); }")))
                .isNotEqualTo(prints(audit("void run(long a) { Api.go(); }")));
    }

    @ParameterizedTest
    @CsvSource({
        "x-1.0.jar,x-2.1-jre.jar",
        "x_1.2.3.jar,x_1.3.0.jar",
        "x-r08.jar,x-r09.jar",
        "x-v1-rev7-2.0.jar,x-v1-rev8-2.1.jar"
    })
    void findingsAboutJarsSurviveTheirVersions(String before, String after) {
        Classes user = Classes.compile(
                List.of(Classes.compile("package gone; public class Gone {}")),
                "public class Api extends gone.Gone {}");
        Function<String, Set<String>> with = name -> prints(
                Audit.of(Classes.compile("class Idle {}")).library(name, user).library("y.jar", NEW_API));
        assertThat(with.apply(before))
                .hasSize(2)
                .isEqualTo(with.apply(after))
                .doesNotContainAnyElementsOf(with.apply("z.jar"));
    }

    @Test
    void reportIsTheSameOnOneThreadAndOnMany() {
        String types = IntStream.range(0, 200)
                .mapToObj(i -> "class C" + i + " { static void run() { C" + (i * 7 + 1) % 200
                        + ".run(); Runnable r = () -> Api.go(); } }")
                .collect(Collectors.joining("\n"));
        Classes all = Classes.compile(List.of(OLD_API), types);
        Audit audit = Audit.of(all.only("C0", "C1"), all, NEW_API, OLD_API);
        audit.onDisk(request -> {
            ScanReport alone = scan(request, 1);
            assertThat(alone.findings()).hasSizeGreaterThan(200);
            for (int threads : new int[] {2, 8, 8}) {
                assertThat(scan(request, threads)).isEqualTo(alone);
            }
            return alone;
        });
    }

    private static ScanReport scan(ScanRequest code, int threads) {
        return Scan.run(
                new ScanRequest(code.inputs(), code.classPath(), List.of(), null, List.of(), threads), line -> {});
    }

    private static Audit audit(String members) {
        return Audit.of(Classes.compile(List.of(OLD_API), "class Main { " + members + " }"), NEW_API);
    }

    private static Set<String> prints(Audit audit) {
        return audit.findings().stream().map(Finding::fingerprint).collect(Collectors.toSet());
    }

    private static Map<Integer, String> byLine(Audit audit) {
        return audit.findings().stream()
                .collect(Collectors.toMap(finding -> finding.subject().line(), Finding::fingerprint));
    }
}
