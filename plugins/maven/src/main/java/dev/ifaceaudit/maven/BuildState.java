package dev.ifaceaudit.maven;

import dev.ifaceaudit.failure.FileProblems;
import dev.ifaceaudit.failure.OutputException;
import dev.ifaceaudit.protocol.Host;
import dev.ifaceaudit.protocol.Job;
import dev.ifaceaudit.protocol.Outcome;
import dev.ifaceaudit.protocol.Worker;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.ExecutionListener;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.SessionData;
import org.jspecify.annotations.Nullable;

/** What the goals of one run of Maven share. It lives in the session and ends with it, since a daemon outlives both. */
final class BuildState {
    private static final Duration IDLE = Duration.ofMinutes(2);

    private final Map<String, String> environment = new HashMap<>();
    private final Map<String, TestAgent> agents = new ConcurrentHashMap<>();
    private final AtomicInteger fixes = new AtomicInteger();
    private @Nullable Path folder;
    private @Nullable Worker worker;

    private BuildState(MavenSession session) {
        session.getSystemProperties().stringPropertyNames().stream()
                .filter(name -> name.startsWith("env."))
                .forEach(name -> environment.put(
                        name.substring("env.".length()),
                        session.getSystemProperties().getProperty(name)));
    }

    static BuildState of(MavenSession session) {
        SessionData data = session.getRepositorySession().getData();
        // Modules may load the plugin more than once, and each copy then adds its listener.
        synchronized (session.getRequest()) {
            if (data.get(BuildState.class) instanceof BuildState known) {
                return known;
            }
            BuildState state = new BuildState(session);
            data.set(BuildState.class, state);
            session.getRequest()
                    .setExecutionListener(state.before(session.getRequest().getExecutionListener()));
            return state;
        }
    }

    Outcome run(Job job, Host host) {
        return worker().run(job, host);
    }

    /** Null unless {@code prepare-agent} has run for the module. */
    @Nullable
    TestAgent agentOf(MavenProject module) {
        return agents.get(module.getId());
    }

    void add(MavenProject module, TestAgent agent) {
        agents.put(module.getId(), agent);
    }

    /** How many modules have reached the goal fix, with this one. */
    int countFix() {
        return fixes.incrementAndGet();
    }

    private synchronized Worker worker() {
        if (worker == null) {
            try {
                // Not under target, which a parallel module's clean may remove.
                folder = Files.createTempDirectory("iface-audit");
                folder.toFile().deleteOnExit();
                Path jar = Worker.unpack(BuildState.class, folder);
                jar.toFile().deleteOnExit();
                worker = new Worker(jar, environment, IDLE);
            } catch (IOException e) {
                throw new OutputException(Path.of(System.getProperty("java.io.tmpdir")), FileProblems.describe(e));
            }
        }
        return worker;
    }

    private synchronized void close() {
        if (worker != null && folder != null) {
            worker.close();
            // Should either fail, it is tried again when the JVM ends.
            folder.resolve(Worker.JAR).toFile().delete();
            folder.toFile().delete();
        }
    }

    private void hear(ExecutionEvent event) {
        if (event.getType() == ExecutionEvent.Type.SessionEnded) {
            close();
        } else if (event.getType() == ExecutionEvent.Type.MojoStarted) {
            TestAgent agent = agentOf(event.getProject());
            if (agent != null) {
                agent.join(event.getSession(), event.getMojoExecution());
            }
        }
    }

    /** Each of a listener's many methods takes one event. */
    private ExecutionListener before(@Nullable ExecutionListener next) {
        return (ExecutionListener) Proxy.newProxyInstance(
                BuildState.class.getClassLoader(),
                new Class<?>[] {ExecutionListener.class},
                (proxy, method, arguments) -> {
                    if (method.getDeclaringClass() == Object.class) {
                        return method.invoke(this, arguments);
                    }
                    hear((ExecutionEvent) arguments[0]);
                    try {
                        return next == null ? null : method.invoke(next, arguments);
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                });
    }
}
