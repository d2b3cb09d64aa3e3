package dev.ifaceaudit.reach;

import dev.ifaceaudit.bytecode.flow.ServiceLoads;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.input.ServiceFile;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Linker;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.model.Use;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the code that looks a service up: a method that names it, with something nearby that reads service files. */
public final class ServiceLookups {
    /** How many calls may lie between the literal of a service and the reader that it is handed to. */
    private static final int HOPS = 2;

    private static final Set<String> TYPE_CHECKS = Set.of("asSubclass", "cast", "isAssignableFrom", "isInstance");
    private static final Set<String> RESOURCE_LOOKUPS = Set.of(
            "getResource",
            "getResources",
            "getResourceAsStream",
            "getSystemResource",
            "getSystemResources",
            "getSystemResourceAsStream");

    private final Linker linker;
    private @Nullable Map<LinkedClass, List<String>> resourceReaders;
    private @Nullable Map<String, List<Member>> byNamedClass;

    ServiceLookups(Linker linker) {
        this.linker = linker;
    }

    /**
     * Whether a library reads the files of this service, or of a type above it, by rules of its own, and nothing hands
     * it to a ServiceLoader. Dropwizard lists its configuration types that way.
     */
    public boolean hasOnlyOtherReaders(LinkedClass service) {
        return isLeftToOthers(service)
                && service.hierarchy().stream()
                        .filter(type -> !type.isJdk())
                        .flatMap(type -> methodsNaming(type.name()).stream())
                        .anyMatch(this::leadsToOtherReader);
    }

    /**
     * Whether a framework reads the file of this service as a plain list of classes: it spells out the file's path,
     * and holds no entry to the service's type.
     */
    public boolean isReadAsListOfClasses(LinkedClass service) {
        List<LinkedClass> readers = isLeftToOthers(service) ? readersOf(service) : List.of();
        return !readers.isEmpty()
                && (service.info().has(Flags.ANNOTATION)
                        || readers.stream().noneMatch(type -> has(type, reference -> checksType(reference, service))));
    }

    /** Whether neither the JDK nor any code of the class path is known to read the file of this service. */
    public boolean hasNoKnownReader(LinkedClass service) {
        return isLeftToOthers(service) && readersOf(service).isEmpty();
    }

    private boolean isLeftToOthers(LinkedClass service) {
        return !service.isJdk() && byServiceLoader(service.name()).isEmpty();
    }

    /** The classes that have the file's whole path, or that put it together from the folder and the service's name. */
    private List<LinkedClass> readersOf(LinkedClass service) {
        List<LinkedClass> readers = new ArrayList<>();
        for (Member start : methodsNaming(service.name())) {
            List<LinkedClass> nearby = near(start).stream()
                    .map(Member::owner)
                    .distinct()
                    .filter(type -> !servicePathsIn(type).isEmpty())
                    .toList();
            if (!nearby.isEmpty()) {
                readers.addAll(nearby);
                readers.add(start.owner());
            }
        }
        String path = ServiceFile.FOLDER + service;
        resourceReaders().forEach((type, paths) -> {
            if (paths.stream().anyMatch(text -> text.endsWith(path))) {
                readers.add(type);
            }
        });
        return readers;
    }

    private List<String> servicePathsIn(LinkedClass type) {
        return resourceReaders().getOrDefault(type, List.of());
    }

    /** The classes that open resources, each with its strings that have the folder of service files in them. */
    private Map<LinkedClass, List<String>> resourceReaders() {
        if (resourceReaders == null) {
            resourceReaders = new HashMap<>();
            for (Member method : Users.of(linker.program(), ServiceLookups::opensResource)) {
                resourceReaders.computeIfAbsent(
                        method.owner(),
                        type -> type.readAgain().strings().stream()
                                .filter(text -> (text + "/").contains(ServiceFile.FOLDER))
                                .toList());
            }
        }
        return resourceReaders;
    }

    private static boolean has(LinkedClass type, Predicate<Reference> wanted) {
        return type.info().methods().allCode().references().stream().anyMatch(wanted);
    }

    private static boolean checksType(Reference reference, LinkedClass service) {
        return reference.use().isCall()
                ? reference.owner().equals("java/lang/Class")
                        && TYPE_CHECKS.contains(reference.member().name())
                : reference.use() == Use.TYPE && reference.owner().equals(service.name());
    }

    private static boolean opensResource(Reference reference) {
        return reference.use().isCall()
                && RESOURCE_LOOKUPS.contains(reference.member().name());
    }

    /** The methods that name a service and hand it to a ServiceLoader, reached or not. */
    List<Member> byServiceLoader(String service) {
        return methodsNaming(service).stream()
                .filter(method -> contain(near(method), ServiceLoads::isCall))
                .toList();
    }

    private List<Member> methodsNaming(String className) {
        if (byNamedClass == null) {
            byNamedClass = listedServices();
            for (Member method : Users.namingClasses(linker.program())) {
                index(method, byNamedClass);
            }
        }
        return byNamedClass.getOrDefault(className, List.of());
    }

    /** An empty list for each type that has a service file, and for its supertypes. No others are asked about. */
    private Map<String, List<Member>> listedServices() {
        Map<String, List<Member>> index = new HashMap<>();
        for (Origin origin : linker.program().origins()) {
            for (ServiceFile file : linker.program().modules().servicesOf(origin)) {
                LinkedClass service = linker.program().find(Names.internal(file.service()));
                if (service != null) {
                    index.put(service.name(), new ArrayList<>());
                    service.supertypes().forEach(type -> index.put(type.name(), new ArrayList<>()));
                }
            }
        }
        return index;
    }

    private static void index(Member method, Map<String, List<Member>> index) {
        for (Reference reference : method.method().body().references()) {
            List<Member> methods = method.owner().namesClass(reference) ? index.get(reference.owner()) : null;
            if (methods != null) {
                methods.add(method);
            }
        }
    }

    /** A reader of a library's own takes more steps than a call of ServiceLoader, so whole classes count. */
    private boolean leadsToOtherReader(Member start) {
        List<Member> methods = near(start).stream()
                .map(Member::owner)
                .distinct()
                .flatMap(type -> type.info().methods().stream().map(method -> new Member(type, method)))
                .toList();
        return contain(methods, ServiceLookups::listsResources) && !contain(methods, ServiceLoads::isCall);
    }

    private Set<Member> near(Member start) {
        Set<Member> near = new HashSet<>(List.of(start));
        for (int hop = 0; hop < HOPS; hop++) {
            for (Member method : List.copyOf(near)) {
                for (Reference reference : method.method().body().references()) {
                    Member callee =
                            reference.use().isCall() ? linker.resolver().memberOf(method.owner(), reference) : null;
                    if (callee != null) {
                        near.add(callee);
                    }
                }
            }
        }
        // The literal may also wait in a field for another method of its class.
        start.owner().info().methods().forEach(method -> near.add(new Member(start.owner(), method)));
        return near;
    }

    private static boolean contain(Collection<Member> methods, Predicate<Reference> reader) {
        return methods.stream()
                .flatMap(method -> method.method().body().references().stream())
                .anyMatch(reader);
    }

    private static boolean listsResources(Reference reference) {
        return reference.use().isCall()
                && reference.owner().equals("java/lang/ClassLoader")
                && reference.member().name().equals("getResources");
    }
}
