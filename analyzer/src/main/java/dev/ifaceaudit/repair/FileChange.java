package dev.ifaceaudit.repair;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;

/**
 * A build file before and after a repair.
 *
 * @param hunks the unified diff, without the two lines that name the file
 */
public record FileChange(Path file, ByteBuffer before, ByteBuffer after, List<String> hunks) {}
