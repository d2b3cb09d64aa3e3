package dev.ifaceaudit.pipeline.output;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** Text that is produced as it is written. */
@FunctionalInterface
public interface Content {
    void write(Writer writer) throws IOException;

    /** Always UTF-8, whatever the locale. */
    default void writeTo(OutputStream stream) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        write(writer);
        writer.flush();
    }
}
