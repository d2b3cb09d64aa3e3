package dev.ifaceaudit.cache;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** Reads what an {@link Encoder} wrote. Anything else may end in a {@link RuntimeException}, but never fills the heap. */
final class Decoder {
    private final InputStream in;
    private final byte[] buffer = new byte[1 << 16];
    private int position;
    private int limit;
    private long unread;

    Decoder(InputStream in, long length) {
        this.in = in;
        this.unread = length;
    }

    int number() {
        int value = 0;
        for (int shift = 0; ; shift += 7) {
            if (position == limit) {
                fill();
            }
            int next = buffer[position++];
            value |= (next & (Encoder.MORE - 1)) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }

    boolean flag() {
        return number() != 0;
    }

    long wide() {
        return (long) number() << Integer.SIZE | Integer.toUnsignedLong(number());
    }

    /** How many items follow. Each takes at least a byte. */
    int size() {
        return (int) Objects.checkIndex(number(), unread + limit - position + 1);
    }

    String string() {
        int length = size();
        if (length <= limit - position) {
            // Nearly all are ASCII, whose numbers are its bytes.
            String text = new String(buffer, position, length, StandardCharsets.US_ASCII);
            if (text.indexOf('\uFFFD') < 0) {
                position += length;
                return text;
            }
        }
        char[] characters = new char[length];
        for (int i = 0; i < length; i++) {
            characters[i] = (char) number();
        }
        return new String(characters);
    }

    <T> List<T> list(Supplier<T> item) {
        int size = size();
        if (size <= 1) {
            return size == 0 ? List.of() : List.of(item.get());
        }
        List<T> items = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            items.add(item.get());
        }
        return List.copyOf(items);
    }

    private void fill() {
        try {
            limit = in.readNBytes(buffer, 0, (int) Math.min(buffer.length, unread));
            position = 0;
            unread -= limit;
            if (limit == 0) {
                throw new EOFException();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
