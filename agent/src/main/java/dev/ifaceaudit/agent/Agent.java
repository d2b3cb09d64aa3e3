package dev.ifaceaudit.agent;

import java.io.File;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import org.jspecify.annotations.Nullable;

/** The entry point of {@code -javaagent:DIR/iface-audit-agent.jar}. It never keeps a JVM from starting. */
public final class Agent {
    private static boolean attached;

    private Agent() {}

    public static void premain(@Nullable String options, Instrumentation instrumentation) {
        if (attached || "off".equals(System.getProperty(Plan.SWITCH))) {
            return;
        }
        attached = true;
        try {
            File folder = folder();
            Plan plan = Plan.read(new File(folder, "plan.properties"));
            Session session = new Session(
                    plan,
                    Recorder.open(new File(folder, "records"), plan.id),
                    new CheckClasses(new File(folder, "checks"), instrumentation));
            Session.current = session;
            // Transformers that can retransform come last, so JaCoCo sees the bytes that its report will read.
            instrumentation.addTransformer(new Transformer(session), true);
        } catch (IOException | URISyntaxException | RuntimeException e) {
            System.err.println("iface-audit: the agent is off: " + e.getMessage());
        }
    }

    private static File folder() throws IOException, URISyntaxException {
        URL self = Agent.class.getResource("Agent.class");
        // The manifest puts the jar on the boot class path by this name.
        if (self == null || Agent.class.getClassLoader() != null) {
            throw new IOException("its file must be named iface-audit-agent.jar");
        }
        String path = self.getPath();
        String jar = path.substring(0, path.lastIndexOf("!/"));
        return new File(new URI(jar.substring(0, jar.lastIndexOf('/') + 1)));
    }
}
