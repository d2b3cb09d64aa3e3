package dev.ifaceaudit.findings;

import dev.ifaceaudit.artifacts.Artifact;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One broken promise, as a rule states it. In a report it becomes a {@link Finding}.
 *
 * @param rule a rule's id; a stored report may hold ids that this release does not know
 * @param message one sentence in Java's notation that stands alone, without a full stop
 * @param jvmError the simple name of the error, only if the JVM would throw one
 * @param subject the class at fault
 * @param target what the subject fails to meet
 */
public record Problem(
        String rule,
        Severity severity,
        String message,
        @Nullable String jvmError,
        Location subject,
        @Nullable Location target,
        Explanation explanation) {

    /** One of a rule's default severity, at which the JVM throws nothing. */
    public Problem(Rule rule, String message, Location subject, @Nullable Location target, Explanation explanation) {
        this(rule.id(), rule.defaultSeverity(), message, null, subject, target, explanation);
    }

    public boolean is(Rule other) {
        return rule.equals(other.id());
    }

    /** Whether the agent found it. One rule serves bytecode too, and only the agent gives that one a clause. */
    public boolean isObserved() {
        return explanation.clause().line() != null
                && (is(Rule.UNDECLARED_EXCEPTION)
                        || Rule.byId(rule).filter(Rule::needsAgent).isPresent());
    }

    public Problem with(Severity other) {
        return new Problem(rule, other, message, jvmError, subject, target, explanation);
    }

    public Problem with(Explanation other) {
        return new Problem(rule, severity, message, jvmError, subject, target, other);
    }

    public Problem at(Location otherSubject, @Nullable Location otherTarget) {
        return new Problem(rule, severity, message, jvmError, otherSubject, otherTarget, explanation);
    }

    /** With those of a class path's chains that lead to its jars. */
    public Problem withChainsAmong(List<DependencyChain> chains) {
        if (chains.isEmpty()) {
            return this;
        }
        List<@Nullable Path> files = artifacts().map(Artifact::file).toList();
        return with(explanation.with(chains.stream()
                .filter(chain -> files.contains(chain.artifact().file()))
                .toList()));
    }

    /** The subject's, the one that it conflicts with, and the target's, where they are known. */
    public Stream<Artifact> artifacts() {
        return Stream.of(subject.artifact(), explanation.conflictsWith(), target == null ? null : target.artifact())
                .filter(Objects::nonNull);
    }
}
