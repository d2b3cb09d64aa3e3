package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * What one line of a contract asks of a class. A row is the line, the class C, and the end of the one message, or
 * "ok". The rows of a table share one compilation and one scan.
 */
class ContractLinesTest {
    private static final String SHARED = """
            package p;
            import java.util.*;
            public class Lib {
                public @interface Id {}
                public @interface On {}
                public static class Base<T> {
                    public Base() {}
                    public Base(int size) {}
                    public T value;
                    private long secret;
                    void local() {}
                    public T get() { return value; }
                    public static Base<String> create() { return null; }
                }
                public interface Greeter { default String greet() { return ""; } static void help() {} }
                public interface Life { void start(String name); Number size(); default void pause() {} }
                public interface Source<T> { T next(); void back(T item); }
            }
            """;

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> constructors() {
        return table("""
                requires: public new()           | class C { public C() {} }           | ok
                requires: public new()           | class C { C() {} }                  | the closest, 'new()', is not public
                requires: new()                  | class C { C(int a, int b) {} }      | takes 2 parameters, not 0
                requires: new(int)               | class C extends Base<C> {}          | takes 0 parameters, not 1
                requires: new(int)               | class C { C() {} C(long a) {} }     | takes long as parameter 1, not int
                requires: new(..)                | class C { C(int a, int b) {} }      | ok
                requires: new(..)                | class C { private C() {} }          | is private
                requires: new()                  | class O { class C {} }              | takes 1 parameter, not 0
                requires: new(_)                 | class O { class C {} }              | ok
                requires: new()                  | class O { static class C {} }       | ok
                requires: new(_, java.util.List<String>) | class O { class C { C(List<String> a) {} } } | ok
                requires: new(java.util.List<String>)    | class O { class C { C(List<String> a) {} } } | takes 2 parameters, not 1
                requires: new(String, int)       | record C(String a, int b) {}        | ok
                """);
    }

    @TestFactory
    Stream<DynamicTest> inheritance() {
        return table("""
                requires: String get()           | class C extends Base<String> {}     | ok
                requires: String get()           | class C extends Base<Long> {}       | of p.Lib$Base, returns java.lang.Long, not java.lang.String
                requires: String value           | class C extends Base<String> {}     | ok
                requires: String greet()         | class C implements Greeter {}       | ok
                requires: static void help()     | class C implements Greeter {}       | it has no method named help
                requires: void local()           | class C extends Base<C> {}          | is not inherited
                requires: declared String get()  | class C extends Base<String> {}     | is inherited
                requires: declared String get()  | class C extends Base<String> { public String get() { return ""; } } | ok
                requires: Object get(); policy: exact | class C extends Base<String> { public String get() { return ""; } } | not java.lang.Object
                requires: void start()           | class C { void stat() {} }          | the closest, 'void stat()', has another name
                requires: int size               | class C { int size() { return 0; } } | it has no field named size
                """);
    }

    @TestFactory
    Stream<DynamicTest> modifiersAndAnnotations() {
        return table("""
                requires: public static final String ID | class C { public static final String ID = ""; } | ok
                requires: public static final String ID | class C { public static String ID; } | is not final
                requires: protected void a()     | class C { public void a() {} }      | ok
                requires: protected void a()     | class C { protected void a() {} }   | ok
                requires: protected void a()     | class C { void a() {} }             | is not protected
                requires: void a()               | class C { void a() {} }             | ok
                requires: void a()               | class C { private void a() {} }     | is private
                requires: any-access void a()    | class C { private void a() {} }     | ok
                requires: any-access long secret | class C extends Base<C> {}          | ok
                requires: private void a()       | class C { void a() {} }             | is not private
                requires: void a()               | class C { static void a() {} }      | is static
                requires: static void a()        | class C { void a() {} }             | is not static
                requires: not final void a()     | class C { final void a() {} }       | is final
                requires: synchronized void a()  | class C { synchronized void a() {} } | ok
                requires: transient int a        | class C { volatile int a; }         | is not transient
                requires: "@p.Lib.Id long id"    | class C { @Id long id; }            | ok
                requires: "@Id long id"          | class C { @Id long id; }            | ok
                requires: "@p.Lib.Id long id"    | class C { @On long id; }            | lacks @p.Lib$Id
                requires: "@p.Lib.Id long id"    | class C { @interface Id {} @Id long id; } | ok
                requires: "@p.Lib.Id long id"; policy: exact | class C { @interface Id {} @Id long id; } | lacks @p.Lib$Id
                requires: void a(@p.Lib.Id long) | class C { void a(@Id long id) {} }  | ok
                requires: void a(@p.Lib.Id long) | class C { void a(long id) {} }      | lacks @p.Lib$Id on parameter 1
                """);
    }

