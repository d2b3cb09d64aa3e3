package dev.ifaceaudit.bytecode.symbols;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;

/** A class reader whose names come from a shared table, so that the model holds each once and compares them quickly. */
public final class InterningReader extends ClassReader {
    private static final int STRING_TAG = 8;

    private final Symbols symbols;
    private final @Nullable String[] names;
    private final AsciiName ascii;

    public InterningReader(byte[] bytes, Symbols symbols) {
        super(bytes);
        this.ascii = new AsciiName(bytes, getMaxStringLength());
        this.symbols = symbols;
        this.names = new String[getItemCount()];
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
}
