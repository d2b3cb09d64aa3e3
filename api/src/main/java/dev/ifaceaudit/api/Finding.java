package dev.ifaceaudit.api;

import dev.ifaceaudit.reports.wording.Printable;
import dev.ifaceaudit.wording.Terms;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One broken promise. An immutable value. */
public final class Finding {
    private final dev.ifaceaudit.findings.Finding finding;

    Finding(dev.ifaceaudit.findings.Finding finding) {
        this.finding = finding;
    }

    /** {@return the rule's id, such as {@code missing-method}; for a {@linkplain Change#uses() use}, the change's kind} */
    public String rule() {
        return finding.rule();
    }

    /** {@return how much it matters} */
    public Severity severity() {
        return Severity.valueOf(finding.severity().name());
    }

    /** {@return its identity across runs, which paths, jar versions, lines and wording do not change} */
    public String fingerprint() {
        return finding.fingerprint();
    }

    /** {@return one sentence for a person} */
    public String message() {
        return finding.message();
    }

    /** {@return what to do about it, a sentence an item} */
    public List<String> advice() {
        return finding.explanation().adviceIn(Terms.COMMAND_LINE);
    }

    /** {@return the simple name of the error that the JVM would throw, if it would} */
    public Optional<String> jvmError() {
        return Optional.ofNullable(finding.jvmError());
    }

    /** {@return what is at fault: the implementer, the caller, the provider} */
    public Location subject() {
        return new Location(finding.subject());
    }

    /** {@return what the subject fails to meet: the abstract method, the called member, the missing class} */
    public Optional<Location> target() {
        return Optional.ofNullable(finding.target()).map(Location::new);
    }

    /** {@return how it relates to the baseline or the earlier release; {@link State#NEW} if there is neither} */
    public State state() {
        return finding.state() == null
                ? State.NEW
                : State.valueOf(finding.state().name());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Finding that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return Printable.of(finding.severity().id() + "[" + rule() + "]: " + message());
    }

    private List<Object> parts() {
        return List.of(rule(), severity(), fingerprint(), message(), advice(), subject(), target(), state());
    }
}
