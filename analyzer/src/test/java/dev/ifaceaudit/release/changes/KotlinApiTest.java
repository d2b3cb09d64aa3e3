package dev.ifaceaudit.release.changes;

import static kotlin.metadata.Visibility.INTERNAL;
import static kotlin.metadata.Visibility.PUBLIC;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.findings.ApiChanges;
import dev.ifaceaudit.findings.Unchecked;
import dev.ifaceaudit.testdata.kit.Classes;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kotlin.metadata.Attributes;
import kotlin.metadata.KmClass;
import kotlin.metadata.KmClassifier;
import kotlin.metadata.KmFunction;
import kotlin.metadata.KmType;
import kotlin.metadata.KmValueParameter;
import kotlin.metadata.jvm.JvmExtensionsKt;
import kotlin.metadata.jvm.JvmMetadataVersion;
import kotlin.metadata.jvm.JvmMethodSignature;
import kotlin.metadata.jvm.KotlinClassMetadata;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** The classes are written in Java, and given the metadata that Kotlin's own writer makes for them. */
class KotlinApiTest {
    private static final String METADATA = """
            package kotlin;
            public @interface Metadata { int k(); int[] mv(); String[] d1(); String[] d2(); }""";
    private static final Classes KOTLIN = Classes.compile(METADATA);

    @Test
    void aPublicFunctionIsApiAndAnInternalOneIsNot() {
        Classes before = kotlinClass(
                PUBLIC, "public void open() {} public void tune() {}", Map.of("open", PUBLIC, "tune", INTERNAL));

        assertThat(Compared.lines(Compared.of(before, kotlinClass(PUBLIC, "", Map.of()))))
                .containsExactly("error: lib.Store.open() was removed");
    }

    @Test
    void theOverloadsOfAnInternalFunctionAreInternal() {
        Classes before = kotlinClass(
                PUBLIC,
                "public void tune() {} public void tune(int i) {} public void size$lib() {}",
                type -> type.getFunctions().add(function("tune", INTERNAL, "mode")));

        assertThat(Compared.of(before, kotlinClass(PUBLIC, "", Map.of())).changes())
                .isEmpty();
    }

    @Test
    void anInternalClassIsNotApi() {
        ApiChanges changes = Compared.of(
                kotlinClass(INTERNAL, "public void open() {}", Map.of("open", PUBLIC)),
                kotlinClass(INTERNAL, "", Map.of()));

        assertThat(changes.changes()).isEmpty();
        assertThat(changes.oldTypes()).isZero();
    }

    @Test
    void whatTurnsInternalBreaksSourceAlone() {
        Classes before = kotlinClass(PUBLIC, "public void open() {}", Map.of("open", PUBLIC));

        assertThat(Compared.lines(
                        Compared.of(before, kotlinClass(INTERNAL, "public void open() {}", Map.of("open", PUBLIC)))))
                .containsExactly("warning: lib.Store is now internal");
        assertThat(Compared.lines(
                        Compared.of(before, kotlinClass(PUBLIC, "public void open() {}", Map.of("open", INTERNAL)))))
                .containsExactly("warning: lib.Store.open() is now internal");
    }

    @Test
    void losingDefaultArgumentsBreaksCallers() {
        String function = "public void open(int mode) {}";
        Classes before = kotlinClass(
                PUBLIC,
                function + "public static void open$default(Store s, int mode, int mask, Object o) {}",
                Map.of());
        before = withFlag(before, "lib.Store", "open$default", Opcodes.ACC_SYNTHETIC);

        assertThat(Compared.lines(Compared.of(before, kotlinClass(PUBLIC, function, Map.of()))))
                .containsExactly("error: lib.Store.open(int) no longer has default arguments");
    }

    @Test
    void aBridgeThatIsNotSyntheticStillImplements() {
        Classes before =
                Classes.compile("package lib; public abstract class Task implements Runnable { public void run() {} }");
        Classes after = withFlag(before, "lib.Task", "run", Opcodes.ACC_BRIDGE);

        assertThat(after.reject(List.of("class Job extends lib.Task { void go() { run(); } }")))
                .isEmpty();
        assertThat(Compared.of(before, after).changes()).isEmpty();
    }

    @Test
    void damagedMetadataIsNamedAndTheClassTakenAtItsFlags() {
        Classes before = Classes.compile(
                List.of(KOTLIN),
                "package lib; @kotlin.Metadata(k = 1, mv = {2, 0, 0}, d1 = \"x\", d2 = {}) public final class Store { public void open() {} }");

        ApiChanges changes = Compared.of(before, kotlinClass(PUBLIC, "", Map.of()));

        assertThat(Compared.lines(changes)).containsExactly("error: lib.Store.open() was removed");
        assertThat(changes.unchecked())
                .containsExactly(
                        new Unchecked("lib.Store", true, false, List.of("lib.Store"), "Kotlin's metadata is damaged"));
    }

