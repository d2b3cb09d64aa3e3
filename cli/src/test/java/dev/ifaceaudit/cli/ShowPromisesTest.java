package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ifaceaudit.testdata.field.Finished;
import dev.ifaceaudit.testdata.kit.Classes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The clauses and the Javadoc in the answer of {@code show}. */
class ShowPromisesTest {
    private static final String STORE = """
            package shop;
            interface Sized<T> { int size(); void put(T key); }
            public interface Store extends Sized<String> {
                /** Stores a key. It may be there already. */
                void put(String key);
                void put(int key);
            }
            interface Small extends Store {}
            """;
    private static final String CONTRACTS = """
            contracts:
              sized:
                applies-to: {subtype-of: shop.Sized}
                methods:
                  void put(Object item): {ensures: [self.size() > 0]}
              store:
                applies-to: {subtype-of: shop.Store}
                invariants: [self.size() >= 0]
                methods:
                  void put(String key): {requires: [key != null]}
              small:
                applies-to: {subtype-of: shop.Small}
                invariants: [self.size() < 9]
            """;

    @TempDir
    Path folder;

    @Test
    void theManualShowsTheClausesOfTheTypeAndItsSupertypes() throws IOException {
        build(STORE);
        String text = show("Store", "--config", configuration(CONTRACTS)).out();

        String section = text.substring(text.indexOf("Promises"), text.indexOf("\nNo concrete class"));
        assertThat(Files.readString(Path.of("../docs/show.md"))).contains("```text\n" + section + "```");
    }

    @Test
    void jsonHasEachClauseUnderItsOwnOverload() throws IOException {
        build(STORE);
        JsonNode json = show("Store", "--config", configuration(CONTRACTS), "-f", "json")
                .json();

        assertThat(json.get("invariants")).hasToString("""
                [{"kind":"invariant","text":"self.size() >= 0","declaredFor":"shop.Store","contract":"store"}]""");
        assertThat(json.get("methods"))
                .extracting(method -> method.get("method").asText() + method.findValuesAsText("text"))
                .containsExactly("put(Ljava/lang/String;)V[key != null, self.size() > 0]", "put(I)V[]", "size()I[]");
    }

    @Test
    void clausesAreNotCompiledAndAllTextIsInert() throws IOException {
        build("package shop; public interface Store { /** {@code <script>} \\u001b[31m ##[error]red. */ void put(); }");
        Path yaml = configuration("""
                contracts:
                  store:
                    applies-to: {subtype-of: shop.Store}
                    invariants: ["<img src=x> \\e[31m"]
                """);

        assertThat(show("Store", "--config", yaml).out())
                .contains("invariant <img src=x>", "<script>")
                .doesNotContain("\u001b", "##[error]");
        assertThat(show("Store", "--config", yaml, "-f", "html").out())
                .contains("<code>&lt;img src=x&gt;", "<div>&lt;script&gt;")
                .doesNotContain("\u001b", "<img");
    }

    @Test
    void annotationsCountAndALibrarysAreNotCompiledEither() throws IOException {
        Classes library = Classes.compile(
                "package dev.ifaceaudit.contracts; public @interface Ensures { String[] value(); }",
                "package lib; public @interface NonNull {}",
                """
                package lib;
                public interface Sized { @dev.ifaceaudit.contracts.Ensures("result >= noSuchName") int size(); }""");
        build(STORE);
        Classes.compile(List.of(library), """
                        package shop;
                        public interface Store extends lib.Sized { void put(@lib.NonNull String key); }
                        interface Small extends Store { @dev.ifaceaudit.contracts.Ensures("result < 9") int size(); }
                        interface Other { @lib.NonNull String size(); }""").jar(folder.resolve("app.jar"));
        Run run = show("Store", "-cp", library.jar(folder.resolve("lib.jar")), "-f", "json");

        assertThat(run.err()).isEmpty();
        assertThat(run.json().findValuesAsText("text")).containsExactly("key != null", "result >= noSuchName");
    }

