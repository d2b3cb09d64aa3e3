package dev.ifaceaudit.rules.linkage;

import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.JvmError;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.wording.Phrase;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Something that the JVM would throw on.
 *
 * @param conflictsWith the jar that the site's jar disagrees with, if there is one
 * @param examined the class that turned out not to be as expected, whose other copies and supertypes may explain why
 * @param hint advice that is particular to this fault, in place of the usual
 */
public record Fault(
        Rule rule,
        JvmError error,
        Site site,
        Location target,
        String message,
        @Nullable Origin conflictsWith,
        @Nullable LinkedClass examined,
        @Nullable Phrase hint) {

    /** A fault whose cause is the state of one class. */
    static Fault of(Rule rule, JvmError error, Site site, Location target, LinkedClass examined, String message) {
        return new Fault(rule, error, site, target, message, examined.origin(), examined, null);
    }

    public Fault against(Origin other) {
        return new Fault(rule, error, site, target, message, other, examined, hint);
    }

    Fault withHint(Phrase advice) {
        return new Fault(rule, error, site, target, message, conflictsWith, examined, advice);
    }

    /** The jar that holds the site. */
    public Origin origin() {
        if (site instanceof Site.Provider provider) {
            return provider.file().origin();
        }
        return site instanceof Site.ClassFile file
                ? file.definition().origin()
                : Objects.requireNonNull(site.type()).origin();
    }

    /** The jars that hold classes of a package, as the loader of the site sees them. */
    public Set<Origin> holdersOf(String packageName, Program program) {
        LinkedClass type = site.type();
        return type == null ? program.holdersOf(packageName) : program.holdersOf(type, packageName);
    }

    /** The internal name of the target's class. */
    public String targetClass() {
        return Names.internal(Objects.requireNonNull(target.className()));
    }
}