    @Test
    void newerMetadataIsNamedAndStillRead() {
        Consumer<KmClass> tune = type -> type.getFunctions().add(function("tune", INTERNAL));

        ApiChanges changes = Compared.of(
                kotlinClass(PUBLIC, "public void tune() {}", tune, "9, 1"), kotlinClass(PUBLIC, "", Map.of()));

        assertThat(changes.changes()).isEmpty();
        assertThat(changes.unchecked()).singleElement().satisfies(gap -> {
            assertThat(gap.missingClass()).isEqualTo("lib.Store");
            assertThat(gap.unread()).startsWith("the metadata of Kotlin 9.1 is newer than ");
        });
    }

    @Test
    void aRenamedParameterHurtsKotlinAlone() {
        String body = "public void open(int i) {}";

        ApiChanges changes = Compared.of(
                kotlinClass(PUBLIC, body, type -> type.getFunctions().add(function("open", PUBLIC, "mode"))),
                kotlinClass(PUBLIC, body, type -> type.getFunctions().add(function("open", PUBLIC, "flags"))));

        assertThat(Compared.lines(changes))
                .containsExactly("warning: lib.Store.open(int) now calls its parameter flags instead of mode");
        assertThat(changes.changes().get(0).languageIds()).containsExactly("kotlin");
    }

    @Test
    void aLostOverloadIsPartOfItsFunctionAndHurtsJavaAlone() {
        Consumer<KmClass> open = type -> type.getFunctions().add(function("open", PUBLIC, "mode"));
        Classes before = kotlinClass(PUBLIC, "public void open() {} public void open(int i) {}", open);

        assertThat(Compared.of(before, kotlinClass(PUBLIC, "public void open(int i) {}", open))
                        .changes())
                .singleElement()
                .satisfies(change -> assertThat(change.languageIds()).containsExactly("java", "scala"));
        assertThat(Compared.of(before, kotlinClass(PUBLIC, "", Map.of())).changes())
                .singleElement()
                .satisfies(change -> assertThat(change.through()).containsExactly("lib/Store.open()V"));
    }

    private static Classes withFlag(Classes classes, String type, String method, int flag) {
        ClassWriter writer = new ClassWriter(0);
        ClassVisitor marking = new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public MethodVisitor visitMethod(
                    int flags, String name, String descriptor, String signature, String[] thrown) {
                return super.visitMethod(
                        name.equals(method) ? flags | flag : flags, name, descriptor, signature, thrown);
            }
        };
        new ClassReader(classes.bytes(type)).accept(marking, 0);
        return classes.with(type.replace('.', '/') + ".class", writer.toByteArray());
    }

    /** It returns nothing, and each parameter is an Int with a default. */
    private static KmFunction function(String name, kotlin.metadata.Visibility visibility, String... parameters) {
        KmFunction function = new KmFunction(name);
        function.setReturnType(typeOf("kotlin/Unit"));
        for (String each : parameters) {
            KmValueParameter parameter = new KmValueParameter(each);
            parameter.setType(typeOf("kotlin/Int"));
            Attributes.setDeclaresDefaultValue(parameter, true);
            function.getValueParameters().add(parameter);
        }
        Attributes.setVisibility(function, visibility);
        JvmExtensionsKt.setSignature(
                function, new JvmMethodSignature(name, "(" + "I".repeat(parameters.length) + ")V"));
        return function;
    }

    private static KmType typeOf(String name) {
        KmType type = new KmType();
        type.setClassifier(new KmClassifier.Class(name));
        return type;
    }

    private static Classes kotlinClass(
            kotlin.metadata.Visibility visibility, String body, Map<String, kotlin.metadata.Visibility> functions) {
        return kotlinClass(
                visibility,
                body,
                type -> functions.forEach((name, own) -> type.getFunctions().add(function(name, own))));
    }

    private static Classes kotlinClass(kotlin.metadata.Visibility visibility, String body, Consumer<KmClass> members) {
        return kotlinClass(visibility, body, members, "2, 0");
    }

    private static Classes kotlinClass(
            kotlin.metadata.Visibility visibility, String body, Consumer<KmClass> members, String version) {
        KmClass type = new KmClass();
        type.setName("lib/Store");
        Attributes.setVisibility(type, visibility);
        members.accept(type);
        kotlin.Metadata metadata = new KotlinClassMetadata.Class(type, new JvmMetadataVersion(2, 0), 0).write();
        return Classes.compile(
                List.of(KOTLIN),
                "package lib; @kotlin.Metadata(k = 1, mv = {%s, 0}, d1 = %s, d2 = %s) public final class Store { %s }"
                        .formatted(version, literal(metadata.d1()), literal(metadata.d2()), body));
    }

    private static String literal(String[] strings) {
        return Stream.of(strings)
                .map(text -> text.chars().mapToObj("\\%03o"::formatted).collect(Collectors.joining("", "\"", "\"")))
                .collect(Collectors.joining(", ", "{", "}"));
    }
}
