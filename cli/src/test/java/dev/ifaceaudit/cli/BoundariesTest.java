package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.kit.Classes;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BoundariesTest {
    private static final String RULE = "boundary-violation";
    private static final Classes LIBRARY = Classes.compile(
            "package api; public interface Store<T> extends AutoCloseable { void put(T item); Object first(); }",
            "package api; public interface Fast<T> extends Store<T> { void hurry(); }",
            "package api; public class Device { public void eject() {} }",
            """
            package api;
            public class Disk extends Device implements Store<String> {
                public int free;
                public static int count;
                public static Disk open() { return new Disk(); }
                public void put(String item) {}
                public void put(String item, int at) {}
                public String first() { return ""; }
                public void close() {}
                public void compact() {}
                public String toString() { return ""; }
            }
            """);
    private static final Classes APP = Classes.compile(
            List.of(LIBRARY),
            """
            package app;
            import api.*;
            class Beyond {
                void call(Disk disk) {
                    disk.compact();
                    disk.compact();
                }
                void overload(Disk disk) { disk.put("", 1); }
                int read(Disk disk) { return disk.free; }
                void write(Disk disk) { disk.free = 1; }
                void inherited(Disk disk) { disk.eject(); }
                void subinterface(Fast<?> fast) { fast.hurry(); }
                Runnable bound(Disk disk) { return disk::compact; }
                java.util.function.Consumer<Disk> unbound() { return Disk::eject; }
                Runnable lambda(Disk disk) { return () -> { Runnable inner = () -> disk.compact(); }; }
            }
            """,
            """
            package app;
            import api.*;
            class Within {
                void declared(Store<String> store) throws Exception { store.put(""); store.close(); }
                void overrides(Disk disk) { disk.put(disk.first()); disk.close(); Runnable later = disk::close; }
                void statics() { new Disk(); Disk.open(); Disk.count++; java.util.function.Supplier<Disk> s = Disk::new; }
                void ofObject(Disk disk) { disk.toString(); disk.hashCode(); disk.getClass(); }
                void noImplementation(Device device) { device.eject(); }
            }
            """,
            """
            package app;
            class Cache extends api.Disk {
                Runnable tidy() { compact(); return new Runnable() { public void run() { compact(); } }; }
                static class Helper { void tidy(api.Disk disk) { disk.compact(); } }
            }
            """,
            "package setup; class Wiring { Object o = new Object() { int free = new api.Disk().free; }; }");

    private static ConfiguredScan scan;

    @BeforeAll
    static void writeJars(@TempDir Path folder) {
        scan = ConfiguredScan.of(folder, APP, LIBRARY);
    }

    @Test
    void eachUseBeyondTheInterfaceIsReportedOnTheWrittenMethod() {
        assertThat(scan.values(
                        from("app.Beyond"),
                        RULE,
                        "/subject/member",
                        "/subject/line",
                        "/target/class",
                        "/target/member"))
                .containsExactlyInAnyOrder(
                        "call 5 api.Disk compact",
                        "overload 8 api.Disk put",
                        "read 9 api.Disk free",
                        "write 10 api.Disk free",
                        "inherited 11 api.Disk eject",
                        "subinterface 12 api.Fast hurry",
                        "bound 13 api.Disk compact",
                        "unbound 14 api.Disk eject",
                        "lambda 15 api.Disk compact");
    }

    @Test
    void membersOfTheInterfaceConstructorsStaticsAndMethodsOfObjectAreFree() {
        assertThat(scan.findings(from("app.Within"), "")).isEmpty();
    }

    @Test
    void implementationsAndTheirNestedClassesAreExempt() {
        assertThat(scan.findings(from("app.Cache*"), "")).isEmpty();
    }

    @Test
    void onlyTheNamedCodeIsHeld() {
        assertThat(scan.values(from("app.**"), RULE, "/severity", "/contract", "/subject/class"))
                .containsOnly("error store app.Beyond");
        assertThat(scan.values(from("[app.Within, setup.Wiring]"), RULE, "/subject/class"))
                .containsExactly("setup.Wiring$1");
    }

    @Test
    void boundaryHasItsOwnSeverityAndDescription() {
        Run run = scan.run(from("setup.*, severity: warning, description: Stores get swapped."));

        assertThat(run.status()).isZero();
        assertThat(run.out())
                .contains(
                        "warning[boundary-violation]",
                        "which api.Store does not have",
                        "Boundary 'store': Stores get swapped.");
        assertThat(scan.run(from("setup.*")).status()).isOne();
    }

    private static String from(String code) {
        return "boundaries: {store: {through: api.Store, from: " + code + "}}";
    }
}
