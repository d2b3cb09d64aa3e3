package dev.ifaceaudit.agent;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Writes this JVM's record. Each line is written at once and unbuffered, so that it survives {@code Runtime.halt}. */
final class Recorder {
    private static final int REASON_LENGTH = 300;

    /** A stream, since an interrupt would close a channel. */
    private final OutputStream file;

    private final Set<String> written = ConcurrentHashMap.newKeySet();

    private Recorder(OutputStream file) {
        this.file = file;
    }

    static Recorder open(File folder, String plan) throws IOException {
        File file;
        try {
            folder.mkdirs();
            do {
                file = new File(
                        folder, System.currentTimeMillis() + "-" + Long.toHexString(System.nanoTime()) + ".log");
            } while (!file.createNewFile());
        } catch (IOException e) {
            throw new IOException("cannot write in " + folder + ": " + e.getMessage(), e);
        }
        Recorder recorder = new Recorder(new FileOutputStream(file, true));
        Line header = new Line("header").with("format", Plan.FORMAT).with("plan", plan);
        recorder.write("header", header.with("java", System.getProperty("java.specification.version")));
        return recorder;
    }

    void own() {
        write("own", new Line("own"));
    }

    void ran(Clause clause) {
        if (!clause.ran) {
            write("ran " + clause.number, new Line("ran").with("clause", clause.number));
            clause.ran = true;
        }
    }

    void unwoven(String className, String reason) {
        Line line = new Line("unwoven").with("class", className);
        write("unwoven " + className, line.with("reason", Values.cut(reason, REASON_LENGTH)));
    }

    void failed(Clause clause, Throwable cause) {
        String identity = "failed " + clause.number;
        if (!has(identity)) {
            // If the program itself has used up the stack, the clause is not at fault.
            Stacks.requireRoom();
            String reason = Values.cut(Values.describe(cause), REASON_LENGTH);
            write(identity, new Line("failed").with("clause", clause.number).with("reason", reason));
        }
    }

    boolean has(String identity) {
        return written.contains(identity);
    }

    /** Writes the line unless one of this identity was written. */
    synchronized void write(String identity, Line line) {
        if (has(identity)) {
            return;
        }
        try {
            file.write(line.text.append('\n').toString().getBytes(StandardCharsets.UTF_8));
            written.add(identity);
        } catch (IOException e) {
            if (written.add("lost")) {
                System.err.println("iface-audit: the agent cannot write its record: " + e.getMessage());
            }
        }
    }

    static final class Line {
        private final StringBuilder text;

        Line(String kind) {
            text = new StringBuilder("kind=").append(kind);
        }

        /** Adds the field, if it has a value. */
        Line with(String key, @Nullable Object value) {
            if (value != null) {
                text.append('&').append(key).append('=');
                text.append(URLEncoder.encode(value.toString(), StandardCharsets.UTF_8));
            }
            return this;
        }
    }
}
