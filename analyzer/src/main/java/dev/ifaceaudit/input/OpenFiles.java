package dev.ifaceaudit.input;

import com.sun.management.UnixOperatingSystemMXBean;
import dev.ifaceaudit.failure.InputException;
import java.lang.management.ManagementFactory;

/**
 * Every archive stays open during a run. Past the process's limit, failures would come anywhere and under other names,
 * even in loading this tool's own classes. So the run ends a little before. Safe for several threads.
 */
final class OpenFiles {
    /** Asking the system takes time, and no usual limit is this low. */
    private static final int ALWAYS_ALLOWED = 100;

    /** For the JDK's classes, sources and reports, besides the second descriptor that each thread needs for a moment. */
    private static final int SPARE = 32;

    private int open;
    private long limit = Long.MAX_VALUE;
    private long allowed = Long.MAX_VALUE;

    synchronized void takeOne(String archive) {
        if (++open == ALWAYS_ALLOWED
                && ManagementFactory.getOperatingSystemMXBean() instanceof UnixOperatingSystemMXBean system
                && system.getMaxFileDescriptorCount() > 0) {
            limit = system.getMaxFileDescriptorCount();
            allowed = open
                    + limit
                    - system.getOpenFileDescriptorCount()
                    - SPARE
                    - Runtime.getRuntime().availableProcessors();
        }
        if (open > allowed) {
            throw new InputException(
                    archive,
                    "too many open files: each jar takes one, and the limit is " + limit + "; raise it with ulimit -n");
        }
    }
}