    @TestFactory
    Stream<DynamicTest> notation() {
        return table("""
                requires: _ a(_, int)            | class C { void a(long[] x, int y) {} } | ok
                requires: _ a(_)                 | class C { void a() {} }             | takes 0 parameters, not 1
                requires: int _(String)          | class C { int any(String s) { return 0; } } | ok
                requires: "@p.Lib.Id _ _"        | class C { @Id String key; }         | ok
                requires: "@p.Lib.Id _ _"        | class C { String key; }             | it has no field with @p.Lib$Id
                requires: void a(..)             | class C { void a(int x, String y) {} } | ok
                requires: java.util.List<_> a    | class C { ArrayList<Long> a; }      | ok
                requires: java.util.List<_> a    | class C { Set<Long> a; }            | not java.util.List<_>
                requires: static Self create()   | class C { static C create() { return null; } } | ok
                requires: static Self create()   | class C extends Base<String> {}     | not Self
                requires: static Self of(); policy: exact | class C<T> { static C<String> of() { return null; } } | ok
                requires: static Self of(); policy: exact | class C<T> { static <U> C<U> of() { return null; } } | ok
                requires: int cmp(Self)          | class C { int cmp(Object o) { return 0; } } | ok
                requires: int cmp(Self)          | class C { int cmp(String o) { return 0; } } | not Self
                requires: Thread.State a         | class C { Thread.State a; }         | ok
                requires: java.util.Map$Entry<String, ?> a | class C { Map.Entry<String, Long> a; } | ok
                requires: java.util.Map.Entry<String, ?> a | class C { Map.Entry<Long, Long> a; } | not java.util.Map$Entry<java.lang.String, ?>
                requires: void a(String... all)  | class C { void a(String[] all) {} } | ok
                requires: <T> T a(Class<T> type) | class C { <U> U a(Class<U> c) { return null; } } | ok
                requires: <T> T a(Class<T> type) | class C { Object a(Class<?> c) { return null; } } | not T
                """);
    }

    @TestFactory
    Stream<DynamicTest> optionalMembers() {
        return table("""
                optional: void stop()            | class C {}                          | ok
                optional: void stop()            | class C { boolean stop; }           | ok
                optional: void stop()            | class C { void stop(int a) {} void stop() {} } | ok
                optional: void stop()            | class C { void stop(int a) {} }     | takes 1 parameter, not 0
                optional: void stop()            | class C { private void stop() {} }  | is private
                optional: void stop()            | class C { void stop() { throw new UnsupportedOperationException(); } } | ok
                optional: "@p.Lib.On void _(_)"  | class C { void plain() {} }         | ok
                optional: "@p.Lib.On void _(_)"  | class C { @On void a(int x) {} @On void b(C x) {} } | ok
                optional: "@p.Lib.On void _(_)"  | class C { @On void a(int x) {} @On void b() {} } | 'void b()', takes 0 parameters, not 1
                optional: "@p.Lib.On void _(_)"  | class C { @On private void a(int x) {} } | is private
                """);
    }

