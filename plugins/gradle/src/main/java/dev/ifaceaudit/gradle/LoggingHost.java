package dev.ifaceaudit.gradle;

import dev.ifaceaudit.protocol.Host;
import org.gradle.api.logging.Logger;

/** Puts what the worker says into a task's log. */
class LoggingHost implements Host {
    private final Logger logger;

    LoggingHost(Logger logger) {
        this.logger = logger;
    }

    @Override
    public void notice(String line) {
        logger.warn("iface-audit: {}", line);
    }

    @Override
    public void progress(String activity) {
        logger.info("iface-audit: {}", activity);
    }

    @Override
    public void show(String report) {
        logger.lifecycle("{}", report.stripTrailing());
    }
}
