package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ifaceaudit.testdata.kit.Classes;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShowCommandTest {
    private static final Classes APP = Classes.compile(
            "package shop; public interface Store { void put(String key); void clear(); default void sync() {} }",
            """
            package shop;
            public class Disk implements Store {
                public void put(String key) {} public void clear() {} public void compact() {}
            }
            class Frozen extends Disk { public void clear() { throw new UnsupportedOperationException(); } }
            class Cache { public void put(Object key) {} public void clear() {} }
            class Queue { public boolean put(String key) { return true; } public void clear() {} }
            """,
            "package web; class Page { void on(shop.Disk disk) { disk.put(\"\"); disk.compact(); } }");

    @TempDir
    Path folder;

    private Path app;

    @BeforeEach
    void buildJar() {
        app = APP.jar(folder.resolve("app.jar"));
    }

    @Test
    void theManualShowsWhatTheCommandsPrint() throws IOException {
        assertThat(Files.readString(Path.of("../docs/show.md")))
                .contains("$ iface-audit show Store app.jar --structural\n"
                        + Run.of("show", "Store", app, "--structural").out() + "```");
        assertThat(Files.readString(Path.of("../docs/compare.md")))
                .contains("$ iface-audit compare Cache Store app.jar\n"
                        + Run.of("compare", "Cache", "Store", app).out() + "```");
    }

    @Test
    void jsonHasTheMatrixAndTheUses() throws IOException {
        Path file = folder.resolve("show.json");
        assertThat(Run.of("show", "shop.Store", app, "--structural", "-f", "json", "-o", file))
                .isEqualTo(new Run(0, "", ""));
        JsonNode json = new ObjectMapper().readTree(file.toFile());
        assertThat(json.get("schemaVersion").asInt()).isOne();
        assertThat(json.get("kind").asText()).isEqualTo("show");
        assertThat(json.get("type").asText()).isEqualTo("shop.Store");
        assertThat(json.get("implementations"))
                .extracting(one -> one.get("class").asText() + " " + one.get("declared"))
                .containsExactly("shop.Disk true", "shop.Frozen true", "shop.Cache false", "shop.Queue false");
        assertThat(json.at("/implementations/1/members")).hasToString("""
                {"clear()V":"stub","put(Ljava/lang/String;)V":"inherited","sync()V":"default"}""");
        assertThat(json.at("/implementations/1/from")).hasToString("""
                {"put(Ljava/lang/String;)V":"shop.Disk","sync()V":"shop.Store"}""");
        assertThat(json.get("callers")).hasToString("""
                [{"package":"web","own":true,"methods":["put(Ljava/lang/String;)V"]}]""");
        assertThat(json.get("uncalled")).hasToString("[\"clear()V\",\"sync()V\"]");
        assertThat(json.get("beyond")).hasToString("""
                [{"class":"shop.Disk","member":"compact()V","own":true,"packages":["web"]}]""");
    }

    @Test
    void aHoleIsAnAnswerAndNoFailure() {
        Jars jars = Jars.in(folder);
        Run run = Run.of("show", "api.Store", jars.app(), "-cp", jars.broken());
        assertThat(run.status()).isZero();
        assertThat(run.out()).containsPattern("größe\\(\\) +missing").contains("1 with missing methods");
    }

    @Test
    void whatCouldNotBeReadIsNamed() {
        Path damaged = APP.with("shop/Disk.class", "text").jar(folder.resolve("damaged.jar"));
        assertThat(Run.of("show", "Store", damaged).out())
                .contains("may also implement it, through a missing supertype: Frozen", "are damaged\n  shop.Disk");
    }

    @Test
    void wrongUsageAndBadInputEndAsForAScan() throws IOException {
        Run.of("show", "shop.Stoer", app).assertFailed(2, "did you mean 'shop.Store'?");
        Run.of("show", app).assertFailed(2, "INPUT");
        Run.of("show", "Store", app, "-f", "sarif").assertFailed(2, "text, json, html, not");
        Run.of("show", "Store", folder.resolve("absent.jar")).assertFailed(3, "absent.jar");
        Path config = Files.writeString(folder.resolve("c.yml"), "contracts:\n  one: {like: shop.Stoer}\n");
        Run.of("show", "Store", app, "--config", config).assertFailed(2, "c.yml:2:");
    }

    @Test
    void theConfigurationNarrowsOwnCode() throws IOException {
        Path config = Files.writeString(folder.resolve("c.yml"), "own: [shop.Frozen]\n");
        assertThat(Run.of("show", "Store", app, "--config", config).out())
                .containsSubsequence("shop.Frozen", "shop.Disk");
    }

    @Test
    void aLargeMatrixStaysNarrowAndSaysWhatItLeftOut() {
        StringBuilder source = new StringBuilder("public interface Wide {");
        for (int method = 0; method < 70; method++) {
            source.append("default void method%02d(String text) {}".formatted(method));
        }
        source.append('}');
        for (int type = 0; type < 200; type++) {
            source.append("class Impl%03d implements Wide { public void method%02d(String text) { %s } }"
                    .formatted(type, type % 65, type == 199 ? "throw new UnsupportedOperationException();" : ""));
        }
        Path wide = Classes.compile(source.toString()).jar(folder.resolve("wide.jar"));
        String brief = Run.of("show", "Wide", wide).out();
        assertThat(brief.lines()).hasSizeLessThan(200).allMatch(line -> line.length() <= 120);
        assertThat(brief)
                .containsPattern("\n    doddd( ddddd){11} +Impl001\n")
                .contains(
                        "and 140 more",
                        "default in all, 5 methods",
                        "stub: method04(String)\n    in Impl199",
                        "-v lists everything")
                .doesNotContain("Impl198");
        String all = Run.of("show", "Wide", wide, "-v", "--threads", "1").out();
        assertThat(all).contains("Impl198").doesNotContain(" more", "-v lists");
        assertThat(Run.of("show", "Wide", wide, "-v", "--threads", "4").out()).isEqualTo(all);
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "json"})
    void namesFromAJarArePrintable(String format) {
        Classes plain = Classes.compile("public interface Odd { void aXb(); }");
        String bytes = new String(plain.bytes("Odd"), StandardCharsets.ISO_8859_1).replace("aXb", "a\033b");
        Path odd = plain.with("Odd.class", bytes.getBytes(StandardCharsets.ISO_8859_1))
                .jar(folder.resolve("odd.jar"));
        for (Run run : List.of(
                Run.of("show", "Odd", odd, "-f", format), Run.of("compare", "Odd", "Runnable", odd, "-f", format))) {
            assertThat(run.out()).containsIgnoringCase("a\\u001bb").doesNotContain("\033");
        }
    }
}
