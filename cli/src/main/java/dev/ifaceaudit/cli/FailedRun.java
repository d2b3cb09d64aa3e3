package dev.ifaceaudit.cli;

import dev.ifaceaudit.cli.terminal.Terminal;
import dev.ifaceaudit.failure.Failure;
import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.pipeline.Failures;
import dev.ifaceaudit.pipeline.OutOfMemory;
import dev.ifaceaudit.wording.Terms;

/** Prints what ended a run, and picks the exit code. */
final class FailedRun {
    private FailedRun() {}

    static ExitCode report(Throwable failure, Terminal terminal) {
        terminal.notice(Failures.explain(failure, Terms.COMMAND_LINE));
        if (terminal.isSet(Failures.DEBUG)) {
            Failures.traceOf(failure).forEach(line -> terminal.printError(line + "\n"));
        }
        if (OutOfMemory.caused(failure) || !(failure instanceof Failure)) {
            return ExitCode.TOOL_FAULT;
        }
        return failure instanceof UsageException ? ExitCode.USAGE : ExitCode.NO_VERDICT;
    }
}
