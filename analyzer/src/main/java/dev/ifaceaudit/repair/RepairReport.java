package dev.ifaceaudit.repair;

import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.ScanReport;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * The outcome of a search.
 *
 * @param before the scan of the build as it was
 * @param repairs best first, and each of another kind
 * @param paths what reports call the files that the repairs edit
 * @param applied whether the first repair was written
 */
public record RepairReport(
        ScanReport before, List<Repair> repairs, Effort effort, Map<Path, String> paths, boolean applied) {
    /**
     * What the search did.
     *
     * @param rejected each candidate that did not mend its cause or did harm, and why
     * @param unavailable why each candidate that was passed over could not be had
     * @param cutShort whether a bound ended the search
     */
    public record Effort(int candidates, List<String> rejected, List<String> unavailable, boolean cutShort) {}

    public List<Finding> errors() {
        return Trial.errorsOf(before);
    }

    /** Those that the best repair leaves; all, if there is none. */
    public List<Finding> errorsLeft() {
        return repairs.isEmpty() ? errors() : repairs.get(0).remainingErrors();
    }

    /** The scan of the build in the state in which the run leaves it. */
    public ScanReport outcome() {
        return applied ? repairs.get(0).after() : before;
    }

    public String pathOf(Path file) {
        return paths.getOrDefault(file, file.toString());
    }
}
