package dev.ifaceaudit.bytecode.attributes;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;

/** Finds attributes in a class file (JVMS 4.7). Each is given as the offset of its content, and 0 stands for none. */
public final class Attributes {
    /** ASM's options for reading declarations alone. */
    public static final int WITHOUT_CODE = ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG;

    /** Before an attribute's content lie its name and length; before a member's attributes, its flags, name and type. */
    private static final int HEAD = 6;

    private static final int CODE_HEAD = 8;
    private static final int HANDLER_BYTES = 8;

    private final ClassReader reader;
    private final int length;
    private final int[] methods;
    private final int classAttributes;
    private char @Nullable [] buffer;

    Attributes(ClassReader reader, int length) {
        this.length = length;
        this.reader = reader;
        int offset = reader.header + 8 + 2 * reader.readUnsignedShort(reader.header + 6);
        int fields = reader.readUnsignedShort(offset);
        offset += 2;
        for (int i = 0; i < fields; i++) {
            offset = after(offset + HEAD);
        }
        methods = new int[reader.readUnsignedShort(offset)];
        offset += 2;
        for (int i = 0; i < methods.length; i++) {
            methods[i] = offset;
            offset = after(offset + HEAD);
        }
        classAttributes = offset;
        if (after(offset) < length) {
            throw new IllegalArgumentException("there are extra bytes at its end");
        }
    }

    /**
     * ASM does not look at attributes that it skips, but the JVM refuses a file that ends early or late (JVMS 4.8).
     *
     * @throws IllegalArgumentException if this one does
     */
    public static void checkLength(ClassReader reader, int length) {
        new Attributes(reader, length);
    }

    int methodCount() {
        return methods.length;
    }

    int ofClass(String name) {
        return first(all(classAttributes, name));
    }

    int ofMethod(int method, String name) {
        return first(all(methods[method] + HEAD, name));
    }

    int ofCode(int method, String name) {
        return first(allOfCode(method, name));
    }

    /** Some attributes of code may come in several parts. */
    List<Integer> allOfCode(int method, String name) {
        int code = ofMethod(method, "Code");
        if (code == 0) {
            return List.of();
        }
        int handlers = code + CODE_HEAD + reader.readInt(code + 4);
        return all(handlers + 2 + reader.readUnsignedShort(handlers) * HANDLER_BYTES, name);
    }

    /** The string whose index lies at an offset. */
    @Nullable
    String text(int offset) {
        buffer = buffer == null ? new char[reader.getMaxStringLength()] : buffer;
        return reader.readUTF8(offset, buffer);
    }

    private List<Integer> all(int list, String name) {
        List<Integer> found = new ArrayList<>(1);
        int offset = list + 2;
        for (int count = reader.readUnsignedShort(list); count > 0; count--) {
            if (name.equals(text(offset))) {
                found.add(offset + HEAD);
            }
            offset += HEAD + reader.readInt(offset + 2);
        }
        return found;
    }

    private static int first(List<Integer> offsets) {
        return offsets.isEmpty() ? 0 : offsets.get(0);
    }

    private int after(int list) {
        long offset = list + 2L;
        for (int count = reader.readUnsignedShort(list); count > 0; count--) {
            offset += HEAD + Integer.toUnsignedLong(reader.readInt((int) offset + 2));
            if (offset > length) {
                throw new IllegalArgumentException("it is truncated");
            }
        }
        return (int) offset;
    }
}
