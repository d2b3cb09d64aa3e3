package dev.ifaceaudit.worker;

import dev.ifaceaudit.protocol.Channel;
import dev.ifaceaudit.protocol.GradleOverride;
import dev.ifaceaudit.protocol.Host;
import dev.ifaceaudit.protocol.Job;
import dev.ifaceaudit.protocol.Message;
import dev.ifaceaudit.reports.wording.Printable;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** The build at the other end of the channel. */
final class RemoteHost implements Host {
    private final Channel channel;
    private final BlockingQueue<Object> received = new LinkedBlockingQueue<>();

    RemoteHost(Channel channel) {
        this.channel = channel;
    }

    /** Takes in what the build sends, until it is gone. */
    void listen() throws IOException {
        for (Object value = channel.receive(); value != null; value = channel.receive()) {
            received.add(value);
        }
    }

    Job nextJob() {
        return next(Job.class);
    }

    void send(Serializable value) {
        try {
            channel.send(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void notice(String line) {
        send(new Message.Notice(Printable.of(line)));
    }

    @Override
    public void progress(String activity) {
        send(new Message.Progress(Printable.of(activity)));
    }

    @Override
    public void show(String report) {
        send(new Message.Show(report));
    }

    @Override
    public synchronized Resolution resolve(List<GradleOverride> overrides) {
        send(new Message.Resolve(List.copyOf(overrides)));
        return next(Resolution.class);
    }

    @Override
    public synchronized List<String> releasesOf(String module) {
        send(new Message.ReleasesOf(module));
        return next(Message.Releases.class).versions();
    }

    private <T> T next(Class<T> type) {
        try {
            return type.cast(received.take());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
