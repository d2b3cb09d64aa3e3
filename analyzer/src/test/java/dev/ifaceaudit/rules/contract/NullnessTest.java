package dev.ifaceaudit.rules.contract;

import static dev.ifaceaudit.findings.Rule.NULLNESS_MISMATCH;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.kit.Classes;
import org.junit.jupiter.api.Test;

class NullnessTest {
    private static final Classes ANNOTATIONS = Story.library(
            """
            @Target(ElementType.TYPE_USE) @interface Nullable {} @Target(ElementType.TYPE_USE) @interface NonNull {}
            @Target({ElementType.METHOD, ElementType.PARAMETER}) @interface CheckForNull {}
            @Target({ElementType.METHOD, ElementType.PARAMETER}) @interface NotNull {}
            @Target(ElementType.TYPE_USE) @interface UnknownKeyFor {}
            @interface NullMarked {} @interface NullUnmarked {}""",
            "package javax.annotation; public @interface Nonnull { When when() default When.ALWAYS; enum When { ALWAYS, MAYBE } }");

    @Test
    void declarationAndTypeAnnotationsAreHeldToTheDeclaration() {
        Story story = Story.against(ANNOTATIONS, """
                interface Store { void put(long id, @CheckForNull String a); @NonNull String name(); @NotNull String label(boolean b); }
                class Disk implements Store {
                    public void put(long id, @NonNull String a) {}
                    public @Nullable String name() { return ""; }
                    public String label(boolean b) { return b ? "" : null; }
                }
                class Silent implements Store {
                    public void put(long id, String a) {}
                    public String name() { return String.valueOf((Object) null); }
                    public @NotNull String label(boolean b) { return ""; }
                }""");

        assertThat(story.subjects(NULLNESS_MISMATCH)).containsExactly("Disk.label", "Disk.name", "Disk.put");
    }

    @Test
    void aMarkedScopeMakesUnannotatedTypesNonNull() {
        Story story = Story.against(ANNOTATIONS, """
                @NullMarked interface Store<T, U extends @Nullable Object> {
                    void put(@Nullable String a); void lax(@Nullable String a); String name(); T strict(); U open(); @NullUnmarked String old();
                }
                @NullMarked class Outer { static class Disk implements Store<String, String> {
                    public void put(String a) {}
                    @NullUnmarked public void lax(String a) {}
                    public String name() { return null; }
                    public String strict() { return null; }
                    public String open() { return null; }
                    public String old() { return null; }
                } }""");

        assertThat(story.subjects(NULLNESS_MISMATCH))
                .containsExactly("Outer$Disk.name", "Outer$Disk.put", "Outer$Disk.strict");
    }

    @Test
    void typeArgumentsElementsAndWrittenDefaultsSayNothing() {
        Story story = Story.against(ANNOTATIONS, """
                interface Store {
                    List<@NonNull String> all(); @NonNull String[] array(); void put(List<@Nullable String> a);
                    @UnknownKeyFor @NonNull String checked(); @javax.annotation.Nonnull(when = javax.annotation.Nonnull.When.MAYBE) String maybe();
                    @javax.annotation.Nonnull String always();
                }
                class Disk implements Store {
                    public List<String> all() { return null; }
                    public String[] array() { return null; }
                    public void put(@NonNull List<String> a) {}
                    public String checked() { return null; }
                    public String maybe() { return null; }
                    public String always() { return null; }
                }""");

        assertThat(story.subjects(NULLNESS_MISMATCH)).containsExactly("Disk.always");
    }

    @Test
    void aPromiseThatIsRepeatedIsBrokenOnce() {
        Story story = Story.against(ANNOTATIONS, """
                interface Named { @NonNull String name(); }
                interface Store extends Named { @NonNull String name(); }
                class Disk implements Store { public String name() {
                    return null; } }""");

        assertThat(story.findings(NULLNESS_MISMATCH)).singleElement().satisfies(finding -> {
            assertThat(finding.target().className()).isEqualTo("Store");
            assertThat(finding.subject().line()).isEqualTo(4);
        });
    }

