package dev.ifaceaudit.input;

import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.input.Origin.Role;
import dev.ifaceaudit.text.Glob;
import dev.ifaceaudit.wording.Option;
import dev.ifaceaudit.wording.Phrase;
import java.io.File;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells own code from libraries among the classes of the inputs. */
public final class Ownership {
    /** From this many jars on, the inputs are more likely a distribution than the modules of one project. */
    private static final int MANY_JARS = 5;

    /** A first package of two letters is a country's; one of these or a country is only the start of a publisher's name. */
    private static final Set<String> DOMAINS =
            Set.of("com", "org", "net", "edu", "gov", "dev", "info", "biz", "java", "javax", "jakarta");

    private final Map<Origin, Set<String>> ownClasses = new LinkedHashMap<>();
    private final List<String> patterns = new ArrayList<>();
    private boolean guessed;

    private Ownership() {}

    /**
     * Applies the user's patterns or, without any, takes the inputs and narrows each uber-jar to its own project.
     *
     * @param places where the patterns were written that the command line did not give
     * @param shared whether they may be meant for other modules
     * @throws UsageException if a pattern matches nothing
     */
    public static Ownership of(
            List<Origin> origins, List<String> patterns, Map<String, String> places, boolean shared) {
        Ownership ownership = new Ownership();
        if (patterns.isEmpty()) {
            ownership.guess(origins.stream()
                    .filter(origin -> origin.role() == Role.INPUT)
                    .toList());
        }
        List<Origin> candidates = origins.stream()
                .filter(origin -> origin.role() != Role.LIBRARY && origin.role() != Role.GENERATED)
                .toList();
        for (String pattern : patterns) {
            if (!ownership.select(candidates, pattern) && !shared) {
                String problem = " " + pattern
                        + " matches no class and no jar of the inputs; write it like com.acme.** or acme-*.jar";
                throw new UsageException(
                        places.containsKey(pattern)
                                ? Phrase.of(places.get(pattern) + problem)
                                : Phrase.of("", Option.OWN, problem));
            }
        }
        return ownership;
    }

    /** The same for views of its roots, each given with the root that it stands for. No other root is own code. */
    public Ownership forViews(Map<Origin, Origin> views) {
        Ownership copy = new Ownership();
        views.forEach((view, root) -> {
            Set<String> own = ownClasses.get(root);
            if (own != null) {
                copy.ownClasses.put(view, own);
            }
        });
        copy.patterns.addAll(patterns);
        copy.guessed = guessed;
        return copy;
    }

    public boolean hasOwnClasses(Origin origin) {
        return !origin.classes().isEmpty() && ownClasses.containsKey(origin);
    }

    public boolean isOwn(Origin origin, String className) {
        return ownClasses.getOrDefault(origin, Set.of()).contains(className);
    }

    /** Whether a class of this name would be own code, if the jar had it. */
    public boolean wouldOwn(Origin origin, String binaryName) {
        return isWhollyOwn(origin)
                || (isMixed(origin) && patterns.stream().anyMatch(pattern -> selects(ofClasses(pattern), binaryName)));
    }

    /** Whether a jar is own code throughout, its resources too. */
    public boolean isWhollyOwn(Origin origin) {
        Set<String> own = ownClasses.get(origin);
        return own != null && own.size() == origin.classes().size();
    }

    /** Whether a jar holds own code and libraries together. */
    public boolean isMixed(Origin origin) {
        return ownClasses.containsKey(origin) && !isWhollyOwn(origin);
    }

    /** The resources of own code. */
    public Map<String, Entry> resourcesOf(Origin origin) {
        if (!isMixed(origin)) {
            return isWhollyOwn(origin) ? origin.resources() : Map.of();
        }
        OwnFolders folders = new OwnFolders(origin, ownClasses.getOrDefault(origin, Set.of()));
        Map<String, Entry> resources = new LinkedHashMap<>(origin.resources());
        resources.keySet().removeIf(path -> !folders.hold(path));
        return resources;
    }

