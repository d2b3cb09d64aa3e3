package dev.ifaceaudit.maven;

import dev.ifaceaudit.protocol.Host;
import org.apache.maven.plugin.logging.Log;

/** Puts what the worker says into Maven's log. */
final class LogHost implements Host {
    private final Log log;
    private String report = "";

    LogHost(Log log) {
        this.log = log;
    }

    @Override
    public void notice(String line) {
        log.warn(line);
    }

    @Override
    public void progress(String activity) {
        log.debug(activity);
    }

    @Override
    public void show(String text) {
        report += text;
    }

    /** In one piece, so that parallel modules do not interleave; as an error if it fails the build, so that -q shows it. */
    void printReport(boolean fails) {
        if (report.isBlank()) {
            return;
        }
        String text = System.lineSeparator() + report.stripTrailing();
        if (fails) {
            log.error(text);
        } else {
            log.info(text);
        }
    }
}
