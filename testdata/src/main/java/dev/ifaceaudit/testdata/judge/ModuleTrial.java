package dev.ifaceaudit.testdata.judge;

import java.io.Serializable;
import java.util.List;

/**
 * A launch with modules, in the words of {@code java}'s options.
 *
 * @param grants {@code MODULE/PACKAGE=TARGET} to export, and {@code MODULE=TARGET} to read
 * @param probes the classes to initialize
 */
public record ModuleTrial(
        List<String> modulePath, List<String> classPath, List<String> roots, List<String> grants, List<String> probes)
        implements Serializable {}
