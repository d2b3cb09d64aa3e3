package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A mistake ends the run with exit 2, the file and line, the cause, and the nearest spelling. */
class ConfigurationMistakesTest {
    private static ConfiguredScan scan;

    @BeforeAll
    static void writeJars(@TempDir Path folder) {
        scan = ConfiguredScan.of(folder, "package app; public class Plugin {}", "package app; @interface Shipped {}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            requires: ""                        | requires
            class: " "                          | class
            implements: []                      | implements
            invariants:                         | invariants
            methods: {}                         | methods
            methods: {int hashCode(): }         | int hashCode()
            methods: {int hashCode(): {ensures: []}} | ensures
            description: ""                     |
            """)
    void anEmptyKeyOfAContractIsOnlyANotice(String line, String key) {
        Run run = scan.run("contracts:\n  c:\n    applies-to: {subtype-of: java.lang.Object}\n    " + line);

        assertThat(run.status()).as(run.err()).isZero();
        if (key == null) {
            assertThat(run.err()).isEmpty();
        } else {
            assertThat(run.err()).contains("iface-audit.yml:4: '" + key + "' has no value, so it asks for nothing");
        }
    }

    /** A '~' is a line break. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            rules:~contract:                          | 2 | unknown key 'contract'; did you mean 'contracts'?
            rules:~  missing-clas: off                | 2 | unknown rule 'missing-clas'; did you mean 'missing-class'?
            rules:~  missing-class: warn              | 2 | unknown severity 'warn'; did you mean 'warning'?
            rules:~  missing-class: on                | 2 | expected one of error, warning, note, off
            rules:~  missing-class:                   | 2 | takes a single value, but here is nothing
            rules:~  - missing-class                  | 2 | 'rules' takes keys with values, but here is a list
            rules:~  missing-class: off~  missing-class: note | 3 | duplicate key 'missing-class'; it is also on line 2
            {"rules": {},~"rules": {}}                | 2 | duplicate key 'rules'
            ignore:~- {rule: mising-class, reason: x} | 2 | did you mean 'missing-class'?
            ignore:~- {subjet: a.B, reason: x}        | 2 | did you mean 'subject'?
            ignore:~- {subject: a.B}                  | 2 | needs a 'reason'
            ignore:~- {subject: a.B, reason: ' '}     | 2 | needs a 'reason'
            ignore:~- {reason: x}                     | 2 | needs a 'rule', 'subject'
            ignore:~- jar: a.jar~  subject:~  reason: x | 3 | 'subject' has no value
            ignore:~- {jar: a.jar, reason: Old, and unused.} | 2 | YAML ends a value at a comma unless it is in quotes
            ignore:~- jar: *.jar                      | 2 | put quotes around
            ignore:~- subject: **.Old                 | 2 | put quotes around
            ignore:~- reason: note: old               | 2 | put quotes around a value that holds ': '
            contracts: {plugin: }~ignore:~- {contract: plugn, reason: x} | 3 | unknown contract 'plugn'; did you mean 'plugin'?
            contracts:~  email:~  c: {any-of: [emial]} | 3 | unknown contract 'emial'; did you mean 'email'?
            contracts:~  a: {all-of: b}~  b: {none-of: a} | 3 | contracts form a cycle: a -> b -> a
            contracts:~  a: {any-of: a}               | 2 | cycle: a -> a
            boundaries:~  b: {from: app.**}           | 2 | needs both 'from' and 'through'
            boundaries:~  b: {from: app.**, trough: x} | 2 | did you mean 'through'?
            boundaries:~  b: {from: app.**, through: app.Plugn} | 2 | did you mean 'app.Plugin'?
            own:~- com.nobody.**                      | 2 | com.nobody.**
            own: &mine a~ignore: *mien                | 2 | did you mean 'mine'?
            own: &loop [*loop]                        | 1 | alias without an anchor before it
            own: !app.Plugin                          | 1 | YAML tag
            rules:~\tmissing-class: off               | 2 | no tabs in the indentation
            own: a~---~own: b                         | 3 | a second document
            own: [a,~  b                              | 2 | cannot parse this
            just words                                | 1 | the configuration takes keys with values
            """)
    void inTheFile(String text, int line, String cause) {
        scan.run(text.replace('~', '\n')).assertFailed(2, "iface-audit.yml:" + line + ": ", cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            require: new()                         | unknown key 'require'; did you mean 'requires'?
            applies-to: {subtypeof: app.Plugin}    | did you mean 'subtype-of'?
            applies-to: {}                         | needs one of subtype-of, annotated-with, named
            applies-to: {named: []}                | 'named' has no value
            invariants: ""                         | 'invariants' is blank; write a Java expression
            methods: {void a(): {requires: " "}}   | 'requires' is blank
            methods: {void a(): {ensures: ''}}     | 'ensures' is blank
            policy: exakt                          | did you mean 'exact'?
            parameter-names: ture                  | did you mean 'true'?
            class: [not finl]                      | did you mean 'final'?
            requires: pubic new()                  | did you mean 'public'?
            requires: void a() throw Exception     | did you mean 'throws'?
            requires: void start(                  | cannot parse 'void start(': expected a type
            requires: start()                      | a method needs a result type
            requires: void a() {}                  | expected the end of the line, but found '{'
            requires: property name                | a property is written with a type and a name
            requires: property String name()       | expected the end of the line, but found '('
            requires: final property int a         | a property takes an access word, static or declared, but not 'final'
            requires: proprety String name         | did you mean 'property'?
            requires: public private int a         | more than one access word
            requires: ['void a(int)', void b(int, int)] | YAML ends a value at a comma
            requires: @app.Shipped int a           | put quotes around a value that starts with '@'
            requires: [int[] a]                    | put quotes around
            requires: Strng a()                    | the type 'Strng' is not on the class path; did you mean 'String'?
            requires: viod a()                     | did you mean 'void'?
            requires: List<String> a               | did you mean 'java.util.List'?
            requires: java.util.Map<String> a      | java.util.Map takes 2 type arguments, not 1
            requires: T get()                      | the type variable 'T' is not declared
            optional: void a(Plugin)               | did you mean 'app.Plugin'?
            optional: '@app.Shiped int a'          | did you mean 'app.Shipped'?
            implements: java.io.Closable           | did you mean 'java.io.Closeable'?
            like: org.far.Away                     | give its jar with --classpath
            applies-to: {subtype-of: app.Plugn}    | did you mean 'app.Plugin'?
            applies-to: {subtype-of: app.*}        | the type 'app.*' is not on the class path
            applies-to: {annotated-with: app.Plugin} | 'app.Plugin' is not an annotation
            {applies-to: {named: app.*}, overrides: tostring} | did you mean 'toString'?
            """)
    void inAContract(String line, String cause) {
        scan.run("contracts:\n  c:\n    " + line + "\n").assertFailed(2, "iface-audit.yml:3: ", cause);
    }

    @Test
    void aliasesThatMultiplyMeetALimit() {
        String levels = IntStream.range(0, 30)
                .mapToObj(i -> "- &a%d [*a%d, *a%d]\n".formatted(i + 1, i, i))
                .collect(Collectors.joining());

        scan.run("own:\n- &a0 x\n" + levels).assertFailed(2, "iface-audit.yml:", "more values than the limit");
    }

    @Test
    void deepNestingMeetsALimit() {
        scan.run("own: " + "[".repeat(40) + "]".repeat(40)).assertFailed(2, "iface-audit.yml:1: ", "nested deeper");
    }

    @Test
    void fileThatIsAbsentOrNoTextIsNamed() {
        Path absent = scan.folder().resolve("absent.yml");

        Run.of("scan", scan.folder().resolve("app.jar"), "--config", absent).assertFailed(2, "absent.yml");
        scan.run("latin.yml", new byte[] {'#', (byte) 0xE9, '\n'})
                .assertFailed(2, "latin.yml", "not text in UTF-8 or UTF-16");
    }

    @Test
    void reportNeverReplacesTheConfiguration() {
        Path file = scan.folder().resolve("iface-audit.yml");

        assertThat(scan.run("rules: {}", "--output", file).status()).isEqualTo(2);
        assertThat(file).hasContent("rules: {}");
    }
}