    @Test
    void aNullIsReturnedThroughFinallyResourcesAndMonitors() {
        Story story = Story.against(ANNOTATIONS, """
                interface Named { @NonNull String name(); }
                class Finally implements Named { public String name() { try { return null; } finally { System.gc(); } } }
                class Resource implements Named { public String name() { try (Scanner s = new Scanner("")) { return s.hasNext() ? s.next() : null; } } }
                class Locked implements Named { public String name() { synchronized (this) { return null; } } }
                class Replaced implements Named { public String name() { try { return null; } finally { return ""; } } }
                class Assigned implements Named { public String name() { String s = null; try { s = toString(); } finally { System.gc(); } return s; } }
                class Tested implements Named { public String name() { String s = null; while (s == null) s = toString(); return s; } }""");

        assertThat(story.subjects(NULLNESS_MISMATCH)).containsExactly("Finally.name", "Locked.name", "Resource.name");
    }

    @Test
    void aMethodsScopeReachesTheClassesWithinIt() {
        Story story = Story.against(ANNOTATIONS, """
                interface Sink { void put(@Nullable String s); }
                @NullMarked class Marked { @NullUnmarked Sink make() { return new Sink() { public void put(String s) {} }; } }
                class Plain {
                    @NullMarked Sink make() { return new Sink() { public void put(String s) {} }; }
                    Sink make(int overload) { return new Sink() { public void put(String s) {} }; }
                    @NullMarked void local() { class Local { class Deep implements Sink { public void put(String s) {} } } }
                }""");

        assertThat(story.subjects(NULLNESS_MISMATCH)).containsExactlyInAnyOrder("Plain$1.put", "Plain$1Local$Deep.put");
    }

    @Test
    void aGeneratedEqualsTakesNull() {
        Story story = Story.against(ANNOTATIONS, """
                @interface Generated {}
                @NullMarked interface Key { boolean equals(@Nullable Object other); }
                @NullMarked record Id(int value) implements Key {}
                @NullMarked class Bean implements Key { @Generated public boolean equals(Object other) { return false; } }
                @NullMarked record Written() implements Key { public final boolean equals(Object other) { return false; } }""");

        assertThat(story.subjects(NULLNESS_MISMATCH)).containsExactly("Written.equals");
    }

    @Test
    void aConstraintOfSomeGroupsPromisesNothing() {
        Classes validation = Classes.compile(
                "package jakarta.validation; public interface Payload {}",
                "package jakarta.validation.groups; public interface Default {}",
                """
                package jakarta.validation;
                import java.lang.annotation.*;
                @Retention(RetentionPolicy.RUNTIME) @Target({ElementType.METHOD, ElementType.TYPE_USE})
                public @interface NotNull { Class<?>[] groups() default {}; Class<?>[] payload() default {}; }""");
        Story story = Story.against(validation, """
                interface Update {} class Severe implements jakarta.validation.Payload {}
                interface Order {
                    @jakarta.validation.NotNull(groups = Update.class) Long id();
                    @jakarta.validation.NotNull Long plain();
                    @jakarta.validation.NotNull(payload = Severe.class) Long severe();
                    @jakarta.validation.NotNull(groups = {Update.class, jakarta.validation.groups.Default.class}) Long usual();
                    void save(@Order.Nullable String note);
                    void send(@Order.Nullable String note);
                    @interface Nullable {}
                }
                class Draft implements Order {
                    public Long id() { return null; }
                    public Long plain() { return null; }
                    public Long severe() { return null; }
                    public Long usual() { return null; }
                    public void save(@jakarta.validation.NotNull(groups = Update.class) String note) {}
                    public void send(@jakarta.validation.NotNull String note) {}
                }""");

        assertThat(story.subjects(NULLNESS_MISMATCH))
                .containsExactly("Draft.plain", "Draft.send", "Draft.severe", "Draft.usual");
    }
}
