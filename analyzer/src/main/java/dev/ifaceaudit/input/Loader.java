package dev.ifaceaudit.input;

import dev.ifaceaudit.frameworks.Servlets;
import java.util.List;

/**
 * The class loader that a root is in. A program's loaders form one chain below the JDK's, which every loader asks first.
 * The roots of one tier share a loader, which looks in itself first if any of them says so.
 *
 * @param name how a message names it, such as "the container"
 * @param childFirst whether it looks in its own roots before it asks its parent
 * @param delegated starts of internal names for which even such a loader asks its parent first
 * @param kept starts of names that are exceptions to {@code delegated}
 */
public record Loader(Tier tier, String name, boolean childFirst, List<String> delegated, List<String> kept) {
    public static final Loader PROVIDED = parentFirst(Tier.PROVIDED, "the container");
    public static final Loader APPLICATION = parentFirst(Tier.APPLICATION, "the application");
    public static final Loader WAR = new Loader(Tier.APPLICATION, "the war", true, Servlets.DELEGATED, Servlets.KEPT);

    /** What a build says that a container will provide. Unlike {@link #PROVIDED}, it is not all that the container has. */
    public static final Loader PROVIDED_SCOPE = parentFirst(Tier.PROVIDED, "the provided scope");

    /** The places in a chain, parents first. */
    public enum Tier {
        PROVIDED,
        /** What several applications share, as in the lib of an ear. */
        SHARED,
        APPLICATION
    }

    public Loader {
        delegated = List.copyOf(delegated);
        kept = List.copyOf(kept);
    }

    public static Loader parentFirst(Tier tier, String name) {
        return new Loader(tier, name, false, List.of(), List.of());
    }

    /** Whether a class of its parent's wins over its own of this internal name. */
    public boolean asksParentFirst(String className) {
        return !childFirst
                || (delegated.stream().anyMatch(className::startsWith)
                        && kept.stream().noneMatch(className::startsWith));
    }
}
