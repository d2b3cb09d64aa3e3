package dev.ifaceaudit.findings;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The dependency to blame for a problem.
 *
 * @param artifact its coordinates or, where those are unknown, the name of its jar
 * @param key the same for all that one edit would move: a family of artifacts in one build file
 * @param place the line of the build that decides. Its path is absolute until the report is located
 * @param reasons who asked for which version, and why this one won; a sentence an item
 */
public record Cause(String artifact, String key, @Nullable Place place, List<String> reasons, Leads leads) {
    public Cause {
        reasons = List.copyOf(reasons);
    }

    public Cause(String artifact, String key, @Nullable Place place, List<String> reasons) {
        this(artifact, key, place, reasons, Leads.NONE);
    }

    public Cause with(Leads other) {
        return new Cause(artifact, key, place, reasons, other);
    }

    public Cause at(@Nullable Place other) {
        return new Cause(artifact, key, other, reasons, leads);
    }
}
