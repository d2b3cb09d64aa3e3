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

    /** What is left to do after recording: with a message, to throw. */
    record Outcome(@Nullable String message) {
        static final Outcome NONE = new Outcome(null);

        void raise() {
            if (message != null) {
                throw new Thrown(message);
            }
        }
    }

    /** Records it at first sight. The values are names and values in turn. The thread must be marked as busy. */
    Outcome report(Session session, Object self, @Nullable Object... values) {
        String identity = rule.id
                + ' '
                + subject.className()
                + ' '
                + subject.key()
                + ' '
                + subject.made()
                + ' '
                + type
                + ' '
                + called
                + ' '
                + (clause != null ? clause : text);
        // A stubbing or a verification passes placeholders to a mock, and gets one back.
        boolean mock = Mocks.isMock(self);
        boolean throwing = session.throwsAtBreach() && !mock;
        identity += mock ? " mock" : "";
        if (!throwing && session.records.has(identity)) {
            return Outcome.NONE;
        }
        Stacks.requireRoom();
        String shown = Values.render(values, session.makesCalls());
        Records.Line line = new Records.Line("breach").with("rule", rule.id).with("class", subject.className());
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
        session.records.write(identity, line);
        return throwing ? new Outcome(message(shown)) : Outcome.NONE;
    }

    private String message(String values) {
        String target = called == null ? type : type + "." + Plan.nameOf(called);
        return rule.id + ": " + subject.className() + " breaks `" + text + "` of " + target
                + (values.isEmpty() ? "" : " (" + values + ")");
    }

    private static void method(Records.Line line, String name, String descriptor, @Nullable String key) {
        if (key != null) {
            line.with(name, Plan.nameOf(key)).with(descriptor, key.substring(key.indexOf('(')));
        }
    }
}
