package dev.ifaceaudit.query;

import static dev.ifaceaudit.query.Ask.rows;
import static dev.ifaceaudit.query.Ask.show;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.ifaceaudit.query.Overview.Cell;
import dev.ifaceaudit.query.Overview.Method;
import dev.ifaceaudit.testdata.kit.Classes;
import dev.ifaceaudit.testdata.kit.Jvm;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class MatrixTest {
    private static final Classes STORES = Classes.compile("""
            public interface Store extends Runnable { default void sync() {} static void make() {} private void help() {} }
            interface Sub extends Store {}
            abstract class Base implements Store { public void run() {} }
            class Plain implements Sub { public void run() {} public void sync() {} }
            class Heir extends Base { Store inner = new Base() {}; Sub lambda = () -> {}; Runnable other = () -> {}; }
            class Stubbed implements Store { public void run() { throw new UnsupportedOperationException(); } }
            class StubHeir extends Stubbed { public void sync() { throw new IllegalStateException("closed"); } }
            class Stranger { public void run() {} public void sync() {} }
            """);

    @Test
    void eachConcreteClassHasAStateForEachInstanceMethod() {
        Overview overview = show("Store", STORES);
        assertThat(overview.methods())
                .extracting(method -> method.signature().id(), Method::declaredIn, Method::isAbstract)
                .containsExactly(tuple("run()V", "java.lang.Runnable", true), tuple("sync()V", "Store", false));
        assertThat(rows(overview))
                .containsExactly(
                        "Heir: inherited default",
                        "Heir$1: inherited default",
                        "Plain: own own",
                        "StubHeir: stub own",
                        "Stubbed: stub default");
        assertThat(overview.implementations().get(0).cells())
                .extracting(Cell::from)
                .containsExactly("Base", "Store");
        assertThat(overview.lambdas()).isEqualTo(Map.of("Heir", 1));
        assertThat(overview.hierarchy().supertypes())
                .extracting(NamedType::name)
                .containsExactly("java.lang.Runnable");
        assertThat(overview.hierarchy().abstractSubtypes())
                .extracting(NamedType::name)
                .containsExactly("Base", "Sub");
        assertThat(overview.undecided()).isEmpty();
    }

    @Test
    void theTypeMayBeAClassOrComeFromTheJdk() {
        assertThat(rows(show("Base", STORES))).containsExactly("Heir: inherited default", "Heir$1: inherited default");
        assertThat(rows(show("Stubbed", STORES))).containsExactly("StubHeir: stub own");
        assertThat(rows(show("java.lang.Runnable", STORES))).hasSize(5).contains("Plain: own");
    }

    @Test
    void ownCodeComesBeforeLibraries() {
        Classes app = Classes.compile(List.of(STORES), "class Zed extends Base {}");
        assertThat(show("Base", app, STORES).implementations())
                .extracting(one -> one.type().name(), one -> one.type().origin())
                .containsExactly(tuple("Zed", "app.jar"), tuple("Heir", "lib.jar"), tuple("Heir$1", "lib.jar"));
    }

    @Test
    void aDefaultThatOnlyThrowsIsAStubInTheJdkToo() {
        Classes app = Classes.compile("""
                class Empty implements java.util.Iterator<String> {
                    public boolean hasNext() { return false; }
                    public String next() { throw new java.util.NoSuchElementException(); }
                }""");
        assertThat(rows(show("java.util.Iterator", app))).containsExactly("Empty: default own own stub");
    }

    @Test
    void aBridgeIsNotTheImplementation() {
        Classes app = Classes.compile("""
                public interface Sink<T> { void put(T item); }
                class Own implements Sink<String> { public void put(String item) {} }
                class Stubbed implements Sink<String> { public void put(String item) { throw new Error("TODO"); } }
                class Unaware { public void put(String item) {} }
                class Adopts extends Unaware implements Sink<String> {}
                interface Strings extends Sink<String> { default void put(String item) {} }
                class Defaults implements Strings {}
                class Hidden { public void put(Object item) {} }
                """, "public class Visible extends Hidden implements Sink<Object> {}");
        Overview overview = show("Sink", app);
        assertThat(overview.methods().get(0).signature())
                .isEqualTo(new Signature("put(Ljava/lang/Object;)V", "put(T)", "void put(T)"));
        assertThat(rows(overview))
                .containsExactly(
                        "Adopts: inherited", "Defaults: default", "Own: own", "Stubbed: stub", "Visible: inherited");
    }

    @Test
    void missingIsWhatTheJvmRefusesToCall() {
        Classes old = Classes.compile("public interface Store {} interface Other {}");
        Classes app = Classes.compile(List.of(old), """
                class Lacks implements Store {}
                class Hides implements Store { void flush() {} }
                class Has implements Store { public void flush() {} }
                class Torn implements Store, Other { public void flush() {} }
                """);
        Classes next = Classes.compile("""
                public interface Store { void flush(); default void sync() {} }
                interface Other { default void sync() {} }""");
        Overview overview = show("Store", app, next);
        assertThat(rows(overview))
                .containsExactly(
                        "Has: own default", "Hides: missing default", "Lacks: missing default", "Torn: own missing");
        assertThat(overview.implementations().stream()
                        .flatMap(one -> one.cells().stream())
                        .map(Cell::reason)
                        .filter(Objects::nonNull))
                .containsExactly("its method is package-private", "inherits conflicting defaults from Store and Other");
        Map<String, String> outcomes = Map.of(
                "Has().flush", Jvm.OK, "Hides().flush", "IllegalAccessError", "Lacks().flush", "AbstractMethodError");
        outcomes.forEach((call, outcome) -> {
            String source = "public class Main { public static void main(String[] a) { ((Store) new "
                    + call.replace("().", "()).") + "(); } }";
            assertThat(Jvm.run("Main", Classes.compile(List.of(app, next), source), app, next))
                    .as(call)
                    .isEqualTo(outcome);
        });
    }

    @Test
    void whatAMissingSupertypeCouldDecideIsUnknown() {
        Classes all = Classes.compile("""
                public interface Store { void a(); void b(); default void c() {} }
                class Gone { public void b() {} }
                class Partial extends Gone implements Store { public void a() {} }
                class Perhaps extends Gone {}
                interface Lost { void d(); }
                interface Wider extends Lost { void e(); }
                """);
        Overview overview = show("Store", all.without("Gone"));
        assertThat(rows(overview)).containsExactly("Partial: own unknown unknown");
        assertThat(overview.implementations().get(0).missingSupertypes()).containsExactly("Gone");
        assertThat(overview.undecided()).isEqualTo(Map.of("Perhaps", List.of("Gone")));
        assertThat(rows(show("Store", all))).containsExactly("Partial: own inherited default");
        assertThat(show("Wider", all.without("Lost")).hierarchy().supertypes())
                .containsExactly(new NamedType("Lost", NamedType.Kind.MISSING, null, false));
    }

    @Test
    void theForwardersOfKotlinAndScalaAreNotTheImplementation() {
        Classes app = Classes.compile("""
                public interface Sized {
                    int size();
                    final class DefaultImpls { public static int size(Sized self) { return 0; } }
                }
                class Kotlin implements Sized { public int size() { return Sized.DefaultImpls.size(this); } }
                class AddsOne implements Sized { public int size() { return Sized.DefaultImpls.size(this) + 1; } }
                interface Trait extends Sized {
                    default int size() { return 1; }
                    static int size$(Trait self) { return self.size(); }
                }
                class Scala implements Trait { public int size() { return Trait.size$(this); } }
                interface Draft extends Sized {
                    final class DefaultImpls { public static int size(Draft self) { throw new Error("TODO"); } }
                }
                class Drafted implements Draft { public int size() { return Draft.DefaultImpls.size(this); } }
                class Helped implements Sized { public int size() { return Helper.size(this); } }
                class Helper { static int size(Sized sized) { return 0; } }
                """);
        Overview overview = show("Sized", app);
        assertThat(rows(overview))
                .containsExactly("AddsOne: own", "Drafted: stub", "Helped: own", "Kotlin: default", "Scala: default");
        assertThat(overview.implementations())
                .extracting(one -> one.cells().get(0).from())
                .containsExactly("AddsOne", "Draft", "Helped", "Sized", "Trait");
    }
}
