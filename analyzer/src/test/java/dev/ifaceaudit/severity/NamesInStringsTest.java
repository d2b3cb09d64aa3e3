package dev.ifaceaudit.severity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.testdata.kit.Classes;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Own code and libraries are parsed alike, but more of own code's strings are taken for the names of classes. */
class NamesInStringsTest {
    private static final Classes OLD =
            Classes.compile("package base; public class Base { public static void gone() {} }");
    private static final Classes NEW = Classes.compile("package base; public class Base {}");

    @ParameterizedTest
    @CsvSource({
        "lib.Plugin, lib.Plugin,      error, error",
        "Plugin,     Plugin,          error, note",
        "lib.Plugin, type=lib.Plugin, error, note",
        "lib.Plugin, see lib.Plugin,  note,  note"
    })
    void aStringReachesAClass(String plugin, String text, String fromOwnCode, String fromLibrary) {
        Classes library = Classes.compile(
                List.of(OLD),
                (plugin.contains(".") ? "package lib; " : "")
                        + "public class Plugin { public Plugin() { base.Base.gone(); } }",
                "package lib; public class Names { public static String get() { return \"" + text + "\"; } }");
        Classes naming = Classes.compile("package app; class Main { String get() { return \"" + text + "\"; } }");
        Classes calling = Classes.compile(
                List.of(library), "package app; class Main { String get() { return lib.Names.get(); } }");

        assertThat(Audit.of(naming, library, NEW).verdicts())
                .containsExactly(fromOwnCode + " missing-method " + plugin);
        assertThat(Audit.of(calling, library, NEW).verdicts())
                .containsExactly(fromLibrary + " missing-method " + plugin);
    }
}
