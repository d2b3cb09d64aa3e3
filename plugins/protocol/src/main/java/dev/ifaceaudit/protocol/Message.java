package dev.ifaceaudit.protocol;

import java.io.Serializable;
import java.util.List;

/** A call of the {@link Host}, on its way from the worker. The last two are answered. */
public sealed interface Message extends Serializable {
    record Notice(String line) implements Message {}

    record Progress(String activity) implements Message {}

    record Show(String report) implements Message {}

    record Resolve(List<GradleOverride> overrides) implements Message {}

    record ReleasesOf(String module) implements Message {}

    /** The answer to {@link ReleasesOf}. */
    record Releases(List<String> versions) implements Serializable {}
}
