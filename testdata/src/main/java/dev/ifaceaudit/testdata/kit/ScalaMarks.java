package dev.ifaceaudit.testdata.kit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.Attribute;
import org.objectweb.asm.ByteVector;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;

/**
 * Makes the Java class {@code lib.Tuner} pass for Scala's, in tests that have no Scala compiler. Both formats declare
 *
 * <pre>
 * class Tuner { def open(n: Int): Tuner; private[lib] def tune: Int }
 * </pre>
 *
 * and the TASTy adds a private {@code kept} that is public in binaries.
 */
public final class ScalaMarks {
    private static final String FILE = "lib/Tuner.class";
    private static final int LONGEST_PART = 40;

    private ScalaMarks() {}

    /** A long signature comes in parts. */
    public static Classes asScala2(Classes classes, byte[] signature, boolean isLong) {
        ClassWriter writer = marked(classes);
        String text = packed(signature);
        AnnotationVisitor annotation =
                writer.visitAnnotation("Lscala/reflect/Scala" + (isLong ? "Long" : "") + "Signature;", true);
        if (isLong) {
            AnnotationVisitor parts = annotation.visitArray("bytes");
            for (int i = 0; i < text.length(); i += LONGEST_PART) {
                parts.visit(null, text.substring(i, Math.min(text.length(), i + LONGEST_PART)));
            }
            parts.visitEnd();
        } else {
            annotation.visit("bytes", text);
        }
        annotation.visitEnd();
        return classes.with(FILE, writer.toByteArray());
    }

    public static Classes asScala3(Classes classes, byte[] tasty) {
        return withoutDeclarations(classes).with("lib/Tuner.tasty", tasty);
    }

    public static Classes withoutDeclarations(Classes classes) {
        return classes.with(FILE, marked(classes).toByteArray());
    }

    /** {@code owner} is the entry that owns the class: 2 is its package, and 0 the class itself. */
    public static byte[] signature(int version, int owner) {
        List<byte[]> entries = List.of(
                entry(6, 1, owner, 0, 4),
                named(2, "Tuner"),
                entry(10, 3),
                named(1, "lib"),
                entry(19, 0),
                entry(12),
                entry(16, 5, 0),
                // 7: the type Int
                entry(16, 5, 8),
                entry(9, 9, 10),
                named(2, "Int"),
                entry(10, 11),
                named(1, "scala"),
                // 12: open, and its parameter
                entry(8, 13, 0, 0, 14),
                named(1, "open"),
                entry(20, 6, 15),
                entry(8, 16, 12, 0, 7),
                named(1, "n"),
                // 17: tune
                entry(8, 18, 0, 0, 2, 19),
                named(1, "tune"),
                entry(21, 7));
        return joined(bytes(version, 2, entries.size()), joined(entries.toArray(byte[][]::new)));
    }

    /** If it is circular, the name of its package refers to itself. */
    public static byte[] tasty(int version, boolean isCircular) {
        List<String> names =
                List.of("ASTs lib Tuner open n Int scala tune kept annotation publicInBinary <init>".split(" "));
        List<byte[]> table = new ArrayList<>();
        names.forEach(name -> table.add(tree(1, name.getBytes(UTF_8))));
        byte[] lib = joined(bytes(64), number(1));
        byte[] scala = joined(bytes(64), number(6));
        byte[] integer = joined(bytes(117), number(5), scala);
        byte[] tuner = joined(bytes(117), number(2), lib);
        byte[] marker = joined(bytes(117), number(10), bytes(115), number(9), scala);
        byte[] unit = bytes(2);
        byte[] template = tree(
                156,
                tree(130, number(11), bytes(45), tuner),
                tree(130, number(3), tree(134, number(4), integer), tuner, unit),
                tree(130, number(7), integer, unit, bytes(98), lib),
                tree(130, number(8), integer, unit, bytes(98), lib, tree(173, marker, unit)));
        byte[] body = tree(131, number(2), template);
        byte[] trees = tree(128, isCircular ? joined(bytes(61), number(2)) : lib, body);
        return joined(
                bytes(0x5C, 0xA1, 0xAB, 0x1F),
                joined(number(version), number(3), number(0), sized(), new byte[16]),
                sized(table.toArray(byte[][]::new)),
                number(0),
                sized(trees));
    }

    private static ClassWriter marked(Classes classes) {
        ClassWriter writer = new ClassWriter(0);
        new ClassReader(classes.entry(FILE)).accept(writer, 0);
        writer.visitAttribute(new Attribute("Scala") {
            @Override
            protected ByteVector write(ClassWriter unused, byte[] code, int length, int stack, int locals) {
                return new ByteVector();
            }
        });
        return writer;
    }

    private static String packed(byte[] bytes) {
        StringBuilder text = new StringBuilder();
        for (int bit = 0; bit < bytes.length * 8; bit += 7) {
            int next = bit / 8 + 1 < bytes.length ? bytes[bit / 8 + 1] & 0xFF : 0;
            text.append((char) (((((next << 8) | (bytes[bit / 8] & 0xFF)) >> (bit % 8)) + 1) & 0x7F));
        }
        return text.toString();
    }

    private static byte[] entry(int tag, int... references) {
        return joined(bytes(tag, references.length), bytes(references));
    }

    private static byte[] named(int tag, String name) {
        return joined(bytes(tag, name.length()), name.getBytes(UTF_8));
    }

    private static byte[] tree(int tag, byte[]... parts) {
        return joined(bytes(tag), sized(parts));
    }

    private static byte[] sized(byte[]... parts) {
        byte[] content = joined(parts);
        return joined(number(content.length), content);
    }

    private static byte[] number(int value) {
        return value < 0x80 ? bytes(value | 0x80) : bytes(value >> 7, value | 0x80);
    }

    private static byte[] bytes(int... values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            bytes[i] = (byte) values[i];
        }
        return bytes;
    }

    private static byte[] joined(byte[]... parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (byte[] part : parts) {
            out.writeBytes(part);
        }
        return out.toByteArray();
    }
}
