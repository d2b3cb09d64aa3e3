package dev.ifaceaudit.testdata.field;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The real cases. A list of jars is a whole class path, in order, as coordinates for {@link Maven#jars}. */
public final class Cases {
    /** The system property that adds the cases which take too long for every build. */
    public static final String ALL = "field.all";

    private Cases() {}

    /** The folder of one kind of case. */
    public static Path folderOf(String kind) {
        return CaseFolder.root().resolve(kind);
    }

    public static List<Incident> incidents() {
        return CaseFolder.all("incidents").map(Incident::read).toList();
    }

    /** The incidents that have a POM. */
    public static List<Incident> projects() {
        return incidents().stream().filter(Incident::hasProject).toList();
    }

    /** Class paths with a small program that runs to its end on them. */
    public static List<Application> healthy() {
        return CaseFolder.all("healthy").map(Application::read).toList();
    }

    public static Application healthy(String name) {
        return healthy().stream()
                .filter(application -> application.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no healthy case " + name));
    }

    /** Without {@link #ALL}, only those marked {@code always}: the rest would double the download. */
    public static List<Stack> stacks() {
        return CaseFolder.all("stacks")
                .filter(folder -> Boolean.getBoolean(ALL) || Boolean.parseBoolean(folder.optionalText("always")))
                .map(Stack::read)
                .toList();
    }

    public static List<Swap> swaps() {
        return CaseFolder.all("swaps").map(Swap::read).toList();
    }

    public static List<BrokenLaw> laws() {
        return CaseFolder.all("laws").map(BrokenLaw::read).toList();
    }

    public static List<Suite> suites() {
        return CaseFolder.all("suites").map(Suite::read).toList();
    }

    /** The edits that break the {@link Service}. */
    public static List<PomEdit> serviceEdits() {
        return CaseFolder.all("service/edits").map(PomEdit::read).toList();
    }

    /** Fetches the jars of every case at once, which is much faster than case by case. */
    public static void fetchAll() {
        Maven.jars(Stream.of(
                        incidents().stream()
                                .flatMap(each ->
                                        Stream.of(each.compile(), each.broken(), each.resolved(), each.fixed())),
                        laws().stream().flatMap(law -> Stream.of(law.broken(), law.fixed())),
                        healthy().stream().map(Application::jars),
                        stacks().stream().map(stack -> stack.application().jars()),
                        swaps().stream().map(Swap::jars))
                .flatMap(lists -> lists.flatMap(List::stream))
                .toList());
    }
}