    /** What narrowed own code; empty if nothing did. */
    public List<String> patterns() {
        return List.copyOf(patterns);
    }

    /** Whether the inputs look like own code mixed with libraries, and the user did not say which is which. */
    public boolean isGuessed() {
        return guessed;
    }

    private void guess(List<Origin> inputs) {
        Set<String> namespaces = new HashSet<>();
        for (Origin input : inputs) {
            List<EmbeddedPom> poms = EmbeddedPom.in(input);
            String main = input.launch().mainClass();
            boolean isUberJar = poms.size() > 1;
            guessed |= isUberJar
                    && poms.stream().map(EmbeddedPom::groupId).distinct().count() > 1;
            if (isUberJar && input.classes().containsKey(main.replace('.', '/'))) {
                String built = QuarkusUberJar.projectOf(input, poms);
                select(List.of(input), built == null ? projectOf(main, poms) : built);
                guessed = true;
            } else {
                ownClasses.put(input, input.classes().keySet());
            }
            input.classes().keySet().stream().findFirst().ifPresent(name -> namespaces.add(namespaceOf(name)));
        }
        guessed |= inputs.size() >= MANY_JARS && namespaces.size() > 2;
    }

    /** The longest embedded group id that the main class's name starts with, else its package and below. */
    private static String projectOf(String mainClass, List<EmbeddedPom> poms) {
        String mainPackage = mainClass.substring(0, Math.max(0, mainClass.lastIndexOf('.')));
        String project = poms.stream()
                .map(EmbeddedPom::groupId)
                .filter(group -> mainClass.startsWith(group + "."))
                .max(Comparator.comparingInt(String::length))
                .orElse(mainPackage);
        return project.isEmpty() ? "*" : project + ".**";
    }

    /** The start of an internal name that by convention says who publishes it: {@code com/acme}, or {@code shop}. */
    public static String namespaceOf(String className) {
        int first = className.indexOf('/');
        int second = className.indexOf('/', first + 1);
        String top = className.substring(0, Math.max(0, first));
        return second >= 0 && (top.length() == 2 || DOMAINS.contains(top)) ? className.substring(0, second) : top;
    }

    private boolean select(List<Origin> candidates, String pattern) {
        patterns.add(pattern);
        Glob glob = ofClasses(pattern);
        // A pattern of files is matched against the end of a path.
        Glob file =
                new Glob("**/" + pattern.replace(File.separatorChar, '/').replaceAll("^(\\.{0,2}/|\\*\\*/)+|/+$", ""));
        boolean namesJars = Archives.hasArchiveName(pattern) || pattern.indexOf('-') >= 0;
        boolean any = false;
        for (Origin origin : candidates) {
            boolean whole = (namesJars && file.matchesPath(origin.path())) || pattern.equals(origin.name());
            Set<String> selected = new HashSet<>();
            for (String name : origin.classes().keySet()) {
                if (whole || selects(glob, name.replace('/', '.'))) {
                    selected.add(name);
                }
            }
            if (whole || !selected.isEmpty()) {
                ownClasses.computeIfAbsent(origin, key -> new HashSet<>()).addAll(selected);
                any = true;
            }
        }
        return any || (!namesJars && selectJars(candidates, file));
    }

    /** A pattern such as "acme*" that fits no class may still mean jars. */
    private boolean selectJars(List<Origin> candidates, Glob file) {
        List<Origin> jars = candidates.stream()
                .filter(origin -> file.matchesPath(origin.path()))
                .toList();
        jars.forEach(jar -> ownClasses.put(jar, new HashSet<>(jar.classes().keySet())));
        return !jars.isEmpty();
    }

    private static Glob ofClasses(String pattern) {
        return new Glob(pattern.replace('/', '.'));
    }

    /** A plain name takes in what lies below it: a package's subpackages, a class's nested classes. */
    private static boolean selects(Glob glob, String binaryName) {
        return glob.matches(binaryName)
                || (!glob.hasWildcard() && (binaryName.startsWith(glob + ".") || binaryName.startsWith(glob + "$")));
    }
}
