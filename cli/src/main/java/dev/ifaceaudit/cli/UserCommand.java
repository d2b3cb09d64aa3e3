package dev.ifaceaudit.cli;

import dev.ifaceaudit.cli.terminal.Terminal;
import dev.ifaceaudit.failure.FileProblems;
import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.failure.OutputException;
import dev.ifaceaudit.observed.Recording;
import dev.ifaceaudit.pipeline.AgentFolder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The user's command and a temporary folder for it. Neither outlives this process, even if a signal ends that. */
final class UserCommand implements AutoCloseable {
    private static final long GRACE_SECONDS = 10;
    private static final long DRAIN_MILLIS = 2_000;

    private final List<String> words;
    private final Terminal terminal;
    private final Thread onSignal = new Thread(this::stop, "stop-command");
    private @Nullable Path folder;
    private @Nullable Process process;
    private boolean stopped;

    UserCommand(List<String> words, Terminal terminal) {
        this.words = words;
        this.terminal = terminal;
        Runtime.getRuntime().addShutdownHook(onSignal);
    }

    synchronized Path scratchFolder() {
        requireRunning();
        try {
            folder = Files.createTempDirectory("iface-audit-agent");
            return folder;
        } catch (IOException e) {
            throw new OutputException(System.getProperty("java.io.tmpdir"), FileProblems.describe(e));
        }
    }

    /** Runs it to its end on this process's streams; with {@code keepOutputClean}, its output goes to standard error. */
    Recording.Command run(String agentOption, boolean keepOutputClean) {
        ProcessBuilder builder = new ProcessBuilder(words).inheritIO();
        CommandEnvironment.adjust(builder.environment(), agentOption);
        if (keepOutputClean) {
            builder.redirectOutput(ProcessBuilder.Redirect.PIPE).redirectErrorStream(true);
        }
        Process started = start(builder);
        Thread copier = new Thread(() -> copyToErrors(started.getInputStream()), "command-output");
        copier.setDaemon(true);
        copier.start();
        try {
            int status = started.waitFor();
            // A daemon that the command left behind may hold the pipe open for hours.
            copier.join(DRAIN_MILLIS);
            requireRunning();
            return new Recording.Command(words.get(0), status);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InputException(words.get(0), "the run was stopped", e);
        }
    }

    @Override
    public void close() {
        stop();
        try {
            Runtime.getRuntime().removeShutdownHook(onSignal);
        } catch (IllegalStateException stopping) {
            // The hook has nothing left to do.
        }
    }

    private synchronized Process start(ProcessBuilder builder) {
        requireRunning();
        try {
            process = builder.start();
            return process;
        } catch (IOException e) {
            String cause =
                    String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage());
            throw new InputException(words.get(0), "cannot be started: " + cause.replaceFirst("^error=\\d+, ", ""), e);
        }
    }

    private synchronized void requireRunning() {
        if (stopped) {
            throw new InputException(words.get(0), "the run was stopped");
        }
    }

    private void copyToErrors(InputStream output) {
        try (output) {
            output.transferTo(terminal.err());
        } catch (IOException closed) {
            // The command now meets a closed pipe, as it would have without us.
        }
    }

    private synchronized void stop() {
        stopped = true;
        if (process != null && process.isAlive()) {
            end(process);
        }
        try {
            if (folder != null) {
                AgentFolder.delete(folder);
            }
        } catch (IOException e) {
            terminal.notice(folder + ": cannot remove it: " + FileProblems.describe(e));
        }
        folder = null;
    }

    /** Signals what the command started too, as a terminal would: a shell passes nothing on. */
    private static void end(Process command) {
        List<ProcessHandle> family = Stream.concat(Stream.of(command.toHandle()), command.descendants())
                .toList();
        family.forEach(ProcessHandle::destroy);
        CompletableFuture.allOf(family.stream().map(ProcessHandle::onExit).toArray(CompletableFuture<?>[]::new))
                .completeOnTimeout(null, GRACE_SECONDS, TimeUnit.SECONDS)
                .join();
        family.forEach(ProcessHandle::destroyForcibly);
    }
}
