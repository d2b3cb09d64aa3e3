package dev.ifaceaudit.worker;

import dev.ifaceaudit.protocol.Modules;
import dev.ifaceaudit.scan.Project;

/** Modules as the running Maven resolved them, under the names that the command line gives them. */
public record MavenModules(Project project) implements Modules {}
