package dev.ifaceaudit.pipeline;

import dev.ifaceaudit.reports.Rendering;
import dev.ifaceaudit.wording.Terms;

/** Whoever runs the pipeline for a user. It is called on the thread that called the pipeline. */
public interface FrontEnd {
    Terms terms();

    /** One line about something that was passed over. It may hold names from a jar. */
    void notice(String line);

    /** What the run does from now on, such as "reading classes". */
    default void progress(String activity) {}

    /** Reports come next. */
    default void endProgress() {}

    /** Shows the result. If this fails, no report file is replaced. */
    default void show(Rendering result) {}
}
