package dev.ifaceaudit.bytecode.symbols;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Looks a name up by its bytes in a class file. Nine in ten are known already, and need no string of their own. */
final class AsciiName implements InternTable.Query<String> {
    private final byte[] classFile;
    private final byte[] buffer;
    private int start;
    private int length;

    AsciiName(byte[] classFile, int longest) {
        this.classFile = classFile;
        this.buffer = new byte[longest];
    }

    /** The stored name for a range of the file; null if that is not all ASCII. */
    @Nullable
    String intern(int from, int count, Symbols symbols) {
        byte[] bytes = classFile;
        int hash = 0;
        int bits = 0;
        for (int i = from, end = from + count; i < end; i++) {
            int next = bytes[i];
            hash = (hash << 5) + (next - hash);
            bits |= next;
        }
        start = from;
        length = count;
        return bits < 0 ? null : symbols.asciiName(hash, this);
    }

    /** The method is deprecated for dropping the high byte of each character, and ASCII has none. */
    @Override
    @SuppressWarnings("deprecation")
    public boolean matches(String known) {
        if (known.length() != length) {
            return false;
        }
        known.getBytes(0, length, buffer, 0);
        return Arrays.equals(buffer, 0, length, classFile, start, start + length);
    }

    @Override
    public String create() {
        return new String(classFile, start, length, StandardCharsets.ISO_8859_1);
    }
}
