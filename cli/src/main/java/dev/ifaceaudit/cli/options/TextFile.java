package dev.ifaceaudit.cli.options;

import dev.ifaceaudit.input.FileProblems;
import dev.ifaceaudit.input.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a small text file as any shell may have saved it: UTF-8 or UTF-16, with or without a byte order mark. */
final class TextFile {
    private static final int MAX_MEBIBYTES = 16;
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private TextFile() {}

    static String read(Path file) {
        return read(file, MAX_MEBIBYTES);
    }

    static String read(Path file, int mebibytes) {
        int limit = mebibytes << 20;
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(limit + 1);
            if (bytes.length > limit) {
                throw new InputException(file, "larger than the limit of " + mebibytes + " MiB");
            }
            String text =
                    charsetOf(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            if (text.indexOf('\0') >= 0) {
                throw new CharacterCodingException();
            }
            return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            throw new InputException(file, "not text in UTF-8 or UTF-16", e);
        } catch (IOException e) {
            throw new InputException(file, FileProblems.describe(e), e);
        }
    }

    /** UTF-16 shows by its mark, or else by the zero byte of a first character that is ASCII. */
    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length >= 2 && (bytes[0] == (byte) 0xFF || bytes[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if (bytes.length >= 2 && (bytes[0] == (byte) 0xFE || bytes[0] == 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.UTF_8;
    }
}
