package dev.ifaceaudit.pipeline;

import dev.ifaceaudit.failure.Failure;
import dev.ifaceaudit.reports.wording.Printable;
import dev.ifaceaudit.wording.Terms;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;

/** Turns whatever ended a run into one line. */
public final class Failures {
    /** The variable that asks for a stack trace. */
    public static final String DEBUG = "IFACE_AUDIT_DEBUG";

    private Failures() {}

    public static String explain(Throwable failure, Terms terms) {
        if (OutOfMemory.caused(failure)) {
            return OutOfMemory.advice();
        }
        return failure instanceof Failure known
                ? known.messageIn(terms)
                : "internal error: " + failure + "; set " + DEBUG + "=1 for the stack trace";
    }

    public static List<String> traceOf(Throwable failure) {
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        return trace.toString()
                .lines()
                .map(line -> Printable.of(line.replace("\t", "    ")))
                .toList();
    }
}
