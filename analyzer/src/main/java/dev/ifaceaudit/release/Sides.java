package dev.ifaceaudit.release;

import dev.ifaceaudit.config.Configuration;
import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.input.Deployment;
import dev.ifaceaudit.input.EmbeddedPom;
import dev.ifaceaudit.input.Launch;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.linker.Definition;
import dev.ifaceaudit.linker.JarStore;
import dev.ifaceaudit.modules.Descriptors;
import dev.ifaceaudit.modules.ModulePath;
import dev.ifaceaudit.release.DiffRequest.Client;
import dev.ifaceaudit.release.DiffRequest.Member;
import dev.ifaceaudit.release.DiffRequest.Release;
import dev.ifaceaudit.scan.ScanRequest;
import dev.ifaceaudit.scan.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Opens the programs of a diff from one store, so that a library of both sides is parsed once. */
final class Sides implements AutoCloseable {
    /** Something of the old side, and its counterpart. */
    record Pair<T>(T before, T after) {}

    private final DiffRequest request;
    private final Consumer<String> notices;
    private final JarStore store;
    private final ScanRequest common;

    Sides(DiffRequest request, Consumer<String> notices) {
        Set<String> noticed = new HashSet<>();
        this.request = request;
        this.common = withoutModulePath(request.common());
        this.notices = line -> {
            if (noticed.add(line)) {
                notices.accept(line);
            }
        };
        this.store = common.openStore();
    }

    /** Which libraries are modules follows from what each consumer requires, so all are opened as a class path. */
    private static ScanRequest withoutModulePath(ScanRequest request) {
        Deployment deployment = request.deployment();
        List<Path> libraries = new ArrayList<>();
        deployment.modulePath().forEach(entry -> libraries.addAll(ModulePath.filesOf(entry)));
        libraries.addAll(request.classPath());
        return request.withCode(request.inputs(), libraries)
                .with(deployment.withModules(List.of(), deployment.addModules(), deployment.grants()));
    }

    /** An uber-jar often keeps the descriptor of one of its libraries, and a container ignores that of a war. */
    private boolean isModularConsumer(Origin origin) {
        return origin.role() == Origin.Role.INPUT
                && Descriptors.isExplicit(origin)
                && origin.launch().host() == Launch.Host.UNKNOWN
                && origin.classes().size() == origin.whole().classes().size()
                && EmbeddedPom.in(origin).size() <= 1
                && Descriptors.find(origin, store.jdkRelease()) != null;
    }

    Pair<Workspace> openReleases() {
        return new Pair<>(
                Workspace.open(store, requestFor(request.before(), request.after()), notices),
                Workspace.open(store, requestFor(request.after(), request.before()), notices));
    }

    /** The consumers as own code, once with each release and its class path as their libraries. */
    Pair<Workspace> openConsumers(Pair<Workspace> releases) {
        Set<String> released = classesOf(releases, Definition::own);
        return new Pair<>(
                consumersOf(request.before(), releases.before(), released),
                consumersOf(request.after(), releases.after(), released));
    }

    /**
     * One of several consumers as own code. The others lend it only what neither it nor a release has, as a module does
     * to its application, so they can hide nothing that the upgrade takes away.
     *
     * @param together all consumers, which were opened without a fault
     * @return null if it has no own code
     */
    @Nullable
    Pair<Workspace> openAlone(Pair<Client> client, Pair<Workspace> releases, Pair<Workspace> together) {
        try {
            return new Pair<>(
                    alone(client.before(), releases.before(), together.before(), releases),
                    alone(client.after(), releases.after(), together.after(), releases));
        } catch (InputException e) {
            return null;
        }
    }

