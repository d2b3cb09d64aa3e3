package dev.ifaceaudit.cache;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;

/** Writes numbers and strings for a {@link Decoder}. */
final class Encoder {
    /** A number has seven bits in each byte, the lowest first. The top bit says that more follow. */
    static final int MORE = 0x80;

    private final OutputStream out;
    private final byte[] buffer = new byte[1 << 16];
    private int size;

    Encoder(OutputStream out) {
        this.out = out;
    }

    void number(int value) {
        int rest = value;
        for (; (rest & -MORE) != 0; rest >>>= 7) {
            put(rest | MORE);
        }
        put(rest);
    }

    void flag(boolean value) {
        put(value ? 1 : 0);
    }

    void wide(long value) {
        number((int) (value >>> Integer.SIZE));
        number((int) value);
    }

    @SuppressWarnings("EnumOrdinal") // Only the build that wrote a file reads it.
    void choice(Enum<?> constant) {
        number(constant.ordinal());
    }

    /** A number for each character. A class file may hold half a surrogate pair, which no charset would keep. */
    void string(String text) {
        number(text.length());
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (next < MORE && size < buffer.length) {
                buffer[size++] = (byte) next;
            } else {
                number(next);
            }
        }
    }

    <T> void list(List<T> items, Consumer<T> item) {
        number(items.size());
        for (int i = 0; i < items.size(); i++) {
            item.accept(items.get(i));
        }
    }

    void flush() {
        try {
            out.write(buffer, 0, size);
            size = 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void put(int next) {
        if (size == buffer.length) {
            flush();
        }
        buffer[size++] = (byte) next;
    }
}