    @TestFactory
    Stream<DynamicTest> policies() {
        return table("""
                requires: Number a(String); policy: exact | class C { Number a(String s) { return 0; } } | ok
                requires: Number a(String); policy: exact | class C { Long a(String s) { return 0L; } } | not java.lang.Number
                requires: Number a(String); policy: exact | class C { Number a(Object s) { return 0; } } | not java.lang.String
                requires: java.util.List<?> a; policy: exact | class C { List<Long> a; } | not java.util.List<?>
                requires: java.util.List<Long> a; policy: exact | class C { List a; } | not java.util.List<java.lang.Long>
                requires: Number a(String)       | class C { Long a(Object s) { return 0L; } } | ok
                requires: Long a()               | class C { Number a() { return 0; } } | not java.lang.Long
                requires: void a(Object)         | class C { void a(String s) {} }     | not java.lang.Object
                requires: Number a               | class C { Long a; }                 | ok
                requires: Long a                 | class C { Number a; }               | has the type java.lang.Number, not java.lang.Long
                requires: void a()               | class C { int a() { return 0; } }   | returns int, not void
                requires: java.util.List<? extends Number> a | class C { ArrayList<Long> a; } | ok
                requires: java.util.List<Number> a | class C { List<Long> a; }         | not java.util.List<java.lang.Number>
                requires: void a(java.util.List<Long>) | class C { void a(Collection<? extends Number> c) {} } | ok
                requires: String a(String)       | class C { <T> T a(T t) { return t; } } | ok
                requires: String a(String)       | class C { <T extends Number> T a(T t) { return t; } } | bounds on its type variables
                requires: void a(int)            | class C { void a(Integer i) {} }    | not int
                requires: void a(int)            | class C { void a(long i) {} }       | not int
                requires: java.util.List<Long> a | class C { List a; }                 | not java.util.List<java.lang.Long>
                requires: void a(java.util.List<Long>) | class C { void a(List l) {} } | not java.util.List<java.lang.Long>
                requires: String name            | record C(String name) {}            | is private
                requires: void a(int); policy: lenient | class C { void a(Integer i) {} } | ok
                requires: int a(); policy: lenient     | class C { Integer a() { return 0; } } | ok
                requires: long a(int); policy: lenient | class C { int a(long i) { return 0; } } | ok
                requires: void a(long); policy: lenient | class C { void a(int i) {} } | not long
                requires: java.util.List<Long> a; policy: lenient | class C { List a; } | ok
                requires: java.util.List<Long> a; policy: lenient | class C { List<String> a; } | not java.util.List<java.lang.Long>
                requires: String name; policy: lenient | record C(String name) {}      | ok
                requires: String name; policy: lenient | class C { private String name; String getName() { return name; } } | ok
                requires: boolean on; policy: lenient  | class C { boolean isOn() { return true; } } | ok
                requires: String name; policy: lenient | class C { int getName() { return 0; } } | not java.lang.String
                requires: String name; policy: lenient | class C { String getName(int i) { return ""; } } | it has no field named name
                """);
    }

    @TestFactory
    Stream<DynamicTest> exceptionsStubsAndNames() {
        return table("""
                requires: void a() throws java.io.IOException | class C { void a() throws java.io.EOFException {} } | ok
                requires: void a() throws java.io.IOException; policy: exact | class C { void a() {} } | ok
                requires: void a()               | class C { void a() throws IllegalStateException {} } | ok
                requires: void a() throws java.io.IOException | class C { void a() throws Exception {} } | throws java.lang.Exception
                requires: void a(); policy: exact   | class C { void a() throws Exception {} } | throws java.lang.Exception
                requires: void a(); policy: lenient | class C { void a() throws Exception {} } | throws java.lang.Exception
                requires: new()                  | class C { C() throws Exception {} } | throws java.lang.Exception
                requires: void a()               | class C { void a() { throw new UnsupportedOperationException(); } } | is only a stub that throws
                requires: void a()               | class C { void a() { throw new Error("TODO"); } } | is only a stub that throws
                requires: void a(int)            | class C { void a(int i) { if (i < 0) throw new UnsupportedOperationException(); } } | ok
                requires: void a(int from)       | class C { void a(int to) {} }       | ok
                requires: void a(int from); parameter-names: true | class C { void a(int from) {} } | ok
                requires: void a(int); parameter-names: true      | class C { void a(int to) {} } | ok
                requires: void a(int from); parameter-names: true | class C { void a(int to) {} } | calls parameter 1 to, not from
                requires: void a(int from); parameter-names: true | class C { native void a(int to); } | ok
                requires: new(_, java.util.List<_> all); parameter-names: true | class O { class C { C(List<C> some) {} } } | calls parameter 2 some, not all
                """);
    }

