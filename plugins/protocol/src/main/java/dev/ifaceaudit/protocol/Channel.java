package dev.ifaceaudit.protocol;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Values over a pipe that others write to as well: a JVM's log, or a Java agent. A value goes as marked lines, each so
 * short that a pipe takes it in one piece. Both ends are one build of this tool.
 */
public final class Channel {
    private static final String MARK = "\u0001iface-audit:";

    /** As Base64 and with the mark, this stays below the 512 bytes that POSIX has every pipe keep together. */
    private static final int PIECE = 360;

    private final BufferedReader in;
    private final OutputStream out;
    private final Consumer<String> noise;

    private record StoredPath(String text) implements Serializable {}

    /** {@code noise} is given whatever else arrives, line by line. */
    public Channel(InputStream in, OutputStream out, Consumer<String> noise) {
        this.in = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
        this.out = out;
        this.noise = noise;
    }

    public synchronized void send(Serializable value) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream objects = new Writing(bytes)) {
            objects.writeObject(value);
        }
        InputStream pieces = new ByteArrayInputStream(bytes.toByteArray());
        byte[] piece;
        do {
            // An empty piece ends the value.
            piece = pieces.readNBytes(PIECE);
            out.write((MARK + Base64.getEncoder().encodeToString(piece) + "\n").getBytes(StandardCharsets.US_ASCII));
            out.flush();
        } while (piece.length > 0);
    }

    /** Null when the other end is gone. For one thread. */
    public @Nullable Object receive() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            int mark = line.indexOf(MARK);
            if (mark != 0) {
                noise.accept(mark < 0 ? line : line.substring(0, mark));
            }
            if (mark >= 0) {
                String piece = line.substring(mark + MARK.length());
                try {
                    if (piece.isEmpty()) {
                        return new Reading(new ByteArrayInputStream(bytes.toByteArray())).readObject();
                    }
                    bytes.writeBytes(Base64.getDecoder().decode(piece));
                } catch (ClassNotFoundException | IllegalArgumentException e) {
                    throw new IOException(e.toString(), e);
                }
            }
        }
        return null;
    }

    private static final class Writing extends ObjectOutputStream {
        Writing(OutputStream out) throws IOException {
            super(out);
            enableReplaceObject(true);
        }

        @Override
        protected Object replaceObject(Object value) {
            return value instanceof Path path ? new StoredPath(path.toString()) : value;
        }
    }

    private static final class Reading extends ObjectInputStream {
        Reading(InputStream in) throws IOException {
            super(in);
            enableResolveObject(true);
        }

        @Override
        protected Object resolveObject(Object value) {
            return value instanceof StoredPath path ? Path.of(path.text()) : value;
        }
    }
}
