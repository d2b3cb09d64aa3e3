package dev.ifaceaudit.testdata.worlds;

import java.util.List;

/**
 * The loaders of a world, parents first. One that looks in itself first still delegates the package {@code c}.
 *
 * @param childFirst for each loader, whether it looks in itself first
 */
public record Chain(List<Boolean> childFirst) {
    public static final Chain ONE = new Chain(List.of(false));

    /** Every chain of two or three. Those in which copies can meet come more often. */
    public static final List<Chain> SEVERAL = List.of(
            new Chain(List.of(false, true)),
            new Chain(List.of(false, true)),
            new Chain(List.of(false, false)),
            new Chain(List.of(false, true, true)),
            new Chain(List.of(false, true, true)),
            new Chain(List.of(false, false, true)),
            new Chain(List.of(false, true, false)),
            new Chain(List.of(false, false, false)));

    public int size() {
        return childFirst.size();
    }

    /** The start of the names that a loader asks its parent for first; empty for all. */
    public String delegated(int loader, String world) {
        return childFirst.get(loader) ? world + "/c/" : "";
    }
}
