package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ifaceaudit.testdata.kit.Classes;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which classes a contract selects, how contracts combine, and what a breach reports. */
class DeclaredContractsTest {
    private static final String RULE = "contract-violation";
    private static final Classes LIBRARY = Classes.compile(
            "package api; public interface Plugin { default void open() {} default void open(int mode) {} }",
            "package api; public class Stock implements Plugin {}",
            "package api; public interface Life { void start(); void stop(); }",
            "package api; public @interface Shipped {}",
            "package api; @java.lang.annotation.Inherited public @interface Passed {}");
    private static final Classes APP = Classes.compile(
            List.of(LIBRARY),
            """
            package app;
            @api.Shipped @api.Passed public class Mail implements api.Plugin {
                public Mail(String host) {}
                public String email() { return ""; }
                static class Nested implements api.Plugin {}
                Object hidden() {
                    class Local implements api.Plugin {}
                    return new api.Plugin() {};
                }
            }
            """,
            "package app; abstract class Half implements api.Plugin { public void open() {} }",
            "package app; class Fax extends Half { String phone() { return null; } }",
            "package app; interface Wider extends api.Plugin {}",
            "package app.more; class Post extends app.Mail { Post() { super(null); } }");
    private static final String PARTS = """
              email: {requires: [String email()]}
              phone: {requires: [String phone()]}
              both: {all-of: [email, phone]}
            """;

    private static ConfiguredScan scan;

    @BeforeAll
    static void writeJars(@TempDir Path folder) {
        scan = ConfiguredScan.of(folder, APP, LIBRARY);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            subtype-of: api.Plugin                    | app.Fax app.Mail app.Mail$Nested app.more.Post
            subtype-of: app.Mail                      | app.more.Post
            subtype-of: [app.Mail, app.Half]          | app.Fax app.more.Post
            subtype-of: [app.Mail, api.Plugin], named: app.Mail | app.Mail
            annotated-with: api.Shipped               | app.Mail
            annotated-with: api.Passed                | app.Mail app.more.Post
            named: app.*                              | app.Fax app.Mail app.Mail$Nested
            named: app.**                             | app.Fax app.Mail app.Mail$Nested app.more.Post
            named: [app.Fax, app.Mail$*]              | app.Fax app.Mail$Nested
            annotated-with: api.Passed, named: app.*  | app.Mail
            """)
    void selectsOwnConcreteNamedClasses(String selectors, String classes) {
        String yaml = "contracts: {c: {applies-to: {" + selectors + "}, requires: int absent}}";

        assertThat(scan.values(yaml, RULE, "/subject/class")).containsExactlyInAnyOrder(classes.split(" ", -1));
    }

    @Test
    void eachFailedLineIsAFindingThatNamesItsMember() {
        String yaml = mail("""
                class: [final, not public], implements: [Runnable, Cloneable, api.Plugin], like: api.Life,
                requires: [public new(), int ID, int _(int), String email()], optional: int email(), overrides: toString
                """);

        assertThat(scan.values(yaml, RULE, "/target/member"))
                .containsExactlyInAnyOrder(
                        "null", "null", "null", "start", "stop", "<init>", "ID", "_", "email", "toString");
        assertThat(scan.values(yaml, RULE, "/severity", "/contract", "/subject/class", "/subject/origin"))
                .containsOnly("error c app.Mail app.jar");
        assertThat(scan.values(yaml, RULE, "/fingerprint")).doesNotHaveDuplicates();
        assertThat(scan.findings(yaml, RULE)).noneMatch(finding -> finding.has("jvmError"));
    }

    @Test
    void textShowsTheDemandTheClosestMemberAndTheDifference() {
        Run run = scan.run(mail("description: The host creates it., requires: public new()"));

        assertThat(run.status()).isOne();
        assertThat(run.out()).startsWith("""
                error[contract-violation]: 1 place in app.jar
                  app.Mail breaks contract 'c', which requires 'public new()': the closest, 'public new(java.lang.String)', takes 1 parameter, not 0
                    at app/Mail.java:3
                  help: Contract 'c': The host creates it.
                """);
    }

    @Test
    void textNamesTheOtherClassesThatFailTheSameLine() {
        assertThat(scan.run("contracts: {c: {applies-to: {named: app.**}, requires: int absent}}")
                        .out())
                .contains("4 places in app.jar", "also in Mail$Nested", "Post");
    }

    @Test
    void overridesFailsForEachMethodThatIsTakenFromTheSelectingType() {
        String yaml =
                "contracts: {c: {applies-to: {subtype-of: api.Plugin, named: [app.Mail, app.Fax]}, overrides: open}}";

        assertThat(scan.values(yaml, RULE, "/subject/class", "/target/member", "/target/descriptor"))
                .containsExactlyInAnyOrder("app.Mail open ()V", "app.Mail open (I)V", "app.Fax open (I)V");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            all-of: [email]                    | ''
            all-of: [email, phone]             | c phone
            all-of: [both, phone]              | c phone
            any-of: [phone, email]             | ''
            any-of: [phone, both]              | c null
            none-of: [phone, both]             | ''
            none-of: [email, phone]            | c null
            """)
    void combinedContractsFailUnderTheNameOfTheOneThatSelects(String lines, String breach) {
        assertThat(String.join("; ", scan.values(mail(lines) + PARTS, "", "/contract", "/target/member")))
                .isEqualTo(breach);
    }

