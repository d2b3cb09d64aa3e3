package dev.ifaceaudit.release.changes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.config.ApiBounds;
import dev.ifaceaudit.findings.ApiChanges;
import dev.ifaceaudit.findings.Change;
import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.findings.Client;
import dev.ifaceaudit.findings.Unchecked;
import dev.ifaceaudit.testdata.kit.Classes;
import dev.ifaceaudit.testdata.kit.Jvm;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What comes from a release's libraries, and what stays open when one is missing. */
class DependenciesTest {
    private static final Classes DEPENDENCY = Classes.compile(
            "package dep; public class Base { public void open() {} }",
            "package dep; public interface Service {}",
            "package dep; public class Special extends Base {}",
            "package dep; public class Failure extends RuntimeException {}");

    @Test
    void aMissingSupertypeIsNamedAndOtherBreaksAreStillFound() {
        Classes before = release(
                "public class Store extends dep.Base { public Store() {} public Store(int i) {} public void open() {} }");
        Classes after = release("public class Store extends dep.Base {}");

        ApiChanges changes = Compared.of(before, after);

        assertThat(Compared.lines(changes))
                .containsExactly(
                        "error: new lib.Store(int) was removed",
                        "note: lib.Store.open() is no longer declared, and whether it is inherited from the missing dep.Base is unknown");
        assertThat(changes.unchecked()).containsExactly(new Unchecked("dep.Base", true, true, List.of("lib.Store")));
        ApiChanges complete = Compared.of(Audit.of(before, DEPENDENCY), Audit.of(after, DEPENDENCY), ApiBounds.NONE);
        assertThat(Compared.lines(complete)).containsExactly("error: new lib.Store(int) was removed");
        assertThat(complete.unchecked()).isEmpty();
    }

    @Test
    void aLibraryOnOneSideAloneMakesNoChange() {
        Classes release = release("public class Store extends dep.Special {}");

        ApiChanges lost = Compared.of(Audit.of(release, DEPENDENCY), Audit.of(release), ApiBounds.NONE);
        ApiChanges found = Compared.of(Audit.of(release), Audit.of(release, DEPENDENCY), ApiBounds.NONE);

        assertThat(lost.changes()).isEmpty();
        assertThat(lost.unchecked()).containsExactly(new Unchecked("dep.Special", false, true, List.of("lib.Store")));
        assertThat(found.changes()).isEmpty();
        assertThat(found.unchecked()).containsExactly(new Unchecked("dep.Special", true, false, List.of("lib.Store")));
    }

    @Test
    void missingClassesInSignaturesLeaveTheSourceVerdictOpen() {
        ApiChanges changes = Compared.of(
                release("public final class Store { public dep.Base get() { return null; } public void put() {} }"),
                release(
                        "public final class Store { public dep.Special get() { return null; } public void put() throws dep.Failure {} }"));

        assertThat(changes.changes())
                .singleElement()
                .matches(change -> change.breaksBinary() && !change.breaksSource());
        assertThat(changes.unchecked())
                .extracting(Unchecked::missingClass)
                .containsExactly("dep.Failure", "dep.Special");
    }

    @Test
    void missingClassesWithinTypesLeaveTheSourceVerdictOpen() {
        String store = "public final class Store { public final %s all = null; }";
        for (String type : List.of("java.util.List<? extends %s>", "java.util.List<? extends %s[]>", "%s[]")) {
            ApiChanges changes = Compared.of(
                    release(store.formatted(type.formatted("dep.Base"))),
                    release(store.formatted(type.formatted("dep.Special"))));

            assertThat(changes.changes()).as(type).noneMatch(Change::breaksSource);
            assertThat(changes.unchecked()).extracting(Unchecked::missingClass).containsExactly("dep.Special");
        }
    }

    @Test
    void anotherTypeArgumentIsABreakEvenIfBothAreMissing() {
        ApiChanges changes = Compared.of(
                release("public final class Store { public java.util.List<dep.Base> all; }"),
                release("public final class Store { public java.util.List<dep.Special> all; }"));

        assertThat(changes.changes()).singleElement().matches(Change::breaksSource);
    }

    @Test
    void onlyAMissingSuperclassCanPassOnAStaticMethod() {
        String store = "public class Store %s { %s }";
        String method = "public static void make() {}";

        assertThat(Compared.lines(Compared.of(
                        release(store.formatted("implements dep.Service", method)),
                        release(store.formatted("implements dep.Service", "")))))
                .containsExactly("error: lib.Store.make() was removed");
        assertThat(Compared.of(
                                release(store.formatted("extends dep.Base", method)),
                                release(store.formatted("extends dep.Base", "")))
                        .changes())
                .singleElement()
                .matches(change -> !change.isBreak());
    }

    @Test
    void aDroppedSupertypeIsABreakEvenIfItIsMissing() {
        assertThat(Compared.lines(Compared.of(
                        release("public class Store extends dep.Base {}"), release("public class Store {}"))))
                .containsExactly("error: lib.Store is no longer a subtype of dep.Base");
    }

    @Test
    void anUnreadableClassIsNotTakenForRemoved() {
        Classes before = release("public class Store {}", "public class Page {}");

        ApiChanges changes = Compared.of(before, before.with("lib/Page.class", "damaged"));

        assertThat(changes.changes()).isEmpty();
        assertThat(changes.unchecked()).containsExactly(new Unchecked("lib.Page", false, true, List.of("lib.Page")));
    }

    @Test
    void whatALibraryNoLongerPassesOnIsOneChange() {
        Classes release = release("public class Store extends dep.Base {}", "public class Disk extends Store {}");

        ApiChanges changes = Compared.of(
                Audit.of(release, DEPENDENCY),
                Audit.of(release, Classes.compile("package dep; public class Base {}")),
                ApiBounds.NONE);

        assertThat(Compared.lines(changes)).containsExactly("error: lib.Store.open() was removed");
    }

    @Test
    void aLibraryCanBringASecondDefault() {
        String left = "package dep; public interface Left { default void run() {} }";
        Classes old = Classes.compile(left, "package dep; public interface Right {}");
        Classes now = Classes.compile(left, "package dep; public interface Right { default void run() {} }");
        Classes release =
                Classes.compile(List.of(old), "package lib; public class Both implements dep.Left, dep.Right {}");
        Classes client = Classes.compile(
                List.of(old, release),
                "public class Main { public static void main(String[] a) { new lib.Both().run(); } }");

        ApiChanges changes = Compared.of(Audit.of(release, old), Audit.of(release, now), ApiBounds.NONE);

        assertThat(changes.changes()).singleElement().satisfies(change -> {
            assertThat(change.kind()).isEqualTo(ChangeKind.DEFAULT_METHODS_CONFLICT);
            assertThat(change.jvmError()).isEqualTo(Jvm.run("Main", client, release, now));
            assertThat(change.affects()).containsExactly(Client.CALLERS, Client.IMPLEMENTERS);
        });
    }

    private static Classes release(String... types) {
        return Classes.compile(
                List.of(DEPENDENCY),
                Stream.of(types).map(type -> "package lib; " + type).toArray(String[]::new));
    }
}
