package dev.ifaceaudit.input;

import dev.ifaceaudit.findings.Skipped;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** What a run passes over. The user hears of each thing at once, and finds it again in the report. For one thread. */
public final class Omissions {
    private final Consumer<String> notices;
    private final Set<Skipped> skipped = new LinkedHashSet<>();

    public Omissions(Consumer<String> notices) {
        this.notices = notices;
    }

    public void add(Object entry, String reason) {
        add(entry, reason, "skipped " + entry + ": " + reason);
    }

    /** A notice may hold paths of this machine, which a report does not. */
    public void add(Object entry, String reason, String notice) {
        if (skipped.add(new Skipped(entry.toString(), reason))) {
            notices.accept(notice);
        }
    }

    public List<Skipped> list() {
        return List.copyOf(skipped);
    }
}
