package dev.ifaceaudit.testdata.judge;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * Classes for one fresh class loader, and what to try on them.
 *
 * @param classes class files by internal name
 */
public record Trial(Map<String, byte[]> classes, List<Probe> probes) implements Serializable {}
