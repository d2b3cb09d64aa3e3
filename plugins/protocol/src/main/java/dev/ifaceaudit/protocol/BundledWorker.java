package dev.ifaceaudit.protocol;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@link Worker} whose jar a plugin carries. The first job unpacks it into a temporary folder. Any thread may call. */
public final class BundledWorker implements AutoCloseable {
    private static final String JAR = "iface-audit.jar";
    private static final Duration IDLE = Duration.ofMinutes(2);

    private final Class<?> beside;
    private final Map<String, String> environment;
    private @Nullable Path folder;
    private @Nullable Worker worker;

    /** The jar is a resource beside the class. */
    public BundledWorker(Class<?> beside, Map<String, String> environment) {
        this.beside = beside;
        this.environment = environment;
    }

    public synchronized Worker get() throws IOException {
        if (worker == null) {
            try (InputStream in = beside.getResourceAsStream(JAR)) {
                if (in == null) {
                    throw new IOException("the plugin was built without " + JAR);
                }
                // Not in the build's own folder, which a parallel module's clean may remove.
                folder = Files.createTempDirectory("iface-audit");
                Path jar = folder.resolve(JAR);
                folder.toFile().deleteOnExit();
                jar.toFile().deleteOnExit();
                Files.copy(in, jar);
                worker = new Worker(jar, environment, IDLE);
            }
        }
        return worker;
    }

    @Override
    public synchronized void close() {
        if (worker != null) {
            worker.close();
        }
        if (folder != null) {
            // Should either fail, it is tried again when the JVM ends.
            folder.resolve(JAR).toFile().delete();
            folder.toFile().delete();
        }
    }
}
