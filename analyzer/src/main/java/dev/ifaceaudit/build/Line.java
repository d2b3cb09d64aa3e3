package dev.ifaceaudit.build;

import java.nio.file.Path;

/** A line of one of the user's build files, counted from 1. The path is absolute. */
public record Line(Path file, int number) {}
