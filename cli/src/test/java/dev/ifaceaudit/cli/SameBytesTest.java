package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.kit.Classes;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every command gives the same bytes in every format, on any machine. */
@Timeout(300)
class SameBytesTest {
    /** Enough for a separator of thousands. */
    private static final int METHODS = 30;

    private static final int CLASSES = 35;

    @TempDir
    static Path folder;

    private static String expected;

    @BeforeAll
    static void build() {
        String methods = IntStream.range(0, METHODS)
                .mapToObj(n -> "void Iıİgröße" + n + "();")
                .collect(Collectors.joining());
        Classes old = Classes.compile("package api; public interface INDEX { static void INIT() {} }");
        old.jar(folder.resolve("api-1.jar"));
        Classes.compile("package api; public interface INDEX {" + methods + "}").jar(folder.resolve("api-2.jar"));
        Classes.compile(
                        List.of(old),
                        IntStream.range(0, CLASSES)
                                .mapToObj(n -> "package app; public class IMPL" + n
                                        + " implements api.INDEX { void 名前() { api.INDEX.INIT(); } }")
                                .toArray(String[]::new))
                .jar(folder.resolve("app.jar"));
        expected = everything(folder, 1);
        assertThat(expected).contains("1,050", "Iıİgröße", "名前");
    }

    @Test
    void withOneThreadOrMany() {
        assertSame(everything(folder, 8));
    }

    @ParameterizedTest
    @CsvSource({"tr, TR, ISO-8859-9, Asia/Kathmandu", "ar, EG, US-ASCII, Pacific/Kiritimati"})
    void underAnyLocaleCharsetAndTimeZone(String language, String country, String charset, String zone)
            throws IOException, InterruptedException {
        List<String> options = List.of(
                "-Duser.language=" + language,
                "-Duser.country=" + country,
                "-Dfile.encoding=" + charset,
                "-Duser.timezone=" + zone);
        Run run = Forked.finish(Forked.start(options, SameBytesTest.class, folder));
        assertThat(run.err()).isEmpty();
        assertSame(run.out());
    }

    public static void main(String[] arguments) {
        System.out.writeBytes(everything(Path.of(arguments[0]), 2).getBytes(StandardCharsets.UTF_8));
        System.out.flush();
    }

    /** The whole is too long for a message. */
    private static void assertSame(String actual) {
        List<String> lines = actual.lines().toList();
        List<String> wanted = expected.lines().toList();
        for (int at = 0; at < Math.min(lines.size(), wanted.size()); at++) {
            assertThat(lines.get(at)).isEqualTo(wanted.get(at));
        }
        assertThat(actual.equals(expected)).isTrue();
    }

    private static String everything(Path jars, int threads) {
        Path app = jars.resolve("app.jar");
        Path old = jars.resolve("api-1.jar");
        Path api = jars.resolve("api-2.jar");
        List<String> answers = List.of("json", "html");
        List<String> reports = List.of("json", "html", "sarif", "github", "gitlab", "markdown", "baseline");
        return "" + run(threads, reports, "scan", app, "-cp", api, "--fail-on", "warning")
                + run(threads, reports, "diff", old, api)
                + run(threads, reports, "diff", old, api, "--used-by", app)
                + run(threads, answers, "show", "INDEX", app, "-cp", api)
                + run(threads, answers, "compare", "INDEX", "IMPL1", app, "-cp", api)
                + Run.of("rules")
                + Run.of("rules", "missing-field")
                + Run.of("scan", "--help")
                + Run.of("scan", app, "--FAIL-ON", "note")
                + Run.of("compare", "INDEX");
    }

    private static Run run(int threads, List<String> formats, Object... command) {
        List<Object> words = new ArrayList<>(List.of(command));
        words.addAll(List.of("--threads", threads));
        formats.forEach(format -> words.addAll(List.of("--report", format + "=-")));
        Run run = Run.of(words.toArray());
        assertThat(run.status()).as(run.err()).isBetween(0, 1);
        return run;
    }
}
