package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.kit.Classes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Annotations under a contract's {@code class:}. */
class ClassAnnotationsTest {
    private static final String MARK = "package mark; import java.lang.annotation.*; ";
    private static final Classes APP = Classes.compile(
            MARK + "@Inherited public @interface Scope { String value() default \"app\"; int rank() default 0; }",
            MARK + "public @interface Entity {}",
            MARK + "@Retention(RetentionPolicy.SOURCE) public @interface Draft {}",
            "package old; public @interface Entity {}",
            "package base; @mark.Scope(\"request\") @mark.Entity public class Base {}",
            "package base; @mark.Scope(\"request\") public interface Face {}",
            "package app; public class Heir extends base.Base {}",
            "package app; @mark.Scope @mark.Entity public class Own extends base.Base {}",
            "package app; @old.Entity public class Plain implements base.Face {}");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            '@mark.Scope'                        | Plain
            '@Scope("request")'                  | Own Plain
            'public @Scope(value = app, rank=0)' | Heir Plain
            ['@mark.Entity', not final]          | Heir Plain
            '@Entity'                            | Heir
            not @Scope("request")                | Heir
            """)
    void aClassMustBearItOrInheritItAsForReflection(String asked, String failing) throws IOException {
        assertThat(failing(scan(APP, asked))).containsExactly(failing.split(" ", -1));
    }

    @Test
    void aFindingSaysWhatIsThereInstead() throws IOException {
        assertThat(scan(APP, "['@mark.Entity', '@Scope(app)']").out())
                .contains(
                        "it has @old.Entity instead",
                        "that of base.Base is not inherited",
                        "it inherits @Scope(value = request) from base.Base");
    }

    @Test
    void aMissingSuperclassCouldPassOnOnlyWhatIsInherited() throws IOException {
        assertThat(failing(scan(APP.without("base.Base"), "'@Scope'"))).containsExactly("Plain");
        assertThat(failing(scan(APP.without("base.Base"), "'@Entity'"))).containsExactly("Heir");
    }

    @Test
    void whatNoClassCouldBearIsAMistake() throws IOException {
        scan(APP, "'@Scope(rnak = 1)'").assertFailed(2, "config.yml:4", "did you mean 'rank'");
        scan(APP, "'@mark.Scop'").assertFailed(2, "did you mean 'mark.Scope'");
        scan(APP, "'@Draft'").assertFailed(2, "source retention");
        scan(APP, "Entity").assertFailed(2, "\"@Entity\"");
    }

    private Run scan(Classes classes, String asked) throws IOException {
        Path config = Files.writeString(
                folder.resolve("config.yml"),
                "contracts:\n  beans:\n    applies-to: {named: app.*}\n    class: " + asked);
        return Run.of("scan", classes.jar(folder.resolve("app.jar")), "--config", config, "-f", "json");
    }

    private static List<String> failing(Run run) {
        List<String> names = new ArrayList<>();
        run.json().get("findings").forEach(finding -> {
            if (finding.get("rule").asText().equals("contract-violation")) {
                names.add(finding.at("/subject/class").asText().replace("app.", ""));
            }
        });
        return names;
    }
}
