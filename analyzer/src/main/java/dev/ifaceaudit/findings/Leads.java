package dev.ifaceaudit.findings;

import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.build.Exclusion;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a search for a repair can start from, beyond the two jars of a finding. Reports do not hold it.
 *
 * @param asked the version of the other jar that the subject's was built against
 * @param bystanders further libraries whose version may be the wrong one
 * @param hider a library whose copy of a class is loaded in place of that of {@code hidden}, which would have linked
 * @param lacking what would have the absent package; its version is empty if no POM tells it
 */
public record Leads(
        @Nullable String asked,
        List<Coordinates> bystanders,
        @Nullable Coordinates hider,
        @Nullable Coordinates hidden,
        @Nullable Coordinates lacking,
        @Nullable Exclusion exclusion) {
    public static final Leads NONE = new Leads(null, List.of(), null, null, null, null);
}
