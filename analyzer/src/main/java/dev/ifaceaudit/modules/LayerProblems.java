package dev.ifaceaudit.modules;

import dev.ifaceaudit.findings.Explanation;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Problem;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.input.ModuleInfo;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.wording.Option;
import dev.ifaceaudit.wording.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/** Words what is wrong with a launch's modules. All errors here stop the JVM before it loads a class. */
final class LayerProblems {
    private static final String FIND = "FindException";
    private static final String RESOLUTION = "ResolutionException";
    private static final String LAYER = "LayerInstantiationException";

    private final List<Problem> problems = new ArrayList<>();

    List<Problem> list() {
        return List.copyOf(problems);
    }

    void invalid(Origin origin, String reason) {
        String advice = Descriptors.isExplicit(origin)
                ? "Rebuild " + origin + " so that its " + ModuleInfo.FILE
                        + " fits its content and the JDK, or replace it."
                : "Move " + origin + " to the class path, or replace it with a version that is a module. If only its"
                        + " name is at fault, rename the file.";
        add(Rule.INVALID_MODULE, FIND, placeOf(origin), null, origin + " cannot be a module: " + reason, advice);
    }

    void twice(NamedModule first, NamedModule second) {
        add(
                Rule.INVALID_MODULE,
                FIND,
                second.location(),
                first.location(),
                first.origin() + " and " + second.origin() + " lie in one folder, and both are module " + first.name(),
                "Remove one of " + first.origin() + " and " + second.origin() + " from the folder.");
    }

    void prohibited(NamedModule module, String packageName) {
        add(
                Rule.INVALID_MODULE,
                LAYER,
                module.location(),
                Location.ofClass(packageName, null),
                module + " has the package " + packageName + ", a name that only the JDK may use",
                "Take " + module.origin() + " off the module path, or rename that package.");
    }

    void absent(NamedModule module, String required, @Nullable String similar) {
        add(
                Rule.MISSING_MODULE,
                FIND,
                module.location(),
                Location.ofClass(required, null),
                module + " requires " + required + ", which is neither on the module path nor in the JDK",
                similar == null
                        ? "Put the jar of module " + required + " on the module path."
                        : "Move " + similar + " from the class path to the module path.");
    }

    void absentRoot(String name, Origin input) {
        add(
                Rule.MISSING_MODULE,
                Severity.ERROR,
                FIND,
                placeOf(input),
                Location.ofClass(name, null),
                "the launch adds module " + name + ", which is neither on the module path nor in the JDK",
                Phrase.of("Put it on the module path, or take it out of ", Option.ADD_MODULES, "."));
    }

    void cycle(List<NamedModule> ring) {
        List<String> names = ring.stream().map(NamedModule::name).toList();
        add(
                Rule.MODULE_CYCLE,
                RESOLUTION,
                ring.get(0).location(),
                ring.get(ring.size() - 1).location(),
                "modules require each other: " + String.join(" -> ", names) + " -> " + names.get(0),
                "Use versions of these modules that were built together, or remove one of the requires lines.");
    }

    /** Resolution refuses it where a module gets a package from both; else the boot layer does. */
    void split(NamedModule first, NamedModule second, SortedSet<String> packages, boolean meet) {
        add(
                Rule.MODULE_PACKAGE_CONFLICT,
                meet ? RESOLUTION : LAYER,
                second.location(),
                first.location(),
                second + " and " + first + " both have the package " + some(packages),
                first.isJdk()
                        ? "Take " + second.origin() + " off the module path: the JDK has that package."
                        : "Keep one of " + first.origin() + " and " + second.origin()
                                + " on the module path, or move both to the class path.");
    }

    void hidden(Origin origin, NamedModule module, SortedSet<String> classes) {
        add(
                Rule.MODULE_PACKAGE_CONFLICT,
                Severity.WARNING,
                null,
                placeOf(origin),
                module.location(),
                "the JVM never loads " + Names.binary(some(classes)) + " from " + origin + " on the class path, since "
                        + module + " has that package",
                Phrase.of("Put " + origin + " and " + module.origin() + " both on the class path, or remove one."));
    }

    /** The verb is that of the descriptor's line. */
    void unreadService(NamedModule module, String verb, String service, @Nullable NamedModule holder, boolean read) {
        String advice = holder == null
                ? "Put the module that has " + service + " on the module path, and require it without static."
                : read
                        ? "Use a version of " + holder.origin() + " that exports that package to " + module.name() + "."
                        : "Add `requires " + holder.name() + ";` to the module-info.java of " + module.name() + ".";
        add(
                Rule.UNREADABLE_SERVICE,
                RESOLUTION,
                module.location(),
                Location.ofClass(
                        service, holder == null ? null : holder.origin().artifact()),
                module + " " + verb + " " + service + ", but reads no module that exports its package to it",
                advice);
    }

    void ignoredProvider(NamedModule module, String service, String provider) {
        add(
                Rule.IGNORED_SERVICE_FILE,
                Severity.WARNING,
                null,
                Location.ofClass(provider, module.origin().artifact()),
                Location.ofClass(service, null),
                provider + " is listed in a service file of " + module + ", where ServiceLoader passes over it",
                Phrase.of("Add `provides " + service.replace('$', '.') + " with " + provider.replace('$', '.')
                        + ";` to the module-info.java of " + module.name() + "."));
    }

    private static String some(SortedSet<String> names) {
        return names.first() + (names.size() == 1 ? "" : " and " + (names.size() - 1) + " more");
    }

    /** Without its version, which a fingerprint must not hold. */
    private static Location placeOf(Origin origin) {
        return Location.ofClass(origin.artifact().jarName().artifactId(), origin.artifact());
    }

    private void add(
            Rule rule, String error, Location subject, @Nullable Location target, String message, String advice) {
        add(rule, Severity.ERROR, error, subject, target, message, Phrase.of(advice));
    }

    private void add(
            Rule rule,
            Severity severity,
            @Nullable String error,
            Location subject,
            @Nullable Location target,
            String message,
            Phrase advice) {
        Explanation explanation = Explanation.of(target == null ? null : target.artifact(), List.of(advice), false)
                .withCertain(error != null);
        problems.add(new Problem(rule.id(), severity, message, error, subject, target, explanation));
    }
}
