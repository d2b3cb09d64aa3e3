package dev.ifaceaudit.config;

import dev.ifaceaudit.artifacts.Artifact;
import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.text.Spelling;
import dev.ifaceaudit.wording.Phrase;
import java.util.Collection;

/**
 * A word or line of the configuration, and where it stands.
 *
 * @param file as the user named it, or the option that stands for a line
 * @param line 0 for an option
 */
public record Setting(String text, String file, int line) {
    public static Setting ofOption(String text, String option) {
        return new Setting(text.strip(), option, 0);
    }

    public boolean isInFile() {
        return line > 0;
    }

    /** Such as {@code iface-audit.yml:12}. */
    public String place() {
        return isInFile() ? file + ":" + line : file;
    }

    public UsageException mistake(String cause) {
        return mistake(Phrase.of(cause));
    }

    public UsageException mistake(Phrase cause) {
        return new UsageException(cause.after(place() + ": "));
    }

    /** The mistake of a word that is none of the known ones. */
    public UsageException unknown(String kind, Collection<String> known) {
        return mistake("unknown " + kind + " '" + text + "'" + Spelling.suggestionOrChoices(text, known));
    }

    /** The subject of a finding about the configuration itself. It leaves out the folder, as every origin does. */
    public Location location() {
        String name = file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
        Location whole = Location.ofClass(null, Artifact.named(name));
        return isInFile() ? whole.inSource(name, line) : whole;
    }
}
