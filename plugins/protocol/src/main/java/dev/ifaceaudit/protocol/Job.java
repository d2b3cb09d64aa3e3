package dev.ifaceaudit.protocol;

import java.io.Serializable;

/** One run of the pipeline. */
public record Job(BuildTool tool, Setup setup, Task task) implements Serializable {}
