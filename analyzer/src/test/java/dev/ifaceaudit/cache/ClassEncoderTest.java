package dev.ifaceaudit.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ifaceaudit.bytecode.parse.ClassParser;
import dev.ifaceaudit.bytecode.parse.Depth;
import dev.ifaceaudit.bytecode.parse.ParsedClass;
import dev.ifaceaudit.bytecode.symbols.Symbols;
import dev.ifaceaudit.model.Body;
import dev.ifaceaudit.model.ClassInfo;
import dev.ifaceaudit.model.Descriptor;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.testdata.kit.Classes;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kotlin.metadata.KmClass;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** What is decoded is what was parsed, field by field, so a part that the model gains cannot be forgotten. */
class ClassEncoderTest {
    private static final Classes RICH = Classes.compile("""
            package p;
            import java.lang.annotation.*;
            import java.util.function.*;
            @Rich.Mark(type = String.class, text = "größe 名前")
            public sealed class Rich<T extends @Rich.Used Number> implements Cloneable permits Rich.Inner {
                @Retention(RetentionPolicy.RUNTIME) @interface Mark { Class<?> type(); String text(); }
                @Target(ElementType.TYPE_USE) @interface Used {}
                final class Inner extends Rich<Integer> {}
                static final int I = -1; static final long J = Long.MIN_VALUE + 1; static final float F = -0f;
                static final double D = 1e300; static final String HALF = "\\ud800 \\0 \\ufffd";
                @Deprecated java.util.List<T> items;
                <U> @Used Object 名前(@Mark(type = int[].class, text = "") U u) throws Exception {
                    Function<String, Integer> length = (Function<String, Integer> & java.io.Serializable) String::length;
                    try { Runnable later = () -> items.clear(); return Class.forName("org.acme.Absent"); }
                    catch (LinkageError e) { return u == null ? null : new Object() {}; }
                }
                void fail() { throw new IllegalStateException(Rich.class.getName()); }
            }""");

    @Test
    void everyKindOfDeclarationAndCodeComesBack() {
        assertRoundTrip(RICH);
    }

    /** One of Java without stack map frames, and one of Kotlin. */
    @ParameterizedTest
    @ValueSource(classes = {ClassWriter.class, KmClass.class})
    void soDoesAPublishedJar(Class<?> inJar) throws URISyntaxException {
        assertRoundTrip(Classes.read(Path.of(
                inJar.getProtectionDomain().getCodeSource().getLocation().toURI())));
    }

    @Test
    void soDoAPreviewClassAndStringsLongerThanTheBuffer() {
        ClassWriter writer = new ClassWriter(0);
        writer.visit(Opcodes.V17 | Opcodes.V_PREVIEW, Opcodes.ACC_PUBLIC, "p/Long", null, "java/lang/Object", null);
        for (String letter : List.of("a", "b", "c")) {
            writer.visitField(Opcodes.ACC_STATIC, letter, "Ljava/lang/String;", null, letter.repeat(65_000));
        }

        assertRoundTrip(Classes.of(Map.of("p/Long.class", writer.toByteArray())));
    }

    @Test
    void referencesAreSharedWithParsedClassesExceptThoseOfAClassToItself() {
        Symbols symbols = new Symbols();
        List<ParsedClass> parsed = parse(RICH, symbols);

        List<ParsedClass> decoded = decode(encode(parsed), parsed.size(), symbols);

        for (int i = 0; i < parsed.size(); i++) {
            ClassInfo info = parsed.get(i).info();
            Body code = info.methods().allCode();
            Body again = decoded.get(i).info().methods().allCode();
            for (int at = 0; at < code.size(); at++) {
                assertThat(again.reference(at).id() == code.reference(at).id())
                        .as("%s in %s", code.reference(at), info.name())
                        .isEqualTo(!code.reference(at).owner().equals(info.name()));
            }
        }
    }

    @Test
    void aSizeBeyondTheContentIsRefusedBeforeRoomIsMadeForIt() {
        byte[] hugeName = {1, 0, Places.NEW, -1, -1, -1, -1, 7};

        assertThatThrownBy(() -> decode(hugeName, 1, new Symbols())).isInstanceOf(IndexOutOfBoundsException.class);
    }

    private static void assertRoundTrip(Classes classes) {
        List<ParsedClass> parsed = parse(classes, new Symbols());
        assertThat(parsed).isNotEmpty().allMatch(each -> each.info() != null);
        parsed.add(0, null);

        List<ParsedClass> decoded = decode(encode(parsed), parsed.size(), new Symbols());

        for (int i = 0; i < parsed.size(); i++) {
            assertThat(dump(decoded.get(i))).isEqualTo(dump(parsed.get(i)));
        }
    }

    /** Every field at any depth. A reference's id depends on the order of arrival, so that is left out. */
    private static String dump(Object value) {
        if (value instanceof Reference reference) {
            return reference + "/" + reference.traits();
        } else if (value == null
                || value instanceof Enum
                || value instanceof MemberKey
                || value instanceof Descriptor) {
            return String.valueOf(value);
        } else if (value.getClass().isArray()) {
            return dump(IntStream.range(0, Array.getLength(value))
                    .mapToObj(i -> Array.get(value, i))
                    .toList());
        } else if (value.getClass().getName().startsWith("java.")) {
            return value instanceof List<?> list
                    ? list.stream().map(ClassEncoderTest::dump).toList().toString()
                    : value.getClass().getSimpleName() + " " + value;
        }
        StringBuilder text = new StringBuilder("{");
        for (Class<?> type = value.getClass(); type.getName().startsWith("dev."); type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers())) {
                    text.append(field.getName())
                            .append('=')
                            .append(dump(valueOf(field, value)))
                            .append('\n');
                }
            }
        }
        return text + "}";
    }

    private static Object valueOf(Field field, Object owner) {
        try {
            field.setAccessible(true);
            return field.get(owner);
        } catch (IllegalAccessException e) {
            throw new AssertionError(e);
        }
    }

    private static List<ParsedClass> parse(Classes classes, Symbols symbols) {
        ClassParser parser = new ClassParser(symbols);
        return classes.paths().stream()
                .filter(path -> path.endsWith(".class") && !path.endsWith("module-info.class"))
                .map(path -> parser.parse(classes.entry(path), Depth.CODE))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static byte[] encode(List<ParsedClass> classes) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ClassEncoder.write(classes, out);
        return out.toByteArray();
    }

    private static List<ParsedClass> decode(byte[] bytes, int count, Symbols symbols) {
        return ClassDecoder.read(new Decoder(new ByteArrayInputStream(bytes), bytes.length), count, symbols);
    }
}
