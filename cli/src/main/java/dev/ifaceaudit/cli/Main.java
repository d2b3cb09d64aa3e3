package dev.ifaceaudit.cli;

import dev.ifaceaudit.cli.terminal.Progress;
import dev.ifaceaudit.cli.terminal.Terminal;
import dev.ifaceaudit.pipeline.HeapWatch;
import dev.ifaceaudit.scan.WarmUp;
import java.io.FileDescriptor;
import java.io.FileOutputStream;

/** The entry point of the runnable jar. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        if (arguments.length > 1 && (arguments[0].equals("scan") || arguments[0].equals("diff"))) {
            WarmUp.start();
        }
        // Otherwise picocli loads java.sql and java.time, for converters that no option needs, and looks for Groovy.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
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
        HeapWatch.start(LastResort.install(terminal, launcher.exitStatus(ExitCode.TOOL_FAULT))::haltForWantOfMemory);
        System.exit(launcher.exitStatus(new Cli(terminal).run(arguments)));
    }
}
