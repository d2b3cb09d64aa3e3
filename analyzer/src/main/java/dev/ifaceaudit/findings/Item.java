package dev.ifaceaudit.findings;

/**
 * One thing that a scan or a diff has to show. Findings and changes take one shape here, so that a format is written
 * once and serves both commands.
 *
 * @param finding for a change, its kind stands for the rule. A break that a consumer meets is an item for each place in
 *     the consumer, with that place as the subject and what changed as the target
 * @param gates whether {@code --fail-on} applies to it: not if it is unchanged or fixed, or spares the consumer
 * @param minor whether only a full listing should show it: a note on a library, a harmless change, or a break that
 *     spares the consumer. A healthy project has thousands of these
 */
public record Item(Finding finding, boolean isChange, boolean gates, boolean minor) {

    public boolean isGone() {
        return finding.isGone();
    }
}
