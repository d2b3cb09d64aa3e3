package dev.ifaceaudit.cli;

import static dev.ifaceaudit.cli.RecordedScan.postcondition;
import static dev.ifaceaudit.cli.RecordedScan.signedByte;
import static dev.ifaceaudit.cli.RecordedScan.valuesOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.kit.Classes;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code scan --observed} and {@code agent}, on records that are written here. */
class ObservedTest {
    private static final String STOCK = postcondition(1, "com.acme.Stock");

    private RecordedScan audit;

    @BeforeEach
    void prepare(@TempDir Path folder) throws IOException {
        audit = new RecordedScan(folder);
    }

    @Test
    void aBreachIsOneFindingHoweverManyJvmsMetIt() throws IOException {
        audit.record("1", STOCK + "&line=4&values=amount+%3D+9&test=a.ZTest.z");
        audit.record("2", STOCK + "&line=4&values=amount+%3D+7&test=a.BTest.x&later=ignored");

        Run run = audit.scan();

        assertThat(run.status()).isOne();
        assertThat(run.out()).contains("""
                error[postcondition-violation]: 1 place in classes/
                  com.acme.Stock.less(int) breaks a postcondition of com.acme.Counter.less(int): result >= 0
                    at com/acme/Stock.java:4
                    seen with amount = 7, in a.BTest.x
                """, "2 JVMs observed, 3 of 3 clauses checked");
        assertThat(audit.findings("/contract", "/clause", "/values", "/test", "/target/class"))
                .containsExactly("counter result >= 0 amount = 7 a.BTest.x com.acme.Counter");
    }

    @Test
    void theCallerOfAMockIsNotCalledAMock() throws IOException {
        String call = postcondition(0, "fixtures.Fake").replace("postcondition", "precondition");
        audit.record("1", call + "&mock=true", postcondition(1, "com.acme.Shelf") + "&mock=true");

        assertThat(audit.findings("/message"))
                .map(message -> message.substring(0, message.indexOf(" breaks")))
                .containsExactlyInAnyOrder("fixtures.Fake.less(int)", "A mock's com.acme.Shelf.less(int)");
    }

    @Test
    void theTextFoldsOnlyBreachesOfTheSameMethodsPromise() throws IOException {
        String negative = "kind=breach&rule=collection-protocol&method=size&descriptor=()I"
                + "&called=size&calledDescriptor=()I&law=size()+is+not+negative";
        audit.record(
                "1",
                negative + "&type=java.util.Collection&class=org.unseen.Bag",
                negative + "&type=java.util.Collection&class=org.unseen.Heap",
                negative + "&type=java.util.Collection&class=org.unseen.Ring",
                negative + "&type=java.util.Map&class=org.unseen.Table");

        assertThat(audit.scan().out())
                .contains("also in Ring.size()\n", "org.unseen.Table.size() breaks a law of java.util.Map.size()");
    }

    @Test
    void severityGoesByWhoseClassItIs() throws IOException {
        Classes.compile("package fixtures; class Fake {}").folder(audit.folder.resolve("target/test-classes"));
        audit.record(
                "1",
                STOCK,
                signedByte("org.lib.Bytes"),
                signedByte("org.unseen.Pipe"),
                signedByte("fixtures.Fake"),
                signedByte("other.ATest$1") + "&test=other.ATest.reads",
                postcondition(1, "com.acme.Shelf") + "&mock=true");
        List<String> usual = List.of(
                "error com.acme.Stock ",
                "warning org.lib.Bytes ",
                "warning org.unseen.Pipe ",
                "note com.acme.Shelf mock",
                "note fixtures.Fake test-class",
                "note other.ATest$1 test-class");
        assertThat(audit.findings("/severity", "/subject/class", "/loweredBy")).isEqualTo(usual);

        audit.configure("rules: {stream-protocol: error, postcondition-violation: off}");
        assertThat(audit.findings("/severity")).containsExactly("error", "error", "note", "note");
    }

    @Test
    void theLineIsInTheSubjectsOwnFile() throws IOException {
        audit.record(
                "1",
                postcondition(1, "com.acme.Shelf"),
                postcondition(1, "com.acme.Stock")
                                .replace("method=less&descriptor=(I)I", "method=none&descriptor=()Lcom/acme/Counter;")
                        + "&made=lambda");

        assertThat(audit.findings("/subject/source", "/subject/line"))
                .containsExactly("com/acme/Shelf.java 1", "com/acme/Stock.java 7");
        assertThat(audit.findings("/message").get(1)).startsWith("A lambda made in com.acme.Stock.none() breaks");
    }

