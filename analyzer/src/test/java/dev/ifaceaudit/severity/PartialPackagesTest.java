package dev.ifaceaudit.severity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.testdata.kit.Classes;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Classes that are absent because they come from elsewhere, beside classes that are lost. */
class PartialPackagesTest {
    private static final Classes SIBLING = Classes.compile("package api; class A {} class B {} class C {}");

    @ParameterizedTest
    @CsvSource({"'A a; B b; C c;', warning", "'A a; B b;', error"})
    void jarAloneThatLacksSeveralClassesOfItsPackage(String fields, String severity) {
        assertThat(Audit.of(part(fields)).verdicts("package-not-given"))
                .containsExactly(severity + " missing-class api.Part");
    }

    @Test
    void classesAreLostIfThereIsAClassPathOrAMainClass() {
        Classes part = part("A a; B b; C c;");
        assertThat(Audit.of(part, Classes.compile("class Other {}")).verdicts())
                .containsExactly("error missing-class api.Part");
        assertThat(Audit.of(part.withManifest("Main-Class: api.Part")).verdicts())
                .containsExactly("error missing-class api.Part");
    }

    @Test
    void nestedClassIsLostEvenInAPartOfAPackage() {
        Classes part = part("A a; B b; C c; class Inner {} void make() { new Inner(); }");
        assertThat(Audit.of(part.without("api.Part$Inner")).verdicts("package-not-given"))
                .containsExactlyInAnyOrder("warning missing-class api.Part", "error missing-class api.Part");
    }

    @ParameterizedTest
    @CsvSource({"new View(), 1, warning, note", "null, 1, error, error", "new View(), 11, error, error"})
    void libraryWithAFewClassesInAnAbsentPackage(String spied, int spies, String inOwnCode, String inLibrary) {
        Classes platform = Classes.compile("package droid.view; public class View {}");
        Classes guest = Classes.compile(
                List.of(platform),
                "package droid.view; " + repeated("class Spy%d { Object seen = " + spied + "; }", spies),
                "package curtain; " + repeated("class Own%d {}", 12));
        Classes user = Classes.compile(
                List.of(platform), "package lib; public class User { public Object view = new droid.view.View(); }");
        Classes app = Classes.compile(List.of(user), "class Main { Object user = new lib.User(); }");
        assertThat(Audit.of(user, guest).verdicts()).contains(inOwnCode + " missing-class lib.User");
        assertThat(Audit.of(app, user, guest).verdicts()).contains(inLibrary + " missing-class lib.User");
    }

    @ParameterizedTest
    @CsvSource({
        "R.txt, int string title 0x0, note",
        "R.txt, int color back 0x0, error",
        "S.txt, int string title 0x0, error"
    })
    void classThatIsMadeFromTheResourcesOfAnAar(String file, String symbols, String severity) {
        Classes classes = Classes.compile(
                        "package ui; class Page { int title = R.string.title; } class R { static class string { static int title; } }")
                .only("ui.Page");
        Classes aar = Classes.empty()
                .with("AndroidManifest.xml", "<manifest/>")
                .with("classes.jar", classes.toJarBytes())
                .with(file, symbols);
        assertThat(new Audit().input("ui.aar", aar).verdicts("android-resource-class"))
                .containsExactly(severity + " missing-class ui.Page");
    }

    private static Classes part(String members) {
        return Classes.compile(List.of(SIBLING), "package api; class Part { Object made = new A(); " + members + " }");
    }

    private static String repeated(String source, int times) {
        return IntStream.range(0, times).mapToObj(source::formatted).collect(Collectors.joining(" "));
    }
}
