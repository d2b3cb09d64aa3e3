package dev.ifaceaudit.rules.contract;

import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.rules.Locations;
import org.jspecify.annotations.Nullable;

/**
 * A broken contract, before its place in the source is looked up.
 *
 * @param method the method at fault; null if it is the class
 * @param declarer the class that declares the target
 * @param line where in the method, if a rule knows better than its first line; else 0
 */
record Breach(
        Kind kind,
        Severity severity,
        LinkedClass type,
        @Nullable Member method,
        LinkedClass declarer,
        Location target,
        String message,
        int line) {

    /** A rule, with the sentence that says what to do about its breaches. */
    record Kind(Rule rule, String remedy) {}

    /** The message goes on from the method's name. */
    static Breach ofMethod(Kind kind, Member method, Member declaration, String problem) {
        return new Breach(
                kind,
                kind.rule().defaultSeverity(),
                method.owner(),
                method,
                declaration.owner(),
                Locations.of(declaration),
                method + " " + problem,
                0);
    }

    /** The message goes on from the class's name. */
    static Breach ofClass(Kind kind, LinkedClass type, LinkedClass declarer, Location target, String problem) {
        return new Breach(kind, kind.rule().defaultSeverity(), type, null, declarer, target, type + " " + problem, 0);
    }

    Breach in(Member member) {
        return new Breach(kind, severity, type, member, declarer, target, message, line);
    }

    Breach at(int number) {
        return new Breach(kind, severity, type, method, declarer, target, message, number);
    }

    Breach as(Severity level) {
        return new Breach(kind, level, type, method, declarer, target, message, line);
    }
}
