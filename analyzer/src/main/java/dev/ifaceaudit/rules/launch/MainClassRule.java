package dev.ifaceaudit.rules.launch;

import dev.ifaceaudit.findings.Explanation;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Problem;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.frameworks.Launchers;
import dev.ifaceaudit.input.JarManifest;
import dev.ifaceaudit.input.Launch;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.input.Ownership;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.wording.Option;
import dev.ifaceaudit.wording.Phrase;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The class that an input's manifest says to start must be there, with a {@code main} that its launcher accepts. */
public final class MainClassRule {
    private static final String MAIN_CLASS = "Main-Class";
    private static final String START_CLASS = "Start-Class";
    private static final int FIRST_WITHOUT_JAVAFX = 11;
    private static final int FLEXIBLE_IN_PREVIEW = 21;
    private static final int FLEXIBLE = 25;

    private final Program program;
    private final boolean preview;
    private final List<Problem> problems = new ArrayList<>();
    private final Set<String> namedByLayouts = new HashSet<>();

    /** One attribute of an input's manifest. */
    private record Start(Origin input, String attribute, String className) {}

    private MainClassRule(Program program, boolean preview) {
        this.program = program;
        this.preview = preview;
    }

    /** {@code preview} says whether the JVM's preview features are on. */
    public static List<Problem> check(Program program, boolean preview) {
        Ownership ownership = program.ownership();
        List<Origin> inputs = program.origins().stream()
                .filter(origin -> origin.role() == Origin.Role.INPUT)
                .toList();
        MainClassRule rule = new MainClassRule(program, preview);
        for (Origin input : inputs) {
            // In a distribution's folder, most jars are libraries that nobody starts.
            boolean amongLibraries = ownership.isGuessed() && inputs.size() > 1;
            if (ownership.isMixed(input) || (ownership.isWhollyOwn(input) && !amongLibraries)) {
                rule.check(input);
            }
        }
        return rule.problems;
    }

    private void check(Origin input) {
        JarManifest manifest = JarManifest.of(input);
        String main = manifest.attribute(MAIN_CLASS);
        boolean hosted = input.launch().host() == Launch.Host.CONTAINER;
        String named = input.launch().mainClass();
        if (!named.isEmpty() && !named.equals(main)) {
            // A layout such as Jib's names the class for all its roots, whatever their manifests say.
            if (namedByLayouts.add(named)) {
                check(new Start(input, "main class", named), hosted);
            }
        } else if (Launchers.isBootLauncher(main)) {
            // Boot's loader is a layer of its own, which an image that starts the classes directly leaves out.
            if (!program.holdersOf(Launchers.BOOT_LOADER).isEmpty()
                    || !program.holdersOf(Launchers.BOOT_LOADER + "/launch").isEmpty()) {
                check(new Start(input, MAIN_CLASS, main), false);
            }
            String className = manifest.attribute(START_CLASS);
            check(new Start(input, START_CLASS, className), hosted);
        } else if (!hosted && manifest.attribute(Launchers.JAVAFX_ATTRIBUTE).isEmpty()) {
            check(new Start(input, MAIN_CLASS, main), manifest.namesAbsentLibraries());
        }
    }

    /** {@code open} says that jars will be added, one of which may bring a package that is absent. */
    private void check(Start start, boolean open) {
        String name = Names.internal(start.className());
        LinkedClass type = name.isEmpty() ? null : program.find(name);
        if (type != null) {
            checkMain(start, type);
        } else if (!name.isEmpty()
                && program.isAbsent(name)
                && !(open && program.holdersOf(Names.packageOf(name)).isEmpty())) {
            add(start, "does not exist", "ClassNotFoundException", Phrase.of(adviceOnAbsent(start)));
        }
    }

    private String adviceOnAbsent(Start start) {
        String simpleName = Names.unqualified(Names.internal(start.className().replaceFirst("\\.(class|java)$", "")));
        String correct = "Correct the " + start.attribute() + " where the build sets it";
        return program.classes().stream()
                .filter(type -> type.isOwn() || Launchers.isBootLauncher(type.toString()))
                .filter(type -> Names.unqualified(type.name()).equals(simpleName)
                        || Names.unqualified(type.name()).equals(simpleName + Launchers.KOTLIN_FILE_SUFFIX))
                .findFirst()
                .map(type -> correct + "; there is a class " + type + ".")
                .orElse(correct + ", or package that class.");
    }

    private void checkMain(Start start, LinkedClass type) {
        if (start.attribute().equals(START_CLASS)) {
            addIfAny(start, MainMethods.bootProblem(type));
            return;
        }
        LinkedClass javaFx =
                type.isSubtypeOf(Launchers.JAVAFX_APPLICATION) ? program.find(Launchers.JAVAFX_APPLICATION) : null;
        int release = program.jdk().release();
        if (javaFx != null && javaFx.origin() == start.input() && release >= FIRST_WITHOUT_JAVAFX) {
            add(
                    start,
                    "is a JavaFX Application, which java starts only if JavaFX is a module and not merged into the jar",
                    null,
                    Phrase.of(
                            "Name a class that does not extend Application, and whose main calls Application.launch."));
        }
        // JavaFX needs no main, and a superclass that is absent may have one.
        if (javaFx != null || !type.hasKnownSuperclasses()) {
            return;
        }
        String flexible = type.isComplete() ? MainMethods.flexibleProblem(type) : null;
        String classic = MainMethods.classicProblem(type);
        if (release >= FLEXIBLE || (preview && release >= FLEXIBLE_IN_PREVIEW)) {
            addIfAny(start, classic == null ? null : flexible);
        } else if (classic != null && flexible == null && type.isComplete()) {
            add(
                    start,
                    classic + ", as " + program.jdk().origin() + " demands",
                    null,
                    Phrase.of(
                            "Its main needs Java 25, or 21 with preview features. Declare it as public static void"
                                    + " main(String[]), or name the JDK that will run it with ",
                            Option.JDK,
                            "."));
        } else {
            addIfAny(start, classic);
        }
    }

    private void addIfAny(Start start, @Nullable String problem) {
        if (problem != null) {
            add(
                    start,
                    problem,
                    null,
                    Phrase.of("Give it a public static void main(String[]), or name another class as the "
                            + start.attribute() + "."));
        }
    }

    private void add(Start start, String problem, @Nullable String error, Phrase advice) {
        Rule rule = Rule.BROKEN_MAIN_CLASS;
        problems.add(new Problem(
                rule.id(),
                rule.defaultSeverity(),
                start.className() + ", the " + start.attribute() + " of " + start.input() + ", " + problem,
                error,
                Location.ofClass(
                        start.className().replace('/', '.'), start.input().artifact()),
                null,
                Explanation.of(null, List.of(advice), false).withCertain(true)));
    }
}
