package dev.ifaceaudit.bytecode.scala;

import dev.ifaceaudit.bytecode.attributes.AnnotationValues;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A top-level class and its companion, with all classes in them.
 *
 * @param classes by the internal names of their class files; an object's ends in a dollar sign
 * @param problem a clause that says why there are none; null if it was read
 */
public record ScalaUnit(
        Map<String, ScalaClass> classes, @Nullable String problem) {

    public static ScalaUnit ofTasty(byte[] bytes) {
        try {
            return TastyReader.read(bytes);
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            return unread("Scala's TASTy is damaged");
        }
    }

    /** From the bytes of a signature, once they are unpacked. */
    public static ScalaUnit ofSignature(byte[] bytes) {
        try {
            return SignatureReader.read(bytes);
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            return unread("Scala's signature is damaged");
        }
    }

    /** Null if the class bears no signature. */
    public static @Nullable ScalaUnit ofClassFile(byte[] classFile) {
        AnnotationValues values;
        try {
            values = AnnotationValues.read(classFile);
        } catch (RuntimeException | StackOverflowError e) {
            // The JVM loads a class whose annotations are malformed.
            return unread("Scala's signature is damaged");
        }
        for (AnnotationValues.Annotation annotation : values.ofClass()) {
            if (annotation.type().equals("scala/reflect/ScalaSignature")) {
                return ofSignature(unpack(annotation.elements().get("bytes") instanceof String text ? text : ""));
            }
            if (annotation.type().equals("scala/reflect/ScalaLongSignature")) {
                return ofSignature(unpack(String.join("", annotation.items("bytes", String.class))));
            }
        }
        return null;
    }

    static ScalaUnit unread(String problem) {
        return new ScalaUnit(Map.of(), problem);
    }

    /** Each character holds seven bits, raised by one so that zeros stay short in a class file. */
    private static byte[] unpack(String text) {
        byte[] bytes = new byte[(int) (text.length() * 7L / 8)];
        int held = 0;
        int bits = 0;
        int size = 0;
        for (int i = 0; i < text.length(); i++) {
            held |= ((text.charAt(i) - 1) & 0x7F) << bits;
            bits += 7;
            if (bits >= 8) {
                bytes[size++] = (byte) held;
                held >>>= 8;
                bits -= 8;
            }
        }
        return bytes;
    }
}
