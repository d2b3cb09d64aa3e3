package dev.ifaceaudit.agent;

import org.jspecify.annotations.Nullable;

/** What the attached agent works with. */
final class Session {
    static volatile @Nullable Session current;

    final Plan plan;
    final Records records;
    final CheckClasses checks;

    /** False in a build tool's own JVM, where the agent makes no call for a law and throws nothing. */
    private volatile boolean hasOwnCode;

    Session(Plan plan, Records records, CheckClasses checks) {
        this.plan = plan;
        this.records = records;
        this.checks = checks;
    }

    void ownClassLoads() {
        if (!hasOwnCode) {
            records.own();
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
