package dev.ifaceaudit.protocol;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** One running JVM of the worker. */
final class WorkerProcess {
    private static final int MAX_NOISE = 200;
    private static final int KILLED = 137;
    private static final int TERMINATED = 143;
    private static final int GRACE_SECONDS = 5;

    private final Process process;
    private final Channel channel;
    private final Thread reader;

    /** Filled by a thread of its own, since a read from a pipe cannot be interrupted. */
    private final BlockingQueue<Object> received = new LinkedBlockingQueue<>();

    /** What the JVM printed beside the messages. */
    private final List<String> noise = new CopyOnWriteArrayList<>();

    private volatile boolean hasSpoken;

    private record End(String reason) {}

    WorkerProcess(ProcessBuilder command) throws IOException {
        process = command.start();
        channel = new Channel(process.getInputStream(), process.getOutputStream(), this::hear);
        reader = new Thread(this::read, "iface-audit-worker");
        reader.setDaemon(true);
        reader.start();
    }

    boolean isAlive() {
        return process.isAlive();
    }

    Outcome run(Job job, Host host) throws InterruptedException {
        send(job);
        while (true) {
            Object next = received.take();
            if (next instanceof Outcome outcome) {
                noise.clear();
                return outcome;
            } else if (next instanceof End end) {
                return new Outcome(Outcome.Status.NO_VERDICT, explain(end, host));
            } else if (next instanceof Message.Notice notice) {
                host.notice(notice.line());
            } else if (next instanceof Message.Progress progress) {
                host.progress(progress.activity());
            } else if (next instanceof Message.Show show) {
                host.show(show.report());
            } else if (next instanceof Message.Resolve resolve) {
                send(host.resolve(resolve.overrides()));
            } else if (next instanceof Message.ReleasesOf question) {
                send(new Message.Releases(List.copyOf(host.releasesOf(question.module()))));
            }
        }
    }

    /** The end of its input lets the JVM finish replacing a file. One that does not take the hint is killed. */
    void stop() {
        boolean interrupted = Thread.interrupted();
        try {
            process.getOutputStream().close();
            process.waitFor(GRACE_SECONDS, TimeUnit.SECONDS);
        } catch (IOException gone) {
            // Its end of the pipe is closed already.
        } catch (InterruptedException e) {
            interrupted = true;
        }
        process.destroyForcibly();
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void send(Serializable value) {
        try {
            channel.send(value);
        } catch (IOException e) {
            // If the JVM is gone, its last words say more.
            received.add(new End(e.toString()));
        }
    }

    private void read() {
        try {
            for (Object value = channel.receive(); value != null; value = channel.receive()) {
                hasSpoken = true;
                received.add(value);
            }
            received.add(new End("it closed its output"));
        } catch (IOException | RuntimeException e) {
            received.add(new End(e.toString()));
        }
    }

    private void hear(String line) {
        if (noise.size() < MAX_NOISE && !line.isBlank() && !line.contains("Picked up ")) {
            noise.add(line);
        }
    }

    private String explain(End end, Host host) throws InterruptedException {
        if (!process.waitFor(GRACE_SECONDS, TimeUnit.SECONDS)) {
            stop();
            return "internal error: the worker cannot be reached: " + end.reason();
        }
        reader.join(TimeUnit.SECONDS.toMillis(GRACE_SECONDS));
        int status = process.exitValue();
        if (status == Worker.OUT_OF_MEMORY) {
            return "out of memory; give the worker more, as in " + WorkerCommand.OPTIONS + "=-Xmx4g";
        }
        if (status == KILLED || status == TERMINATED) {
            return "the worker's JVM was killed" + (status == KILLED ? ", perhaps for want of memory" : "");
        }
        noise.forEach(host::notice);
        return hasSpoken
                ? "the worker's JVM crashed (exit status " + status + ")"
                : "the worker's JVM did not start (exit status " + status + "); it needs valid options in "
                        + WorkerCommand.OPTIONS + " and JAVA_TOOL_OPTIONS";
    }
}
