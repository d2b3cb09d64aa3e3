package dev.ifaceaudit.api;

import dev.ifaceaudit.findings.ReportedChange;
import dev.ifaceaudit.reports.wording.Printable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One change to an API, as its clients see it. An immutable value. */
public final class Change {
    private final ReportedChange change;

    Change(ReportedChange change) {
        this.change = change;
    }

    /** {@return the id of its kind, such as {@code method-removed}} */
    public String kind() {
        return change.change().kind().id();
    }

    /** {@return an error for a binary break, a warning for a break of source alone, else a note} */
    public Severity severity() {
        return Severity.valueOf(change.change().severity().name());
    }

    /** {@return its identity across runs} */
    public String fingerprint() {
        return change.change().fingerprint();
    }

    /** {@return one sentence for a person} */
    public String message() {
        return change.change().message();
    }

    /** {@return the type or member that changed, as the earlier release names it unless it is new} */
    public Location subject() {
        return new Location(change.change().subject());
    }

    /** {@return whether code that was compiled against the earlier release can meet a {@link LinkageError}} */
    public boolean breaksBinary() {
        return change.change().breaksBinary();
    }

    /** {@return whether code that compiled against the earlier release can fail to compile} */
    public boolean breaksSource() {
        return change.change().breaksSource();
    }

    /**
     * {@return the languages whose sources can fail to compile, of {@code java}, {@code kotlin} and {@code scala} in that
     * order; none if no source breaks}
     */
    public List<String> languages() {
        return change.change().languageIds();
    }

    /** {@return {@link State#UNCHANGED} if the baseline accepts it, else {@link State#NEW}} */
    public State state() {
        return State.valueOf(change.state().name());
    }

    /** {@return the places where the diff's consumers meet it, worst first; none without consumers} */
    public List<Finding> uses() {
        return change.uses().stream()
                .map(use -> new Finding(use.withState(change.state())))
                .toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Change that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return Printable.of(change.change().severity().id() + "[" + kind() + "]: " + message());
    }

    private List<Object> parts() {
        return List.of(kind(), severity(), fingerprint(), message(), subject(), state(), uses());
    }
}
