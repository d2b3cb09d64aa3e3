package dev.ifaceaudit.rules.linkage;

import dev.ifaceaudit.findings.Explanation;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Problem;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.frameworks.Jakarta;
import dev.ifaceaudit.frameworks.Servlets;
import dev.ifaceaudit.input.Entry;
import dev.ifaceaudit.input.Loader;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.input.ServiceFile;
import dev.ifaceaudit.input.XmlFile;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.AnnotationInfo;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.rules.DebugInfo;
import dev.ifaceaudit.rules.Locations;
import dev.ifaceaudit.wording.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a container demands of the servlets, filters, listeners and initializers of a war. No link shows these faults. */
public final class WebRules {
    private final Program program;
    private final List<Origin> war;
    private final List<Problem> problems = new ArrayList<>();
    private final DebugInfo debug = new DebugInfo();

    /** The container's jar with the servlet API. */
    private final Origin api;

    /** The namespace of that API, and the other one, each with its slash. */
    private final String spoken;

    private final String foreign;

    private WebRules(Program program, List<Origin> war, Origin api, String spoken) {
        this.program = program;
        this.war = war;
        this.api = api;
        this.spoken = spoken;
        this.foreign = Objects.requireNonNull(Jakarta.twinOf(spoken));
    }

    /** Nothing, unless the program is a war whose container has the servlet API in one namespace. */
    public static List<Problem> check(Program program) {
        List<Origin> war = program.origins().stream()
                .filter(origin -> origin.loader().equals(Loader.WAR))
                .toList();
        List<WebRules> containers = new ArrayList<>();
        for (String namespace : war.isEmpty() ? List.<String>of() : Jakarta.NAMESPACES) {
            program.origins().stream()
                    .filter(origin -> origin.loader().tier() == Loader.Tier.PROVIDED
                            && origin.classes().containsKey(namespace + Servlets.SERVLET))
                    .findFirst()
                    .ifPresent(api -> containers.add(new WebRules(program, war, api, namespace)));
        }
        return containers.size() == 1 ? containers.get(0).check() : List.of();
    }

    private List<Problem> check() {
        boolean readsAnnotations = true;
        boolean readsFragments = true;
        for (Origin origin : war) {
            Entry file = origin.role() == Origin.Role.INPUT ? origin.resources().get(Servlets.DESCRIPTOR) : null;
            if (file != null) {
                XmlFile descriptor = XmlFile.read(origin, file);
                readsAnnotations = !descriptor.attribute("metadata-complete").equals("true");
                readsFragments = descriptor.texts("absolute-ordering").isEmpty();
                Servlets.CLASS_ELEMENTS.stream()
                        .flatMap(element -> descriptor.texts(element).stream())
                        .distinct()
                        .forEach(name -> checkListed(name, origin, Servlets.DESCRIPTOR));
            }
        }
        List<LinkedClass> own = program.classes().stream()
                .filter(type -> type.isOwn() && war.contains(type.origin()))
                .toList();
        if (readsAnnotations) {
            own.forEach(this::checkAnnotations);
        }
        for (Origin origin : war) {
            checkInitializers(origin, own);
            Entry fragment = origin.resources().get(Servlets.FRAGMENT);
            if (fragment != null && origin.role() != Origin.Role.INPUT && readsAnnotations && readsFragments) {
                // A filter that fails stops the whole war, whether or not anyone wants it.
                XmlFile.read(origin, fragment)
                        .texts(Servlets.FILTER_CLASS)
                        .forEach(name -> checkListed(name, origin, Servlets.FRAGMENT));
            }
        }
        return problems;
    }

    private void checkListed(String binaryName, Origin origin, String file) {
        String name = Names.internal(binaryName);
        LinkedClass type = program.find(name);
        if (type != null) {
            String supertype = supertypeIn(foreign, type);
            if (supertype != null && supertypeIn(spoken, type) == null) {
                mismatch(type, supertype, ", named in " + file + ", is a ", "it never runs");
            }
        } else if (program.isAbsent(name) && api.loader().equals(Loader.PROVIDED) && name.matches("[^\\s{]+")) {
            problems.add(new Problem(
                    Rule.MISSING_CLASS.id(),
                    Rule.MISSING_CLASS.defaultSeverity(),
                    file + " names " + binaryName + ", which neither the war nor the container has",
                    ClassNotFoundException.class.getSimpleName(),
                    Location.ofClass(binaryName, origin.artifact()).inSource(file, null),
                    Location.ofClass(binaryName, null),
                    Explanation.of(
                            null,
                            List.of(Phrase.of("Correct the name in " + file + ", or add the jar that has that class.")),
                            origin.role() != Origin.Role.INPUT)));
        }
    }