    @ParameterizedTest
    @CsvSource({
        "com.acme.Stock, com.acme.Stock",
        "jdk.proxy1.$Proxy0, jdk.proxy2.$Proxy17",
        "com.acme.Stock$$Lambda$14/0x0000000800c01, com.acme.Stock$$Lambda/0x00007f5a",
        "com.acme.Counter$MockitoMock$aB3x, com.acme.Counter$MockitoMock$Zq9k",
        "com.acme.Stock$$EnhancerByCGLIB$$1f2e, com.acme.Stock$$EnhancerByCGLIB$$a9"
    })
    void neitherTheOccasionNorAGeneratedNameIsInTheFingerprint(String first, String second) throws IOException {
        audit.record("1", postcondition(1, first) + "&line=3&values=1&test=a.B.c");
        List<String> before = audit.findings("/fingerprint", "/strictFingerprint", "/message");

        audit.record("1", postcondition(1, second) + "&line=4&values=2&test=d.E.f");
        assertThat(audit.findings("/fingerprint", "/strictFingerprint", "/message"))
                .hasSize(1)
                .isEqualTo(before);
        audit.record("2", postcondition(1, first));
        assertThat(audit.findings("/fingerprint", "/strictFingerprint", "/message"))
                .isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "baseline"})
    void aBaselineCallsABreachFixedOnlyIfItsClauseRan(String format) throws IOException {
        Path baseline = audit.folder.resolve("accepted.json");
        audit.record("1", STOCK);
        audit.scan("-f", format, "-o", baseline);
        Object[] against = {"--baseline", baseline, "-f", "json"};

        assertThat(audit.scan(against).status()).isZero();
        assertThat(valuesOf(audit.scanWithoutRecords(against), "/state")).containsExactly("unchecked");
        audit.write("1", audit.header() + "kind=own\nkind=ran&clause=2\n");
        assertThat(valuesOf(audit.scan(against), "/state")).containsExactly("unchecked");
        audit.record("1", "kind=unwoven&class=com.acme.Stock&reason=too+large");
        assertThat(valuesOf(audit.scan(against), "/state")).containsExactly("unchecked");
        audit.record("1", postcondition(2, "com.acme.Stock"));
        assertThat(valuesOf(audit.scan(against), "/state", "/clause"))
                .containsExactly("new result != 3", "fixed result >= 0");
    }

    @Test
    void anIgnoreEntryIsUnusedOnlyWhereRecordsWereRead() throws IOException {
        audit.configure("ignore: [{rule: postcondition-violation, contract: counter, reason: Known.}]");
        audit.record("1", STOCK);
        assertThat(audit.scan().out()).contains("0 errors", "0 notes", "1 ignored");
        assertThat(valuesOf(audit.scanWithoutRecords("-f", "json"), "/rule")).isEmpty();

        audit.record("1");
        assertThat(audit.findings("/rule")).containsExactly("unused-ignore");
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "json", "sarif", "github", "gitlab", "markdown", "html"})
    void everyFormatSaysWhatWentUncheckedAndKeepsValuesInert(String format) throws IOException {
        String values =
                URLEncoder.encode("marker\n::error::x <script>alert(1)</script> \033[2J", StandardCharsets.UTF_8);
        audit.write(
                "1",
                audit.header() + "kind=own\nkind=failed&clause=2&reason=NullPointerException\n"
                        + "kind=unwoven&class=org.lib.Huge&reason=too+large\n" + STOCK + "&test=a.BTest.meets&values="
                        + values + "\n");

        String report = audit.scan("-f", format).out();

        assertThat(report)
                .containsAnyOf("never ran", "never-ran")
                .contains("NullPointerException", "org.lib.Huge", "marker", "a.BTest.meets");
        assertThat(report).doesNotContain("\033", "\n::error::x");
        if (format.equals("html") || format.equals("markdown")) {
            assertThat(report).doesNotContain("<script>alert");
        }
    }

    @Test
    void manyGapsOfAKindAreCounted() throws IOException {
        audit.record(
                "1",
                IntStream.range(10, 40)
                        .mapToObj(n -> "kind=unwoven&class=a.C" + n + "&reason=large")
                        .toArray(String[]::new));

        assertThat(audit.scan().out())
                .contains("a.C10", "30 classes could not be woven")
                .doesNotContain("a.C39");
        assertThat(audit.scan("-v").out()).contains("a.C39");
        assertThat(audit.scan("-f", "json")
                        .json()
                        .at("/observed/unwovenClasses")
                        .asInt())
                .isEqualTo(30);
    }

    @Test
    void aClauseThatNeverRanIsSaidButDoesNotGate() throws IOException {
        audit.write("1", audit.header() + "kind=own\nkind=ran&clause=1\nkind=ran&clause=2\n");

        Run run = audit.scan();

        assertThat(run.status()).isZero();
        assertThat(run.out())
                .contains(
                        "The clause amount > 0 of com.acme.Counter.less(int) (iface-audit.yml:6) never ran.",
                        "2 of 3 clauses");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                                            | it has no header
            kind=own;                                                     | it has no header
            kind=header&format=2&plan=00;                                 | another release
            kind=header&format=1&plan=00;kind=own;                        | other classes
            HEADERkind=own;kind=ran&cla                                   | line 3 is cut short
            HEADERkind=own;clause=1;                                      | line 3 is damaged
            HEADERkind=ran&clause=3;                                      | line 2 is damaged
            HEADERkind=unwoven&class=%zz;                                 | line 2 is damaged
            HEADERkind=breach&rule=missing-class&class=A&law=x;           | line 2 is damaged
            HEADERkind=breach&rule=stream-protocol&class=A&law=x&method=m&descriptor=(L; | line 2 is damaged
            """)
    void aBadRecordIsNamedAndIsNoPass(String text, String reason) throws IOException {
        audit.record("good");
        audit.write("bad", text.replace(';', '\n').replace("HEADER", audit.header()));

        Run run = audit.scan();
        assertThat(run.status()).as(run.err()).isEqualTo(3);
        assertThat(run.out()).contains("records/bad.log", reason);

        audit.record("good", STOCK);
        assertThat(audit.scan().status()).isOne();
    }

    @Test
    void recordsOutliveARebuildButNotAnEdit() throws IOException {
        audit.record("1", STOCK);
        RecordedScan.APP.folder(audit.classes);
        assertThat(audit.scan().status()).isOne();

        Classes.compile("package com.acme; class Added {}").folder(audit.classes);
        Run run = audit.scan("-f", "json");
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.json().at("/findings")).isEmpty();
        assertThat(run.json().at("/observed/gaps/0/reason").asText()).contains("other classes");
    }

    @Test
    void withoutAJvmThatRanOwnCodeThereIsNoVerdict() throws IOException {
        assertThat(audit.scan().status()).isEqualTo(3);
        audit.write("maven", audit.header() + signedByte("org.lib.Bytes") + "\n");
        assertThat(audit.scan().status()).isEqualTo(3);
        assertThat(audit.findings("/rule")).isEmpty();

        Run.of("scan", audit.classes, "--observed", audit.folder.resolve("absent"))
                .assertFailed(3, "absent: no such folder");
        Run.of("scan", audit.classes, "--observed", audit.classes).assertFailed(3, "iface-audit agent");
    }

    @Test
    void storedReportsKeepWhatWasSeen() throws IOException {
        Path before = audit.folder.resolve("before.json");
        Path after = audit.folder.resolve("after.json");
        audit.record("1");
        audit.scan("-f", "json", "-o", before);
        audit.record("1", STOCK + "&values=7&test=a.B.c", "kind=unwoven&class=a.Huge&reason=large");
        audit.scan("-f", "json", "-o", after);

        Run diff = Run.of("diff", before, after);

        assertThat(diff.status()).isOne();
        assertThat(diff.out()).contains("seen with 7, in a.B.c", "a.Huge");
    }

    @Test
    void agentPrintsTheOptionAndWritesThePlan() throws IOException {
        audit.record("old");
        Path mine = Files.writeString(audit.agent.resolve("notes.txt"), "mine");
        audit.configure("""
                rules: {iterator-protocol: off, missing-class: off}
                agent: {mode: throw, laws: symmetric-equals, include: [com.acme.**, org.lib], exclude: org.lib.fast}
                """);

        Path jar = audit.agent.resolve("iface-audit-agent.jar");
        assertThat(audit.prepare()).isEqualTo(new Run(0, "-javaagent:" + jar + "\n", ""));
        assertThat(jar).isNotEmptyFile();
        assertThat(mine).exists();
        assertThat(audit.agent.resolve("records")).isEmptyDirectory();
        assertThat(audit.plan())
                .containsAllEntriesOf(Map.of(
                        "mode",
                        "throw",
                        "off",
                        "iterator-protocol",
                        "laws",
                        "symmetric-equals",
                        "include",
                        "com.acme,org.lib",
                        "exclude",
                        "org.lib.fast",
                        "own",
                        "com.acme",
                        "clauses",
                        "3"));

        audit.prepare("--mode", "watch");
        assertThat(audit.plan()).containsEntry("mode", "watch");
        audit.configure("");
        audit.record("1");
        assertThat(audit.scan().out()).contains("The rule iterator-protocol was not checked");
    }

    @Test
    void agentRefusesAFolderThatIsNotItsOwn() throws IOException {
        Path precious =
                Files.createDirectories(audit.folder.resolve("data/records")).resolve("a.log");
        Files.writeString(precious, "mine");
        Files.writeString(audit.folder.resolve("data/plan.properties"), "goal=profit");

        Run.of("agent", audit.folder.resolve("data"), audit.classes).assertFailed(2, "data: not empty");
        Run.of("agent", precious, audit.classes).assertFailed(2, "not a folder");
        Run.of("agent", audit.folder.resolve("a=b"), audit.classes).assertFailed(2, "'='");
        assertThat(precious).hasContent("mine");
        audit.configure("agent: {exclude: 'com.*.old'}");
        audit.prepare().assertFailed(2, "iface-audit.yml:10", "not the name of a package");
    }
}
