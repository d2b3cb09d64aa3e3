package dev.ifaceaudit.maven;

import dev.ifaceaudit.failure.FileProblems;
import dev.ifaceaudit.failure.OutputException;
import dev.ifaceaudit.protocol.BundledWorker;
import dev.ifaceaudit.protocol.Host;
import dev.ifaceaudit.protocol.Job;
import dev.ifaceaudit.protocol.Outcome;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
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

    private final Map<String, TestAgent> agents = new ConcurrentHashMap<>();
    private final AtomicInteger fixes = new AtomicInteger();
    private final BundledWorker worker;

    private BuildState(MavenSession session) {
        Map<String, String> environment = new HashMap<>();
        session.getSystemProperties().stringPropertyNames().stream()
                .filter(name -> name.startsWith("env."))
                .forEach(name -> environment.put(
                        name.substring("env.".length()),
                        session.getSystemProperties().getProperty(name)));
        worker = new BundledWorker(BuildState.class, environment);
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
        try {
            return worker.get().run(job, host);
        } catch (IOException e) {
            throw new OutputException(Path.of(System.getProperty("java.io.tmpdir")), FileProblems.describe(e));
        }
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

    private void hear(ExecutionEvent event) {
        if (event.getType() == ExecutionEvent.Type.SessionEnded) {
            worker.close();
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
