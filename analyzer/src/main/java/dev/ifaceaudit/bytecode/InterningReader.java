package dev.ifaceaudit.bytecode;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;

/** A class reader whose names come from a shared table, so that the model holds each once and compares them quickly. */
final class InterningReader extends ClassReader {
    private static final int STRING_TAG = 8;

    private final Symbols symbols;
    private final @Nullable String[] names;
    private final AsciiName ascii;
    private final int length;

    InterningReader(byte[] bytes, Symbols symbols) {
        super(bytes);
        this.ascii = new AsciiName(bytes, getMaxStringLength());
        this.symbols = symbols;
        this.names = new String[getItemCount()];
        this.length = bytes.length;
    }

    @Override
    @SuppressWarnings("ConstantValue")
    public @Nullable String readUTF8(int offset, char[] buffer) {
        // ASM's constructor already reads attribute names, before the fields above are set.
        if (names == null || offset == 0) {
            return super.readUTF8(offset, buffer);
        }
        int index = readUnsignedShort(offset);
        String name = names[index];
        if (name == null && index != 0) {
            int item = getItem(index);
            name = ascii.intern(item + 2, readUnsignedShort(item), symbols);
            name = name == null ? symbols.name(super.readUTF8(offset, buffer)) : name;
            names[index] = name;
        }
        return name;
    }

    /** String literals are many, long and not kept, so they stay out of the table. */
    @Override
    public Object readConst(int index, char[] buffer) {
        int offset = getItem(index);
        return readByte(offset - 1) == STRING_TAG ? super.readUTF8(offset, buffer) : super.readConst(index, buffer);
    }

    /**
     * Where each method starts. On the way it checks the length of the file: ASM does not look at attributes that it
     * skips, but the JVM refuses a file that ends early or late (JVMS 4.8).
     */
    int[] methodOffsets() {
        long offset = header + 8L + 2L * readUnsignedShort(header + 6);
        int fields = readUnsignedShort((int) offset);
        offset += 2;
        for (int i = 0; i < fields; i++) {
            offset = afterAttributes(offset + 6);
        }
        int[] methods = new int[readUnsignedShort((int) offset)];
        offset += 2;
        for (int i = 0; i < methods.length; i++) {
            methods[i] = (int) offset;
            offset = afterAttributes(offset + 6);
        }
        if (afterAttributes(offset) < length) {
            throw new IllegalArgumentException("there are extra bytes at its end");
        }
        return methods;
    }

    private long afterAttributes(long start) {
        long offset = start + 2;
        for (int count = readUnsignedShort((int) start); count > 0; count--) {
            offset += 6 + Integer.toUnsignedLong(readInt((int) offset + 2));
            if (offset > length) {
                throw new IllegalArgumentException("it is truncated");
            }
        }
        return offset;
    }
}
