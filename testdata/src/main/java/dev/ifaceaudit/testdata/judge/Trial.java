package dev.ifaceaudit.testdata.judge;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * Classes for a chain of fresh class loaders, and what to try on them.
 *
 * @param loaders parents first
 * @param loadsAllFirst whether each loader is asked for every class before the first probe
 */
public record Trial(List<Loader> loaders, boolean loadsAllFirst, List<Probe> probes) implements Serializable {
    /**
     * One loader.
     *
     * @param classes class files by internal name, and other files by path
     * @param delegated the starts of the names for which it asks its parent first; the empty one stands for all
     */
    public record Loader(Map<String, byte[]> classes, List<String> delegated) implements Serializable {}

    /** A trial of one loader. */
    public Trial(Map<String, byte[]> classes, List<Probe> probes) {
        this(List.of(new Loader(classes, List.of(""))), false, probes);
    }
}