    private void checkAnnotations(LinkedClass type) {
        for (String component : Servlets.COMPONENTS) {
            AnnotationInfo unseen = annotationOn(type, foreign + component);
            if (unseen != null && !hasTwin(type, unseen, spoken + component)) {
                mismatch(type, unseen.type(), " is annotated with ", "it is never registered, and never called");
            }
        }
    }

    /** A war may be made for both kinds of container, with a class for each at one address. */
    private boolean hasTwin(LinkedClass type, AnnotationInfo unseen, String twin) {
        return program.classes().stream().anyMatch(other -> {
            AnnotationInfo seen = other.isOwn() ? annotationOn(other, twin) : null;
            return seen != null && (other == type || seen.texts().equals(unseen.texts()));
        });
    }

    /** Libraries carry initializers that nobody needs, so one of those counts only if it would have been given own code. */
    private void checkInitializers(Origin origin, List<LinkedClass> own) {
        String service = Names.binary(foreign + Servlets.INITIALIZER);
        if (!origin.resources().containsKey(ServiceFile.FOLDER + service)
                || origin.resources().containsKey(ServiceFile.FOLDER + Names.binary(spoken + Servlets.INITIALIZER))) {
            return;
        }
        List<LinkedClass> initializers = ServiceFile.in(origin).stream()
                .filter(file -> file.service().equals(service))
                .flatMap(file -> file.lines().stream())
                .flatMap(line -> Stream.ofNullable(program.find(Names.internal(line.provider()))))
                .toList();
        for (LinkedClass initializer : initializers) {
            if (initializer.isOwn()) {
                mismatch(initializer, foreign + Servlets.INITIALIZER, " is listed as a ", "it never runs");
                continue;
            }
            AnnotationInfo handles = annotationOn(initializer, foreign + Servlets.HANDLES_TYPES);
            if (handles == null) {
                continue;
            }
            for (LinkedClass type : own) {
                if (type.info().isConcrete()
                        && handles.classValues().stream()
                                .anyMatch(
                                        handled -> type.isSubtypeOf(handled) || annotationOn(type, handled) != null)) {
                    String relation = " is started by " + initializer + " of " + origin + ", a ";
                    mismatch(type, foreign + Servlets.INITIALIZER, relation, "neither of them runs");
                }
            }
        }
    }

    private static @Nullable AnnotationInfo annotationOn(LinkedClass type, String name) {
        return type.info().annotations().stream()
                .filter(annotation -> annotation.type().equals(name))
                .findFirst()
                .orElse(null);
    }

    /** The nearest supertype from the servlet API of a namespace, whether or not that API is there. */
    private static @Nullable String supertypeIn(String namespace, LinkedClass type) {
        return type.hierarchy().stream()
                .flatMap(each ->
                        Stream.concat(Stream.ofNullable(each.info().superName()), each.info().interfaces().stream()))
                .filter(name -> name.startsWith(namespace + Servlets.API))
                .findFirst()
                .orElse(null);
    }

    private void mismatch(LinkedClass type, String target, String relation, String effect) {
        String theirs = packageOf(spoken);
        String ours = packageOf(foreign);
        problems.add(new Problem(
                Rule.JAVAX_JAKARTA_MISMATCH,
                type + relation + Names.binary(target) + ", but the container knows only " + theirs + ", so " + effect,
                type.isOwn() ? debug.declarationOf(type) : Locations.of(type),
                Location.ofClass(Names.binary(target), null),
                Explanation.of(
                        api.artifact(),
                        List.of(Phrase.of("The war is built for " + ours + " and the container for " + theirs
                                + ": move the war and its libraries to " + theirs + ", or deploy it to a container for "
                                + ours + ", such as " + Servlets.containerFor(foreign) + ". A copy of " + ours
                                + " in the war does not help.")),
                        !type.isOwn())));
    }

    private static String packageOf(String namespace) {
        return Names.binary(Names.packageOf(namespace + Servlets.SERVLET));
    }
}
