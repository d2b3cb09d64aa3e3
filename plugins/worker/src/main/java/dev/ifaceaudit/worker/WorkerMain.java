package dev.ifaceaudit.worker;

import dev.ifaceaudit.baseline.BaselineDraft;
import dev.ifaceaudit.pipeline.HeapWatch;
import dev.ifaceaudit.protocol.Channel;
import dev.ifaceaudit.protocol.Worker;
import dev.ifaceaudit.scan.WarmUp;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** The entry point of the JVM that {@link Worker} starts. */
public final class WorkerMain {
    private WorkerMain() {}

    public static void main(String[] arguments) throws IOException {
        WarmUp.start();
        HeapWatch.start(() -> Runtime.getRuntime().halt(Worker.OUT_OF_MEMORY));
        RemoteHost host = new RemoteHost(new Channel(System.in, new FileOutputStream(FileDescriptor.out), line -> {}));
        Thread jobs = new Thread(() -> serve(host), "jobs");
        jobs.setDaemon(true);
        jobs.start();
        // However the build ends, its end of the pipe closes, and that ends this JVM even in the middle of a job.
        host.listen();
        System.exit(0);
    }

    private static void serve(RemoteHost host) {
        Map<Path, BaselineDraft> drafts = new HashMap<>();
        SharedJars jars = new SharedJars();
        try {
            while (true) {
                host.send(new JobRun(host.nextJob(), host, System.getenv(), drafts, jars).outcome());
            }
        } finally {
            // Or the build would wait for ever.
            System.exit(1);
        }
    }
}
