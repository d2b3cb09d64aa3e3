package dev.ifaceaudit.repair;

import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.build.Exclusion;
import dev.ifaceaudit.build.Line;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One change of a build's dependencies.
 *
 * @param artifact {@code GROUP:ARTIFACT}
 * @param from the version that it had, if it was on the class path
 * @param to the version that it gets; for a replacement, all of the new coordinates
 * @param line in the file as the user has it; null where coordinates were given in place of a build
 * @param sentence what to do, for a person
 */
public record Edit(
        Action action,
        String artifact,
        @Nullable String from,
        @Nullable String to,
        @Nullable Line line,
        String sentence) {
    /** Scripts know these by their ids. */
    public enum Action {
        SET_VERSION,
        ADD,
        REMOVE,
        REPLACE,
        EXCLUDE,
        UNEXCLUDE;

        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** The sentence comes without its full stop, and the edit has no line yet. */
    public static Edit of(
            Action action, Coordinates artifact, @Nullable String from, @Nullable String to, String sentence) {
        return new Edit(action, artifact.key(), from, to, null, sentence + ".");
    }

    public static Edit moving(Coordinates artifact, String version, String sentence) {
        return of(Action.SET_VERSION, artifact, artifact.version(), version, sentence);
    }

    public static Edit excluding(Coordinates artifact) {
        return of(Action.EXCLUDE, artifact, artifact.version(), null, "Exclude " + artifact.key());
    }

    public static Edit undoing(Exclusion exclusion) {
        return of(Action.UNEXCLUDE, exclusion.artifact(), null, null, exclusion.undoing());
    }

    public Edit at(@Nullable Line other) {
        return new Edit(action, artifact, from, to, other, sentence);
    }

    /** The earlier edits and then this one. If it moves a version further that one of them has moved, the two are one. */
    public List<Edit> after(List<Edit> earlier) {
        return earlier.stream().anyMatch(edit -> edit.isContinuedBy(this))
                ? earlier.stream()
                        .map(edit -> edit.isContinuedBy(this) ? edit.goingOn(this) : edit)
                        .toList()
                : Stream.concat(earlier.stream(), Stream.of(this)).toList();
    }

    private boolean isContinuedBy(Edit later) {
        return action == Action.SET_VERSION
                && later.action == action
                && artifact.equals(later.artifact)
                && Objects.equals(to, later.from)
                && !Objects.equals(later.from, later.to)
                && line != null
                && later.line != null
                && line.file().equals(later.line.file());
    }

    private Edit goingOn(Edit later) {
        return new Edit(action, artifact, from, later.to, line, sentence.replace(" to " + to, " to " + later.to));
    }

    boolean removes() {
        return action == Action.REMOVE || action == Action.EXCLUDE;
    }

    boolean isDowngrade() {
        return from != null && to != null && Releases.compare(newVersion(to), from) < 0;
    }

    boolean isNewMajor() {
        return from != null && to != null && Releases.part(newVersion(to), 0) > Releases.part(from, 0);
    }

    /** How far it moves. A major version outweighs any number of minor ones. */
    long step() {
        return from == null || to == null ? 0 : Math.abs(heightOf(newVersion(to)) - heightOf(from));
    }

    private static long heightOf(String version) {
        return Releases.part(version, 0) * 1_000 + Releases.part(version, 1);
    }

    private static String newVersion(String to) {
        return to.substring(to.lastIndexOf(':') + 1);
    }
}