    @Test
    void eachOverloadGetsItsOwnSentence() throws IOException {
        build("""
                package shop;
                import java.lang.annotation.*;
                import java.util.*;
                @Target(ElementType.TYPE_USE) @interface Cold {}
                public interface Store<K extends Number & Comparable<K>> {
                    /** Sql. */ void put(java.sql.Date a);
                    /** Util. */ void put(Date a);
                    /** Bounded. */ void put(K a);
                    /** Free. */ <K> void put(K a);
                    /** Chained. */ <V extends K> void put(V[] a);
                    /** Variadic. */ void put(@Cold String @Cold ... a);
                    /** Matrix. */ void put(int[] a[]);
                    /** Nested. */ void put(Map.@Cold Entry<K, ?> a);
                    /* No Javadoc. */ void put(int a);
                    interface Inner { /** Inner. */ void put(int a); }
                }""");

        assertThat(sentences("Store"))
                .containsOnly(
                        entry("put(Ljava/sql/Date;)V", "Sql."),
                        entry("put(Ljava/util/Date;)V", "Util."),
                        entry("put(Ljava/lang/Number;)V", "Bounded."),
                        entry("put(Ljava/lang/Object;)V", "Free."),
                        entry("put([Ljava/lang/Number;)V", "Chained."),
                        entry("put([Ljava/lang/String;)V", "Variadic."),
                        entry("put([[I)V", "Matrix."),
                        entry("put(Ljava/util/Map$Entry;)V", "Nested."));
        assertThat(sentences("Store.Inner")).containsOnly(entry("put(I)V", "Inner."));
    }

    @Test
    void aSentenceIsPlainTextAndMayBeInherited() throws IOException {
        build("""
                package shop;
                interface Base<T> { /** Takes one. */ void take(T t); /** Ends it. */ void end(); /** Kept. */ void kept(); }
                public interface Store extends Base<String> {
                    /**
                     * Is <b>not</b> {@code a < b} &amp; not {@link #end()}, nor
                     * {@link java.util.List a list} (&#63;). Second.
                     */
                    void tags();
                    /** {@return the size} More. */ int size();
                    /** @throws Error always */ void bare();
                    void take(String t);
                    /** {@inheritDoc} Really. */ void end();
                }""");

        assertThat(sentences("Store"))
                .containsOnly(
                        entry("tags()V", "Is not a < b & not end(), nor a list (?)."),
                        entry("size()I", "Returns the size."),
                        entry("take(Ljava/lang/String;)V", "Takes one."),
                        entry("end()V", "Ends it."),
                        entry("kept()V", "Kept."));
    }

    @Test
    void aSourceThatIsStaleBrokenOrAbsentGivesNoSentence() throws IOException {
        Path source = build(STORE);
        assertThat(sentences("Store")).hasSize(1);

        Files.writeString(source, STORE.replace("put(String key)", "put(CharSequence key)"));
        assertThat(sentences("Store")).isEmpty();
        Files.writeString(
                source, "package shop; interface Store<A extends A> { /** {@link */ void put(A a, ) int (( class");
        assertThat(sentences("Store")).isEmpty();
        Files.delete(source);
        assertThat(show("Store").out()).contains("shop.Store").doesNotContain("Promises");
    }

    @Test
    void withoutJavacThereIsNoSentence() throws IOException {
        build(STORE);
        Finished run = Finished.run(
                List.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--limit-modules=java.se,jdk.unsupported,jdk.zipfs",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "show",
                        "Store",
                        "app.jar",
                        "--source-root=src"),
                folder);

        assertThat(run.output()).contains("3 methods").doesNotContain("Stores a key");
    }

    private Path build(String source) throws IOException {
        Classes.compile(source).jar(folder.resolve("app.jar"));
        return Files.writeString(
                Files.createDirectories(folder.resolve("src/shop")).resolve("Store.java"), source);
    }

    private Path configuration(String yaml) throws IOException {
        return Files.writeString(folder.resolve("iface-audit.yml"), yaml);
    }

    private Run show(String type, Object... options) {
        Stream<Object> usual =
                Stream.of("show", type, folder.resolve("app.jar"), "--source-root", folder.resolve("src"));
        Run run = Run.of(Stream.concat(usual, Stream.of(options)).toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    private Map<String, String> sentences(String type) {
        Map<String, String> sentences = new HashMap<>();
        for (JsonNode method : show(type, "-f", "json").json().get("methods")) {
            if (!method.get("javadoc").isNull()) {
                sentences.put(
                        method.get("method").asText(), method.get("javadoc").asText());
            }
        }
        return sentences;
    }
}
