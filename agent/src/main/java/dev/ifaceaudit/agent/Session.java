package dev.ifaceaudit.agent;

import org.jspecify.annotations.Nullable;

/** What the attached agent works with. */
final class Session {
    static volatile @Nullable Session current;

    final Plan plan;
    final Recorder recorder;
    final CheckClasses checkClasses;

    /** False in a build tool's own JVM, where the agent makes no call for a law and throws nothing. */
    private volatile boolean hasOwnCode;

    Session(Plan plan, Recorder recorder, CheckClasses checkClasses) {
        this.plan = plan;
        this.recorder = recorder;
        this.checkClasses = checkClasses;
    }

    void ownClassLoads() {
        if (!hasOwnCode) {
            recorder.own();
            hasOwnCode = true;
        }
    }

    boolean makesCalls() {
        return hasOwnCode && plan.mode != Plan.Mode.WATCH;
    }

    boolean throwsAtBreach() {
        return hasOwnCode && plan.mode == Plan.Mode.THROW;
    }
}
