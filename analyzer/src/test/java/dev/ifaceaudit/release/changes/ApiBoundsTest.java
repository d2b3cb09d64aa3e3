package dev.ifaceaudit.release.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.config.ApiBounds;
import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.findings.ApiChanges;
import dev.ifaceaudit.findings.Change;
import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.testdata.kit.Classes;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.ModuleVisitor;
import org.objectweb.asm.Opcodes;

/** What is API and what is not: own code, module exports and exclusions. */
class ApiBoundsTest {
    private static final Classes FULL = Classes.compile(
            "package lib; public final class Store { public void open() {} }",
            "package lib.internal; public final class Cache { public void clear() {} }",
            "package lib.internal.io; public final class Page { public void read() {} }");
    private static final Classes EMPTIED = Classes.compile(
            "package lib; public final class Store {}",
            "package lib.internal; public final class Cache {}",
            "package lib.internal.io; public final class Page {}");
    private static final String STORE_BROKE = "error: lib.Store.open() was removed";

    @Test
    void onlyWhatAModuleExportsToAllIsApi() {
        byte[] descriptor = module(visitor -> {
            visitor.visitExport("lib", 0);
            visitor.visitExport("lib/internal", 0, "friend");
        });

        for (String path : List.of("module-info.class", "META-INF/versions/9/module-info.class")) {
            assertThat(Compared.lines(Compared.of(FULL.with(path, descriptor), EMPTIED.with(path, descriptor))))
                    .containsExactly(STORE_BROKE);
        }
        assertThat(Compared.lines(Compared.of(
                        FULL.with("META-INF/versions/9/module-info.class", descriptor)
                                .withManifest("Multi-Release: true"),
                        EMPTIED)))
                .contains(STORE_BROKE)
                .filteredOn(line -> line.startsWith("error"))
                .hasSize(1);
    }

    @Test
    void aWithdrawnExportIsOneBreak() {
        Classes classes = FULL.plus(Classes.compile("package lib.internal; public interface Eviction {}"));

        ApiChanges changes = Compared.of(exporting(classes, "lib", "lib/internal"), exporting(classes, "lib"));

        assertThat(Compared.lines(changes)).containsExactly("error: package lib.internal is no longer exported");
        assertThat(changes.changes().get(0).jvmError()).isEqualTo("IllegalAccessError");
        assertThat(changes.changes().get(0).seenIn()).containsExactly("lib.internal.Cache", "lib.internal.Eviction");
    }

    @Test
    void aFirstDescriptorLeavesTheClassPathAsItWas() {
        assertThat(Compared.of(FULL, exporting(FULL, "lib", "lib/internal")).changes())
                .singleElement()
                .satisfies(change -> {
                    assertThat(change.kind()).isEqualTo(ChangeKind.PACKAGE_NOT_EXPORTED);
                    assertThat(change.isBreak()).isFalse();
                });
        assertThat(Compared.lines(Compared.of(FULL, exporting(EMPTIED, "lib"))))
                .contains("error: lib.internal.Cache.clear() was removed");
    }

    @Test
    void theDescriptorOfAShadedLibraryHidesNothing() {
        assertThat(Compared.of(exporting(FULL, "org/other"), exporting(EMPTIED, "org/other"))
                        .changes())
                .hasSize(3);
    }

    @Test
    void aDamagedDescriptorGivesNoVerdict() {
        assertThatThrownBy(() -> Compared.of(FULL.with("module-info.class", "not a class file"), FULL))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("app.jar", "module-info.class is damaged");
    }

    @Test
    void anExcludedPackageTakesThoseBelowIt() {
        for (String pattern :
                List.of("lib.internal", "*.internal", "**.internal", "lib.internal.*", "lib.internal.**", "lib.int*")) {
            ApiChanges changes =
                    Compared.of(Audit.of(FULL), Audit.of(EMPTIED), Compared.excluding(List.of(pattern), List.of()));
            assertThat(Compared.lines(changes)).as(pattern).containsExactly(STORE_BROKE);
        }
        assertThat(Compared.of(Audit.of(FULL), Audit.of(EMPTIED), Compared.excluding(List.of("lib.int"), List.of()))
                        .changes())
                .hasSize(3);
    }

