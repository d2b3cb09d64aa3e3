package dev.ifaceaudit.text;

import com.fasterxml.jackson.core.ErrorReportConfiguration;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.io.ContentReference;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.core.json.ByteSourceJsonBootstrapper;
import com.fasterxml.jackson.core.util.BufferRecycler;
import dev.ifaceaudit.failure.FileProblems;
import dev.ifaceaudit.failure.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/** Text as any shell or editor may have saved it: UTF-8 or UTF-16, with or without a byte order mark. */
public final class TextFile {
    private static final String UNDECODABLE = "\uFFFD";

    private TextFile() {}

    /** A file that the user named, all of which must be text. */
    public static String read(Path file, int mebibytes) {
        int limit = mebibytes << 20;
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(limit + 1);
            if (bytes.length > limit) {
                throw new InputException(file, "larger than the limit of " + mebibytes + " MiB");
            }
            String text = decode(bytes);
            if (text.contains(UNDECODABLE) || text.contains("\0")) {
                throw new InputException(file, "not text in UTF-8 or UTF-16");
            }
            return text;
        } catch (IOException e) {
            throw new InputException(file, FileProblems.describe(e), e);
        }
    }

    /** Bytes of another encoding spoil no more than their own word. */
    public static String decode(byte[] bytes) {
        // Jackson's detector also knows UTF-16 that has no mark, which those of YAML and of the JDK do not.
        try (IOContext context = new IOContext(
                StreamReadConstraints.defaults(),
                StreamWriteConstraints.defaults(),
                ErrorReportConfiguration.defaults(),
                new BufferRecycler(),
                ContentReference.unknown(),
                false)) {
            ByteSourceJsonBootstrapper detector = new ByteSourceJsonBootstrapper(context, bytes, 0, bytes.length);
            detector.detectEncoding();
            StringWriter text = new StringWriter(bytes.length);
            detector.constructReader().transferTo(text);
            return text.toString();
        } catch (IOException binary) {
            return UNDECODABLE;
        }
    }
}
