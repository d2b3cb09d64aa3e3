package dev.ifaceaudit.pipeline.output;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;

/** Tells a reader that left early from a write that failed. */
public final class Pipes {
    private Pipes() {}

    /** Java gives only the C library's message, in the user's language. So close a pipe, and compare. */
    public static boolean isClosed(IOException error) {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return false;
        } catch (IOException closedPipe) {
            return Objects.equals(closedPipe.getMessage(), error.getMessage());
        }
    }
}