    @TestFactory
    Stream<DynamicTest> theClassItself() {
        return table("""
                class: [public, not final]       | public class C {}                   | ok
                class: [public, not final]       | final class C {}                    | it is not public and is final
                class: public static             | class O { public static class C {} } | ok
                class: public                    | class O { protected static class C {} } | it is not public
                class: not record                | record C() {}                       | it is a record
                class: enum                      | enum C {}                           | ok
                implements: java.io.Serializable | class C extends ArrayList<C> {}     | ok
                implements: [java.io.Closeable]  | class C { public void close() {} }  | it is not one
                implements: Comparable<Self>     | enum C {}                           | ok
                implements: Iterable<String>     | class C extends ArrayList<Long> {}  | it is a java.lang.Iterable<java.lang.Long>
                overrides: [toString]            | class C { public String toString() { return ""; } } | ok
                overrides: [toString]            | class C extends ArrayList<C> {}     | ok
                overrides: [toString]            | class C { String toString(int i) { return ""; } } | it takes that from java.lang.Object
                """);
    }

    @TestFactory
    Stream<DynamicTest> propertiesThatAreThere() {
        return table("""
                requires: property String name   | class C { String getName() { return ""; } void setName(String s) {} } | ok
                requires: property String name   | class C { String name() { return ""; } C name(String s) { return this; } } | ok
                requires: property String name   | class C { String name() { return ""; } void name_$eq(String s) {} } | ok
                requires: property String name   | class C { String getName() { return ""; } void setName(int i) {} void setName(Object o) {} } | ok
                requires: property String name   | class C { String name; }            | ok
                requires: property String value  | class C extends Base<String> {}     | ok
                requires: property String name   | class B<T> { T getName() { return null; } } class C extends B<String> { void setName(String s) {} } | ok
                requires: property boolean open  | class C { boolean isOpen() { return true; } void setOpen(boolean b) {} } | ok
                requires: property boolean isOpen | class C { boolean isOpen() { return true; } void setOpen(boolean b) {} } | ok
                requires: property int xIndex    | class C { int getxIndex() { return 0; } void setxIndex(int i) {} } | ok
                requires: property String URL    | class C { String getURL() { return ""; } void setURL(String s) {} } | ok
                requires: property Self next     | class C { C getNext() { return this; } void setNext(C c) {} } | ok
                requires: property Self next     | class C<T> { C<T> next; }           | ok
                requires: property _ id          | class C { long getId() { return 0; } void setId(long l) {} } | ok
                requires: property _ id; policy: exact | class C<T> { T getId() { return null; } C<T> setId(T t) { return this; } } | ok
                requires: property java.util.List<_> all | class C { List<String> all; } | ok
                requires: property long _        | class C { int a; long getId() { return 0; } void setId(long l) {} } | ok
                requires: public static property int size | class C { public static int size; } | ok
                requires: any-access property long secret | class C extends Base<C> {} | ok
                requires: "@Id property long id" | class C { @Id private long id; long getId() { return id; } void setId(long l) {} } | ok
                requires: property int size; policy: lenient | class C { Integer size; } | ok
                requires: String property        | class C { final String property = ""; } | ok
                optional: property String name   | class C { private String name; }    | ok
                optional: property String name   | class C { String name; }            | ok
                optional: "@Id property _ _"     | class C { @Id long a; final int b = 0; } | ok
                """);
    }

