package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.kit.Classes;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A line of a contract, and a message about it, follow the source where the class file differs from it. */
class ContractsAsInJavaTest {
    private static final Classes APP = Classes.compile(List.of("-parameters"), List.of(), """
            package app;
            import java.lang.annotation.*;
            @Target(ElementType.TYPE_USE) @interface Typed {}
            @interface Id {}
            enum Size { S("s"); Size(@Id String label) {} }
            class Mail {
                static final String ID = "";
                @Typed String marked;
                java.util.List<@Typed String> within;
                int[] counts;
                class Part { Part(@Id String name) {} }
                void send(String[] to) {}
                void start(@Id String host) {}
                void move(int to, int from) {}
                String name() { return ""; }
            }""");

    private static ConfiguredScan scan;

    @BeforeAll
    static void writeJars(@TempDir Path folder) {
        scan = ConfiguredScan.of(folder, APP, Classes.empty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Mail$Part | new(app.Mail outer, @app.Id String name) | 0
            Mail$Part | new(app.Mail outer, String title)        | 1
            Mail$Part | new(@app.Id app.Mail, String)            | 1
            Size      | any-access new(@app.Id String label)     | 0
            Size      | any-access new(String title)             | 1
            Size      | any-access new()                         | 1
            Mail      | @app.Typed String marked                 | 0
            Mail      | @app.Typed _ within                      | 1
            Mail      | void send(String to[])                   | 0
            Mail      | void send(String[] to[])                 | 1
            Mail      | int counts[]                             | 0
            Mail      | void start(final @app.Id String host)    | 0
            Mail      | void send(final @app.Id String[] to)     | 1
            """)
    void aLineIsReadAsJavaWould(String type, String line, int breaches) {
        assertThat(messages(type, line)).hasSize(breaches);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            void move(int from, int to) | requires 'void move(int from, int to)': the closest, 'void move(int to, int from)'
            static final int ID         | the closest, 'static final java.lang.String ID'
            void nope()                 | it has no method named nope
            String nmae()               | the closest, 'java.lang.String name()', has another name
            """)
    void aMessageShowsWhatTheAuthorWrote(String line, String part) {
        assertThat(messages("Mail", line)).singleElement().asString().contains(part);
    }

    private static List<String> messages(String type, String line) {
        String yaml = "contracts: {c: {applies-to: {named: app." + type + "}, parameter-names: true, requires: '" + line
                + "'}}";
        return scan.values(yaml, "contract-violation", "/message");
    }
}
