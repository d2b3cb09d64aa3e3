package dev.ifaceaudit.protocol;

import java.io.Serializable;
import java.util.List;

/** The build, as the worker sees it. It is called on the thread that gave the job. */
public interface Host {
    /** One line about something that was passed over. */
    void notice(String line);

    /** What the job does from now on. */
    void progress(String activity);

    /** The text report, before the outcome. */
    void show(String report);

    /** Resolves the job's modules anew under some overrides. Only Gradle is asked, in a search for a repair. */
    default Resolution resolve(List<GradleOverride> overrides) {
        throw new UnsupportedOperationException();
    }

    /** The versions of {@code GROUP:ARTIFACT} that the build's repositories list. Only Gradle is asked. */
    default List<String> releasesOf(String module) {
        throw new UnsupportedOperationException();
    }

    /** What became of a candidate. */
    sealed interface Resolution extends Serializable {
        record Resolved(GradleModules modules) implements Resolution {}

        record Refused(String reason) implements Resolution {}
    }
}
