package dev.ifaceaudit.release.changes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.Places;
import dev.ifaceaudit.findings.ApiChanges;
import dev.ifaceaudit.findings.Change;
import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.findings.Semver;
import dev.ifaceaudit.testdata.kit.Classes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** On which type a change is reported, with which words, and what it calls for. */
class SubjectsTest {

    @Test
    void aRemovalIsReportedOnTheTypeThatDeclaredItAndTakesItsOverrides() {
        ApiChanges changes = Compared.of(
                release(
                        "public class Store { public void open() {} }",
                        "public class Disk extends Store { public void open() {} }",
                        "public class Cloud extends Store {}"),
                release(
                        "public class Store {}",
                        "public class Disk extends Store {}",
                        "public class Cloud extends Store {}"));

        assertThat(changes.changes()).singleElement().satisfies(change -> {
            assertThat(Places.byName(change.subject()))
                    .isEqualTo(Places.of("lib.Store", "open", "()V", "app.jar", "lib/Store.java", null)
                            .asDeclaration());
            assertThat(change.seenIn()).containsExactly("lib.Cloud", "lib.Disk", "lib.Store");
        });
        assertThat(changes.semver()).isEqualTo(Semver.MAJOR);
    }

    @Test
    void aHiddenSupertypeIsNeverTheSubject() {
        String[] subclasses = {"public class Store extends Base {}", "public class Disk extends Store {}"};

        assertThat(Compared.lines(Compared.of(
                        release("class Base { public int size; }", subclasses[0], subclasses[1]),
                        release("class Base {}", subclasses[0], subclasses[1]))))
                .containsExactly("error: lib.Store.size was removed");
    }

    @Test
    void aNewOverrideIsReportedWhereItStands() {
        String base = "public class Base { public void open() {} }";

        Change change = Compared.of(
                        release(base, "public class Store extends Base {}"),
                        release(base, "public class Store extends Base {\n\n public final void open() {} }"))
                .changes()
                .get(0);

        assertThat(Places.byName(change.subject()))
                .isEqualTo(Places.of("lib.Store", "open", "()V", "app.jar", "lib/Store.java", 3)
                        .asDeclaration());
    }

    @Test
    void unrelatedTypesThatLoseOneSupertypeAreTwoChanges() {
        ApiChanges changes = Compared.of(
                release("public class Store extends Thread {}", "public class Cache extends Thread {}"),
                release("public class Store {}", "public class Cache {}"));

        assertThat(Compared.lines(changes))
                .containsExactly(
                        "error: lib.Cache no longer extends java.lang.Thread",
                        "error: lib.Store no longer extends java.lang.Thread");
    }

    @Test
    void additionsAreNotesThatCallForAMinorVersion() {
        ApiChanges changes = Compared.of(
                release(
                        "public class Store { public static final int SIZE = 1; }",
                        "public enum Mode { READ }",
                        "public class Disk extends Store {}"),
                release(
                        "public class Store implements Cloneable { public static final int SIZE = 2; public void open() {} }",
                        "public enum Mode { READ, WRITE }",
                        "@Deprecated public class Disk extends Store {}",
                        "public class Page { public static class Header {} }"));

        assertThat(Compared.lines(changes))
                .containsExactly(
                        "note: lib.Disk is now deprecated",
                        "note: lib.Mode.WRITE is new",
                        "note: lib.Page is new",
                        "note: lib.Store now implements java.lang.Cloneable",
                        "note: lib.Store.SIZE is now 2 instead of 1",
                        "note: lib.Store.open() is new");
        assertThat(changes.semver()).isEqualTo(Semver.MINOR);
    }

    @Test
    void codeAndPrivateMembersCallForAPatch() {
        assertThat(Compared.of(
                                release("public class Store { public void open() {} }"),
                                release(
                                        "public class Store { private int n; public synchronized void open() { n++; } void tune() {} public String toString() { return \"\"; } }"))
                        .semver())
                .isEqualTo(Semver.PATCH);
    }

    @Test
    void aFingerprintRestsOnKindAndSubjectAlone() {
        Classes before = release("public class Store { public void open() {} public void close() {} }");
        List<Change> both =
                Compared.of(before, release("public class Store {}")).changes();
        List<Change> one = Compared.of(
                        before, release("public class Store {\n public void close() {} public void open(int i) {} }"))
                .changes();

        assertThat(both).extracting(Change::fingerprint).doesNotHaveDuplicates();
        assertThat(one.get(0).message()).isEqualTo("lib.Store.open() was replaced by one that takes (int)");
        assertThat(one.get(0).fingerprint()).isEqualTo(both.get(1).fingerprint());
    }

    @Test
    void theManualListsEveryKind() throws IOException {
        String manual = Files.readString(Path.of("../docs/api-changes.md"));

        assertThat(ChangeKind.values()).allSatisfy(kind -> assertThat(manual).contains("| `" + kind.id() + "` |"));
    }

    private static Classes release(String... types) {
        return Classes.compile(
                Stream.of(types).map(type -> "package lib; " + type).toArray(String[]::new));
    }
}
