package dev.ifaceaudit.agent;

import org.jspecify.annotations.Nullable;

/**
 * A broken clause or law.
 *
 * @param called the key of the method of {@code type}, if there is one
 * @param text the clause's text, or the law's fixed phrase
 */
record Breach(
        Rule rule,
        Subject subject,
        String type,
        @Nullable String called,
        @Nullable Integer clause,
        String text) {

    /** The error of the mode that throws. It is the one thing that a hook lets out. */
    static final class Thrown extends AssertionError {
        private static final long serialVersionUID = 1;

        Thrown(String message) {
            super(message);
        }
    }

    static Breach of(Clause clause, Subject subject, @Nullable String called) {
        return new Breach(clause.rule, subject, clause.type, called, clause.number, clause.text);
    }

    /** Throws if {@link #report} gave a message. */
    static void raise(@Nullable String message) {
        if (message != null) {
            throw new Thrown(message);
        }
    }

    /**
     * Records it at first sight. The values are names and values in turn. The thread must be marked as busy.
     *
     * @return the message of the error that is due, in the mode that throws
     */
    @Nullable
    String report(Session session, Object self, @Nullable Object... values) {
        // A stubbing or a verification passes placeholders to a mock, and gets one back.
        boolean mock = Mocks.isMock(self);
        boolean throwing = session.throwsAtBreach() && !mock;
        String culprit = subject.className() + ' ' + subject.key() + ' ' + subject.made() + ' ' + mock;
        String identity = rule.id + ' ' + culprit + ' ' + type + ' ' + called + ' ' + (clause != null ? clause : text);
        if ((!throwing && session.recorder.has(identity)) || Stacks.hasForgedObjects()) {
            return null;
        }
        String shown = Values.render(values, session.makesCalls());
        Recorder.Line line = new Recorder.Line("breach").with("rule", rule.id).with("class", subject.className());
        method(line, "method", "descriptor", subject.key());
        line.with("line", subject.line() > 0 ? subject.line() : null).with("type", type);
        method(line, "called", "calledDescriptor", called);
        line.with("clause", clause)
                .with("law", clause == null ? text : null)
                .with("values", shown.isEmpty() ? null : shown)
                .with("test", Stacks.test())
                .with("made", subject.made())
                .with("origin", subject.origin())
                .with("mock", mock ? "true" : null);
        session.recorder.write(identity, line);
        return throwing ? message(shown) : null;
    }

    private String message(String values) {
        String target = called == null ? type : type + "." + Keys.nameOf(called);
        return rule.id + ": " + subject.className() + " breaks `" + text + "` of " + target
                + (values.isEmpty() ? "" : " (" + values + ")");
    }

    private static void method(Recorder.Line line, String name, String descriptor, @Nullable String key) {
        if (key != null) {
            line.with(name, Keys.nameOf(key)).with(descriptor, key.substring(key.indexOf('(')));
        }
    }
}