    @Test
    void annotationsAreJudgedOnTheOldReleaseWithWhatTheyEnclose() {
        String beta = "package lib; public @interface Beta {}";
        Classes before = Classes.compile(
                beta,
                "package lib; @Beta public class Draft { public static class Part { public int size; } }",
                "package lib; public class Store { @Beta public void peek() {} public void open() {} }",
                "package lib; public class Late { public void close() {} }");
        Classes after = Classes.compile(
                beta,
                "package lib; public class Store { @Beta public void poke() {} }",
                "package lib; @Beta public class Late {}");

        for (String name : List.of("Beta", "lib.Beta")) {
            assertThat(Compared.lines(Compared.of(
                            Audit.of(before), Audit.of(after), Compared.excluding(List.of(), List.of(name)))))
                    .containsExactly("error: lib.Late.close() was removed", STORE_BROKE);
        }
    }

    @Test
    void aTypeThatIsNotForImplementersIsApiForCallersOnly() {
        String face = "package lib; %s public interface Session { void open(); %s }";
        String base = "package lib; %s public class Base { public void run() {} %s }";
        String hooks = "protected void hook() {} protected static class Part {}";
        Classes marks = Classes.compile("package mark; public @interface NonExtendable {}");
        String mark = "@mark.NonExtendable";
        Classes plain = Classes.compile(face.formatted("", ""), base.formatted("", hooks));
        Classes marked = Classes.compile(List.of(marks), face.formatted(mark, ""), base.formatted(mark, hooks));
        Classes grown =
                Classes.compile(List.of(marks), face.formatted(mark, "void close();"), base.formatted(mark, ""));

        assertThat(Compared.lines(Compared.of(marked, grown))).containsExactly("note: lib.Session.close() is new");
        assertThat(Compared.lines(Compared.of(grown, marked))).contains("error: lib.Session.close() was removed");
        assertThat(Compared.lines(Compared.of(plain, grown)))
                .contains(
                        "error: lib.Session.close() is new and abstract",
                        "error: lib.Base.hook() was removed",
                        "error: lib.Base$Part was removed");
        assertThat(Compared.of(plain, marked).changes())
                .extracting(Change::kind, Change::isBreak)
                .containsExactly(
                        tuple(ChangeKind.TYPE_NOW_RESERVED, false), tuple(ChangeKind.TYPE_NOW_RESERVED, false));
    }

    @Test
    void anUnmarkedSubtypeIsStillForImplementers() {
        String face = "package lib; @NonExtendable public interface Session { %s } @interface NonExtendable {}";
        String adapter = "package lib; public abstract class Adapter implements Session {}";

        assertThat(Compared.of(
                                Classes.compile(face.formatted(""), adapter),
                                Classes.compile(face.formatted("void close();"), adapter))
                        .changes())
                .anyMatch(change -> change.kind() == ChangeKind.ABSTRACT_METHOD_ADDED);
    }

    @Test
    void aLibraryIsNotApiAndAClassThatMovesToOneIsNotGone() {
        Classes store = FULL.only("lib.Store");

        assertThat(Compared.of(Audit.of(store, FULL), Audit.of(store, EMPTIED), ApiBounds.NONE)
                        .changes())
                .isEmpty();
        assertThat(Compared.of(Audit.of(FULL), Audit.of(store, FULL), ApiBounds.NONE)
                        .changes())
                .isEmpty();
    }

    private static Classes exporting(Classes classes, String... packages) {
        return classes.with(
                "module-info.class",
                module(visitor -> Stream.of(packages).forEach(name -> visitor.visitExport(name, 0))));
    }

    private static byte[] module(Consumer<ModuleVisitor> directives) {
        ClassWriter writer = new ClassWriter(0);
        writer.visit(Opcodes.V9, Opcodes.ACC_MODULE, "module-info", null, null, null);
        directives.accept(writer.visitModule("lib", 0, null));
        return writer.toByteArray();
    }
}
