package dev.ifaceaudit.cli;

import dev.ifaceaudit.cli.terminal.Terminal;
import dev.ifaceaudit.failure.Failure;
import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.reports.wording.Printable;
import dev.ifaceaudit.wording.Terms;
import java.io.PrintWriter;
import java.io.StringWriter;

/** Turns whatever ended a run into one line and an exit code. */
final class Failures {
    private static final String DEBUG = "IFACE_AUDIT_DEBUG";

    private Failures() {}

    static ExitCode report(Throwable failure, Terminal terminal) {
        ExitCode code = explain(failure, terminal);
        if (terminal.isSet(DEBUG)) {
            StringWriter trace = new StringWriter();
            failure.printStackTrace(new PrintWriter(trace));
            trace.toString()
                    .lines()
                    .forEach(line -> terminal.printError(Printable.of(line.replace("\t", "    ")) + "\n"));
        }
        return code;
    }

    private static ExitCode explain(Throwable failure, Terminal terminal) {
        if (OutOfMemory.caused(failure)) {
            terminal.notice(OutOfMemory.advice());
            return ExitCode.TOOL_FAULT;
        }
        if (failure instanceof Failure known) {
            terminal.notice(known.messageIn(Terms.COMMAND_LINE));
            return known instanceof UsageException ? ExitCode.USAGE : ExitCode.NO_VERDICT;
        }
        terminal.notice("internal error: " + failure + "; set " + DEBUG + "=1 for the stack trace");
        return ExitCode.TOOL_FAULT;
    }
}