    @Test
    void anyOfSaysWhyEachPartFails() {
        assertThat(scan.values(mail("any-of: phone") + PARTS, RULE, "/message"))
                .singleElement()
                .asString()
                .endsWith("(phone requires 'java.lang.String phone()', but it has no method named phone)");
    }

    @ParameterizedTest
    @CsvSource({"error, error, 1", "warning, warning, 0", "note, note, 0", "off, '', 0"})
    void contractHasItsOwnSeverity(String level, String severity, int status) {
        String yaml = mail("requires: int absent, severity: " + level);

        assertThat(String.join(" ", scan.values(yaml, RULE, "/severity"))).isEqualTo(severity);
        assertThat(scan.run(yaml).status()).isEqualTo(status);
    }

    @Test
    void contractOrBoundaryThatSelectsNothingIsAWarning() {
        String yaml = """
                contracts:
                  typo: {applies-to: {named: ap.**}}
                  library: {applies-to: {named: api.Stock}}
                  used: {applies-to: {named: app.Mail}}
                  block: {requires: int absent}
                boundaries:
                  nowhere: {from: api.**, through: api.Plugin}
                  somewhere: {from: app.**, through: api.Plugin}
                """;

        assertThat(scan.values(yaml, "", "/rule", "/severity", "/contract", "/subject/line"))
                .containsExactlyInAnyOrder(
                        "unused-contract warning typo 2",
                        "unused-contract warning library 3",
                        "unused-contract warning nowhere 7");
    }

    @Test
    void fingerprintOutlivesTheLayoutOfTheFile() {
        List<String> before = scan.values(mail("requires: public static void a(String name)"), RULE, "/fingerprint");
        String after =
                "# moved\n" + mail("severity: note, requires: [int b, 'static  public void a(java.lang.String s);']");

        assertThat(scan.values(after, RULE, "/fingerprint")).hasSize(2).containsAll(before);
    }

    @Test
    void whatAMissingSupertypeCouldSupplyIsNoBreach(@TempDir Path folder) {
        ConfiguredScan partial = ConfiguredScan.of(folder, APP, Classes.empty());
        String yaml = mail("requires: [void open(), new()], implements: Runnable, any-of: phone") + PARTS;
        JsonNode summary = partial.report(yaml).required("summary");

        assertThat(partial.values(yaml, RULE, "/target/member")).containsExactly("<init>");
        assertThat(summary.required("partlyCheckedClasses").asInt()).isPositive();
    }

    @Test
    void resultWithAMissingSupertypeIsUnknownButTheRestOfTheLineIsChecked(@TempDir Path folder) {
        Classes classes = Classes.compile(
                "package app; class Mail { Job a() { return null; } Job b() { return null; } Job c() { return null; } }",
                "package app; class Job extends Gone {} class Gone extends Thread {}");
        ConfiguredScan partial = ConfiguredScan.of(folder, classes.without("app.Gone"), Classes.empty());

        assertThat(partial.values(
                        mail("requires: [Runnable a(), public Runnable b(), String c()]"), RULE, "/target/member"))
                .containsExactlyInAnyOrder("b", "c");
    }

    @Test
    void likeComparesParameterNamesWhereAsked(@TempDir Path folder) {
        Classes classes = Classes.compile(
                List.of("-parameters"),
                List.of(),
                "package app; interface Sender { void send(String to); } class Mail { public void send(String from) {} }");
        ConfiguredScan named = ConfiguredScan.of(folder, classes, Classes.empty());

        assertThat(named.findings(mail("like: app.Sender"), "")).isEmpty();
        assertThat(named.values(mail("like: app.Sender, parameter-names: true"), RULE, "/target/member"))
                .containsExactly("send");
    }

    private static String mail(String lines) {
        return "contracts:\n  c: {applies-to: {named: app.Mail}, "
                + lines.strip().replace('\n', ' ') + "}\n";
    }
}
