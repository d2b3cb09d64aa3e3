package dev.ifaceaudit.observed;

import dev.ifaceaudit.clauses.ValueClause;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.wording.Phrase;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The words for clauses and their breaches. No recorded value is among them, so that they are the same in each run. */
final class Sentences {
    private Sentences() {}

    /** Such as {@code item != null of com.acme.Queue.add(Object)}. */
    static String withOwner(ValueClause clause) {
        return clause.oneLine() + " of "
                + nameOf(Location.ofMember(clause.type(), clause.method(), clause.descriptor(), null));
    }

    static String message(Culprit culprit, @Nullable ValueClause clause, String promise, @Nullable Location target) {
        String subject = nameOf(culprit.location());
        if (culprit.isMaker()) {
            subject = "A " + culprit.made() + " made in " + subject;
        } else if (!culprit.made().isEmpty()) {
            subject = "A " + culprit.made() + " of " + culprit.location().className();
        } else if (culprit.standing() == Culprit.Standing.MOCK && !isCaller(clause)) {
            subject = "A mock's " + subject;
        }
        String owner = target == null ? "the JDK" : nameOf(target);
        String broken = clause == null
                ? " breaks a law of "
                : switch (clause.kind()) {
                    case REQUIRES -> " breaks a precondition of ";
                    case ENSURES -> " breaks a postcondition of ";
                    case INVARIANT -> " breaks an invariant of ";
                };
        return subject + broken + owner + ": " + promise;
    }

    /** A precondition is broken by who calls the mock. */
    private static boolean isCaller(@Nullable ValueClause clause) {
        return clause != null && clause.kind().rule() == Rule.PRECONDITION_VIOLATION;
    }

    static List<Phrase> advice(Rule rule, Culprit culprit) {
        return List.of(Phrase.of(
                switch (culprit.standing()) {
                    case LIBRARY -> "Look for a release of the library that mends it, or tell its maintainers.";
                    case TEST, MOCK -> "Unless the test does so on purpose, it tests with what no real program may do.";
                    case OWN -> remedy(rule);
                }));
    }

    private static String remedy(Rule rule) {
        return switch (rule) {
            case PRECONDITION_VIOLATION ->
                "Make the caller meet the clause, or weaken the clause if the call is meant to work.";
            case POSTCONDITION_VIOLATION, INVARIANT_VIOLATION ->
                "Mend the implementation, or weaken the clause if it promises too much.";
            case HASHCODE_PROTOCOL -> "Make equals symmetric, and compute hashCode from only what it compares.";
            case COMPARISON_PROTOCOL ->
                "Return 0 for a tie, and opposite signs for swapped arguments, as Integer.compare does.";
            case ITERATOR_PROTOCOL -> "Let next return an element exactly when hasNext says that there is one.";
            case STREAM_PROTOCOL ->
                "Return a byte as 'value & 0xFF', a count of at least 1 from a bulk read, and -1 at the end.";
            case COLLECTION_PROTOCOL -> "Keep size from 0 to Integer.MAX_VALUE, and let isEmpty agree with it.";
            default -> "Handle the exception, or wrap it in one that the declaration allows.";
        };
    }

    static @Nullable MemberKey methodOf(Location place) {
        String name = place.member();
        String descriptor = place.descriptor();
        return name == null || descriptor == null ? null : MemberKey.of(name, descriptor);
    }

    private static String nameOf(Location place) {
        String type = String.valueOf(place.className());
        MemberKey key = methodOf(place);
        return key != null
                ? Names.qualifiedMember(Names.internal(type), key)
                : place.member() == null ? type : type + "." + place.member();
    }
}
