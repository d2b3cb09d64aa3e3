package dev.ifaceaudit.sources;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where a class came from.
 *
 * @param code its jar or folder; null if only the name is known, as for a nested jar or in a stored report
 * @param module the module of the repository that built that
 * @param own whether it is own code, whose source may be anywhere in the repository
 */
record Provenance(@Nullable Path code, @Nullable Path module, boolean own) {

    String sourceSet() {
        return code == null ? ProjectLayout.MAIN : ProjectLayout.sourceSetOf(code);
    }
}