    private Workspace alone(Client client, Workspace release, Workspace together, Pair<Workspace> releases) {
        // Patterns and contracts may be about another consumer.
        ScanRequest one = common.withCode(client.inputs(), client.classPath())
                .withChains(
                        release == releases.before()
                                ? request.before().chains()
                                : request.after().chains())
                .with(common.configuration().withoutDeclarations().asShared());
        return Workspace.open(
                store,
                one,
                notices,
                brought -> {
                    List<Origin> origins =
                            upgraded(brought, release.program().origins(), classesOf(releases, Definition::own));
                    Set<String> known = classesOf(releases, definition -> true);
                    origins.forEach(origin -> known.addAll(origin.classes().keySet()));
                    together.program().origins().stream()
                            .map(origin -> origin.without(known).asLibrary())
                            .filter(rest -> !rest.classes().isEmpty())
                            .forEach(origins::add);
                    return origins;
                },
                this::isModularConsumer);
    }

    private static Set<String> classesOf(Pair<Workspace> releases, Predicate<Definition> test) {
        Set<String> names = new HashSet<>();
        for (Workspace release : List.of(releases.before(), releases.after())) {
            release.program().definitions().stream().filter(test).forEach(it -> names.add(it.name()));
        }
        return names;
    }

    private Workspace consumersOf(Release side, Workspace release, Set<String> released) {
        ScanRequest consumers =
                common.withCode(request.consumers(), side.consumerClassPath()).withChains(side.chains());
        return Workspace.open(
                store,
                consumers,
                notices,
                brought -> upgraded(brought, release.program().origins(), released),
                this::isModularConsumer);
    }

    /** A war, a Boot jar or an uber-jar brings its own copy of the library, which would mask both releases. */
    private static List<Origin> upgraded(List<Origin> brought, List<Origin> release, Set<String> released) {
        List<Origin> origins = new ArrayList<>();
        List<Origin> libraries = new ArrayList<>();
        for (Origin origin : brought) {
            Origin rest = origin.without(released);
            int left = rest.classes().size();
            int taken = origin.classes().size() - left;
            if (origin.role() == Origin.Role.INPUT && (left > 0 || taken == 0)) {
                origins.add(rest);
            } else if (left >= taken) {
                libraries.add(rest);
            }
        }
        release.forEach(origin -> origins.add(origin.asLibrary()));
        origins.addAll(libraries);
        return origins;
    }

    /** Where there are consumers, what the user says about own code is about them. */
    private ScanRequest requestFor(Release release, Release other) {
        ScanRequest both = common;
        List<Path> classPath = new ArrayList<>(release.classPath());
        classPath.addAll(both.classPath());
        // With -cp 'lib/*' the old jar is easily among the libraries, and would supply what the new one has lost.
        classPath.removeIf(entry -> other.inputs().stream().anyMatch(input -> isCopy(entry, input)));
        // What has nothing to be compared with is a library, or all of it would count as new.
        List<Path> uncompared = new ArrayList<>(request.uncomparedIn(release));
        if (!release.members().stream().allMatch(Member::hollow)) {
            release.members().stream().filter(Member::hollow).map(Member::file).forEach(uncompared::add);
        }
        List<Path> inputs = new ArrayList<>(release.inputs());
        inputs.removeAll(uncompared);
        if (inputs.isEmpty()) {
            throw new InputException(other.name(), "none of the artifacts of " + release.name() + " can be had of it");
        }
        classPath.addAll(0, uncompared);
        ScanRequest side = both.withCode(inputs, classPath).withChains(release.chains());
        return request.consumers().isEmpty() ? side : side.withOwn(List.of()).with(Configuration.NONE);
    }

    private static boolean isCopy(Path entry, Path release) {
        try {
            if (Files.isRegularFile(entry) && Files.isRegularFile(release)) {
                return Files.size(entry) == Files.size(release) && Files.mismatch(entry, release) < 0;
            }
            return Files.isDirectory(entry) && Files.isDirectory(release) && Files.isSameFile(entry, release);
        } catch (IOException e) {
            // Opening the two will say what is wrong with them.
            return false;
        }
    }

    @Override
    public void close() {
        store.close();
    }
}