    @TestFactory
    Stream<DynamicTest> propertiesThatLackAHalf() {
        return table("""
                requires: property String name   | class C { private String name; String getName() { return name; } } | it has the getter getName(), but no setter setName(String) or name(String)
                requires: property String name   | record C(String name) {}            | it has the getter name(), but no setter setName(String) or name(String)
                requires: property String name   | class C { void setName(String s) {} String getName(int i) { return ""; } } | it has the setter setName(String), but no getter getName() or name()
                requires: property boolean open  | class C {}                          | it has no getter isOpen() or open(), and no setter setOpen(boolean) or open(boolean), and no field open
                requires: property String name   | class C { String isName() { return ""; } void setName(String s) {} } | but no getter getName() or name()
                requires: property String name   | class C { final String name = ""; } | the field, 'final java.lang.String name', is final
                requires: property String name   | class C { private String name; }    | is private
                requires: property String name   | class C { static String name; }     | is static
                requires: property Number size   | class C { Long size; }              | has the type java.lang.Long, not java.lang.Number
                requires: property Number size   | class C { Long getSize() { return 0L; } void setSize(Long l) {} } | takes java.lang.Long as parameter 1, not java.lang.Number)
                requires: property String name   | class C { int getName() { return 0; } void setName(String s) {} } | but no getter that fits (the closest, 'int getName()', returns int, not java.lang.String)
                requires: property String name   | class C { String getName() { return ""; } private void setName(String s) {} } | is private)
                requires: public property int a  | class C { public int getA() { return 0; } void setA(int i) {} } | is not public)
                requires: property int a         | class C { int getA() { return 0; } void setA(int i) { throw new UnsupportedOperationException(); } } | is only a stub that throws)
                requires: property _ id          | class C { long getId() { return 0; } void setId(String s) {} } | takes java.lang.String as parameter 1, not long)
                requires: property Self next     | class C { Object getNext() { return this; } void setNext(C c) {} } | returns java.lang.Object, not Self)
                requires: property long _        | class C { long getA() { return 0; } void setB(long l) {} } | it has no such getter and setter, and no such writable field
                requires: declared property Long value | class C extends Base<Long> {} | is inherited
                requires: "@Id property long id" | class C { long id; }                | no getter, setter or field of id bears @p.Lib$Id
                optional: property String name   | class C { String getName() { return ""; } } | but no setter setName(String) or name(String)
                optional: "@Id property _ _"     | class C { @Id long a; @Id int getB() { return 0; } } | but no setter setB(int) or b(int)
                """);
    }

    @TestFactory
    Stream<DynamicTest> likeness() {
        return table("""
                like: p.Lib.Life   | class C { public void start(Object o) {} public Long size() { return 0L; } } | ok
                like: p.Lib.Life   | class C implements Life { public void start(String s) {} public Long size() { return 0L; } } | ok
                like: p.Lib.Life   | class C { public void start(String s) {} }        | it has no method named size
                like: Runnable     | class C { void run() {} }                         | is not public
                like: Runnable     | class C implements Runnable { public void run() { throw new Error("TODO"); } } | is only a stub that throws
                like: p.Lib.Life; policy: exact | class C { public void start(String s) {} public Long size() { return 0L; } } | not java.lang.Number
                like: p.Lib.Source | class C { public Long next() { return 0L; } public void back(Long l) {} } | ok
                like: p.Lib.Source | class C { public Long next() { return 0L; } public void back(String s) {} } | not java.lang.Long
                like: p.Lib.Source<Number> | class C { public Long next() { return 0L; } public void back(Long l) {} } | not java.lang.Number
                """);
    }

    private Stream<DynamicTest> table(String text) {
        List<String[]> rows = text.lines().map(line -> line.split(" +\\| ", -1)).toList();
        String[] sources = new String[rows.size() + 1];
        StringBuilder yaml = new StringBuilder("contracts:\n");
        for (int i = 0; i < rows.size(); i++) {
            sources[i] = "package row" + i + "; import java.util.*; import p.Lib.*; " + rows.get(i)[1];
            String lines = rows.get(i)[0].replace("; ", "\n    ");
            yaml.append(
                    "  row%1$d:\n    applies-to: {named: [row%1$d.C, row%1$d.O$C]}\n    %2$s\n".formatted(i, lines));
        }
        sources[rows.size()] = SHARED;
        List<JsonNode> findings = ConfiguredScan.of(folder, sources).findings(yaml.toString(), "");
        return IntStream.range(0, rows.size())
                .mapToObj(i -> dynamicTest(String.join(" | ", rows.get(i)), () -> {
                    List<String> messages = findings.stream()
                            .filter(finding -> finding.path("contract").asText().equals("row" + i))
                            .map(finding -> finding.required("message").asText())
                            .toList();
                    String expected = rows.get(i)[2];
                    if (expected.equals("ok")) {
                        assertThat(messages).as(rows.get(i)[1]).isEmpty();
                    } else {
                        assertThat(messages)
                                .as(rows.get(i)[1])
                                .singleElement()
                                .asString()
                                .endsWith(expected);
                    }
                }));
    }
}
