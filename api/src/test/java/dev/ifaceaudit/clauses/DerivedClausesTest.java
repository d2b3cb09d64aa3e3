package dev.ifaceaudit.clauses;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.kit.Classes;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DerivedClausesTest {
    @TempDir
    Path folder;

    private Checks of(String yaml, String... sources) {
        return Checks.of(folder, Libraries.compile(List.of("-parameters"), sources), yaml);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            @NotNull String                      | ""                    | null
            @NotNull String[]                    | new String[1]         | null
            @Null String                         | null                  | ""
            @AssertTrue boolean                  | true                  | false
            @AssertFalse Boolean                 | null                  | true
            @Min(1) int                          | 1                     | 0
            @Min(5000000000L) Long               | null                  | 4999999999L
            @Max(2) BigInteger                   | BigInteger.TWO        | BigInteger.TEN
            @Max(2) double                       | 2.0                   | Double.NaN
            @DecimalMin("0.1") float             | 0.1f                  | 0.09f
            @DecimalMax("1.5") int               | 1                     | 2
            @DecimalMin(value = "1", inclusive = false) BigDecimal | BigDecimal.TEN | new BigDecimal("1.00")
            @Positive BigDecimal                 | BigDecimal.ONE        | BigDecimal.ZERO
            @PositiveOrZero long                 | 0L                    | -1L
            @Negative Short                      | (short) -1            | (short) 0
            @NegativeOrZero Double               | 0.0                   | 0.1
            @Digits(integer = 2, fraction = 1) BigDecimal | new BigDecimal("99.9") | new BigDecimal("1.23")
            @Digits(integer = 2, fraction = 0) Integer | -99             | 100
            @Size(min = 1, max = 2) String       | "ab"                  | "abc"
            @Size(min = 1) List<String>          | null                  | List.of()
            @Size(max = 1) int[]                 | new int[1]            | new int[2]
            @NotEmpty Map<String, String>        | Map.of("", "")        | null
            @NotEmpty CharSequence               | " "                   | ""
            @NotBlank String                     | "a"                   | " "
            @Pattern(regexp = "\\\\d\\"") String | "1\\""                | "1\\"a"
            @Pattern(regexp = "a", flags = Pattern.Flag.CASE_INSENSITIVE) String | "A" | "b"
            @Past Instant                        | Instant.EPOCH         | Instant.MAX
            @PastOrPresent LocalDate             | LocalDate.now()       | LocalDate.MAX
            @Future Date                         | new Date(1L << 60)    | new Date(0)
            @FutureOrPresent Year                | Year.of(9999)         | Year.of(1999)
            @Range(from = -1, to = 255) int      | 255                   | 256
            @Range(from = Long.MIN_VALUE, to = 0) Long | null            | 1L
            @Min(1) @Min(value = 9, groups = Runnable.class) int | 1     | 0
            @Min(value = 1, groups = jakarta.validation.groups.Default.class) int | 1 | 0
            List<@NotBlank String>               | List.of("a")          | List.of("a", "")
            Map<String, Set<@Min(1) Integer>>    | Map.of("", Set.of(1)) | Map.of("", Set.of(0))
            Map<@NotEmpty String, String>        | Map.of("a", "")       | Map.of("", "a")
            Optional<@Min(1) Integer>            | Optional.empty()      | Optional.of(0)
            @other.Nonnull Object                | 1                     | null
            """)
    void aConstraintHasItsUsualMeaning(String type, String good, String bad) throws Exception {
        Checks checks = of(
                "",
                "interface Api { void take(" + type + " x); " + type + " give(); }",
                "public class Values { public static Object[] both = {" + good + ", " + bad + "}; }");
        Object[] values =
                (Object[]) checks.loadClass("a.Values").getField("both").get(null);

        assertThat(checks.notices).isEmpty();
        assertThat(checks.clauses)
                .extracting(ValueClause::kind)
                .containsExactly(ValueClause.Kind.REQUIRES, ValueClause.Kind.ENSURES);
        assertThat(checks.holds(0, null, values[0])).isTrue();
        assertThat(checks.holds(0, null, values[1])).isFalse();
        assertThat(checks.holdsAround(1, null, new Object[0], self -> values[0]))
                .isTrue();
        assertThat(checks.holdsAround(1, null, new Object[0], self -> values[1]))
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "@Email String",
                "@Min(1) String",
                "@Size(min = 1) Object",
                "@Pattern(regexp = \"(\") String",
                "@DecimalMin(\"one\") int",
                "Iterator<@NotNull String>",
                "@Range(from = 0, to = 1) int[]"
            })
    void whatNoClauseCanStateIsSaid(String type) {
        Checks checks = of("", "interface Api { void take(" + type + " x); }");

        assertThat(checks.clauses).isEmpty();
        assertThat(checks.notices).singleElement().asString().contains(" on x of a.Api.take(", "is not checked");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "interface Api { void take(@NotNull(groups = Runnable.class) String x, @NotNull int n, @Size String s); }",
                "interface Api { void take(@other.Nonnull(when = other.Nonnull.When.MAYBE) String x); }",
                "@NullMarked interface Api<T extends @Nullable Object> { @Nullable String get(T t, int n); Void run(); }",
                "@NullMarked interface Api { static String of(String s) { return s; } }",
                "@NullMarked @interface Api { String value(); }",
                "@NullMarked abstract class Api { String concrete(@Min(1) int n) { return null; } }"
            })
    void lookAlikesGiveNoClause(String source) {
        Checks checks = of("", source);

        assertThat(checks.clauses).isEmpty();
        assertThat(checks.notices).isEmpty();
    }

    @Test
    void aMarkedScopeCountsInOwnCodeAlone() {
        Classes all = Libraries.compile(
                List.of("-parameters"),
                "@NullMarked abstract class Base { abstract <T> T map(T self, @Nullable String hint, Absent[] result); }",
                "@NullMarked interface Theirs { String name(); }",
                "class Absent {}");
        Path library = all.only("a.Theirs").jar(folder.resolve("lib.jar"));
        Checks checks =
                new Checks(folder, Checks.request(all.only("a.Base").jar(folder.resolve("app.jar")), "", library), all);

        assertThat(checks.texts()).containsExactly("$1 != null", "result != null", "result != null");
    }

    @Test
    void gapsInTheClassPathAreNoMistake() throws Exception {
        Classes all = Libraries.compile(
                List.of("-parameters"),
                "interface Absent {}",
                "@NullMarked interface Api<T extends Absent> extends Absent { void take(Api<T> x, @NotEmpty EnumSet<Kind> kinds); }",
                "enum Kind implements Absent { A }");
        Checks checks =
                new Checks(folder, Checks.request(all.without("a.Absent").jar(folder.resolve("app.jar")), ""), all);

        assertThat(checks.texts()).containsExactly("x != null", "kinds != null", "kinds != null && kinds.size() > 0");
        assertThat(checks.holds(0, null, null, null)).isFalse();
    }

    @Test
    void anImplementationMayAllowNull() throws Exception {
        Checks checks = of(
                "",
                "@NullMarked interface Api<T> { void take(T x); }",
                "class Lenient implements Api<String> { public void take(@Nullable String x) {} }",
                "class Plain implements Api<String> { public void take(String x) {} }");

        assertThat(checks.holds(0, checks.make("a.Lenient"), (Object) null)).isTrue();
        assertThat(checks.holds(0, checks.make("a.Plain"), (Object) null)).isFalse();
    }

    @Test
    void anOverrideThatRepeatsNullnessWaivesNothing() {
        Checks checks = of(
                "",
                "@NullMarked interface Api { @Requires(\"!x.isEmpty()\") void take(String x); void at(@Range(from = 1, to = 2) int n); }",
                "@NullMarked interface Sub extends Api { void take(String x); void at(@Range(from = 0, to = 2) int n); }");

        assertThat(checks.clauses)
                .extracting(clause -> clause.type() + ": " + clause.text())
                .containsExactly(
                        "a.Api: !x.isEmpty()",
                        "a.Api: x != null",
                        "a.Api: n >= 1 && n <= 2",
                        "a.Sub: n >= 0 && n <= 2");
        assertThat(checks.notices).isEmpty();
    }

    @Test
    void whatKotlinMayPassForAValueClassMayBeNull() {
        Classes metadata = Classes.compile("package kotlin; public @interface Metadata {}");
        String methods =
                "{ @NotNull Object get_x(@NotNull String id); @NotNull Object take(@NotNull Object x, @NotNull String y); }";
        Classes classes = Classes.compile(
                List.of("-parameters"),
                List.of(metadata),
                "package a; public @interface NotNull {}",
                "package a; @kotlin.Metadata interface InKotlin " + methods,
                "package a; interface InJava { void take(@NotNull Object x); }");
        byte[] mangled = new String(classes.bytes("a.InKotlin"), ISO_8859_1)
                .replace("get_x", "get-x")
                .getBytes(ISO_8859_1);

        assertThat(Checks.of(folder, classes.without("a.InKotlin").with("a/InKotlin.class", mangled), "").clauses)
                .extracting(clause -> clause.type() + "." + clause.method() + ": " + clause.text())
                .containsExactly(
                        "a.InJava.take: x != null", "a.InKotlin.take: y != null", "a.InKotlin.take: result != null");
    }

    @Test
    void aPreconditionThatASupertypesAnnotationsWaiveIsSaid() {
        Checks checks = of(
                "contracts: {c: {applies-to: {subtype-of: a.Sub}, methods: {void take(String x): {requires: x.length() > 0}}}}",
                "@NullMarked interface Api { void take(String x); }",
                "interface Sub extends Api {}");

        assertThat(checks.notices)
                .singleElement()
                .asString()
                .contains("conf/a.yml:1", "only an alternative", "a.Api.take(String)");
    }
}
