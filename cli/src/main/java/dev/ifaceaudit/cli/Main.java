package dev.ifaceaudit.cli;

import dev.ifaceaudit.cli.terminal.Progress;
import dev.ifaceaudit.cli.terminal.Terminal;
import java.io.FileDescriptor;
import java.io.FileOutputStream;

/** The entry point of the runnable jar. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Otherwise picocli loads java.sql and java.time, for converters that no option needs.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        Launcher launcher = new Launcher();
        launcher.stopWithScript();
        // System.out would hide a failed write.
        FileOutputStream err = new FileOutputStream(FileDescriptor.err);
        boolean canRedraw = launcher.errorsGoToTerminal() && !"dumb".equals(System.getenv("TERM"));
        Terminal terminal = new Terminal(
                new FileOutputStream(FileDescriptor.out),
                err,
                System.getenv(),
                launcher.writesToTerminal(),
                canRedraw ? Progress.on(err) : Progress.hidden());
        HeapWatch.start(LastResort.install(terminal, launcher.exitStatus(ExitCode.TOOL_FAULT)));
        System.exit(launcher.exitStatus(new Cli(terminal).run(arguments)));
    }
}
