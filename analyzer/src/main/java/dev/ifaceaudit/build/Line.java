package dev.ifaceaudit.build;

import java.io.Serializable;
import java.nio.file.Path;

/**
 * A line of one of the user's build files, counted from 1. The path is absolute.
 *
 * @param column tells apart the elements of one line; 0 for the line as a whole
 */
public record Line(Path file, int number, int column) implements Serializable {}
