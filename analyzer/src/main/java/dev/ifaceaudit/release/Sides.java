package dev.ifaceaudit.release;

import dev.ifaceaudit.config.Configuration;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.linker.CommonGround;
import dev.ifaceaudit.linker.Definition;
import dev.ifaceaudit.release.DiffRequest.Release;
import dev.ifaceaudit.scan.ScanRequest;
import dev.ifaceaudit.scan.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Opens the two sides of a diff side by side, and keeps all that it opened until it is closed. */
final class Sides implements AutoCloseable {
    /** Something of the old side, and its counterpart. */
    record Pair<T>(T before, T after) {}

    private final DiffRequest request;
    private final Consumer<String> notices;
    private final CommonGround common = new CommonGround();
    private final Set<String> noticed = new LinkedHashSet<>();
    private final List<Workspace> opened = Collections.synchronizedList(new ArrayList<>());

    Sides(DiffRequest request, Consumer<String> notices) {
        this.request = request;
        this.notices = notices;
    }

    Pair<Workspace> openReleases() {
        return openBoth(
                new Pair<>(
                        requestFor(request.before(), request.after()), requestFor(request.after(), request.before())),
                (side, lines) -> Workspace.open(side, lines, common, UnaryOperator.identity()));
    }

    /** The consumers as own code, once with each release and its class path as their libraries. */
    Pair<Workspace> openConsumers(Pair<Workspace> releases) {
        Set<String> released = new HashSet<>();
        for (Workspace release : List.of(releases.before(), releases.after())) {
            release.program().definitions().stream()
                    .filter(Definition::own)
                    .forEach(definition -> released.add(definition.name()));
        }
        return openBoth(
                new Pair<>(
                        consumersOf(request.before(), releases.before(), released),
                        consumersOf(request.after(), releases.after(), released)),
                Function::apply);
    }

    private Function<Consumer<String>, Workspace> consumersOf(Release side, Workspace release, Set<String> released) {
        ScanRequest consumers = request.common().withCode(request.consumers(), side.consumerClassPath());
        return lines -> Workspace.open(
                consumers,
                lines,
                common,
                brought -> upgraded(brought, release.program().origins(), released));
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
        ScanRequest both = request.common();
        List<Path> classPath = new ArrayList<>(release.classPath());
        classPath.addAll(both.classPath());
        // With -cp 'lib/*' the old jar is easily among the libraries, and would supply what the new one has lost.
        classPath.removeIf(entry -> other.inputs().stream().anyMatch(input -> isCopy(entry, input)));
        ScanRequest side = both.withCode(release.inputs(), classPath);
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

    /** Notices are passed on afterwards, each once, so that their order does not depend on the threads. */
    private <T> Pair<Workspace> openBoth(Pair<T> sides, BiFunction<T, Consumer<String>, Workspace> opener) {
        List<List<String>> lines = List.of(new ArrayList<>(), new ArrayList<>());
        try {
            List<Workspace> both = common.workers(request.common().threads()).map(List.of(0, 1), side -> {
                List<String> own = Collections.synchronizedList(lines.get(side));
                Workspace workspace = opener.apply(side == 0 ? sides.before() : sides.after(), own::add);
                opened.add(workspace);
                return workspace;
            });
            return new Pair<>(both.get(0), both.get(1));
        } finally {
            lines.stream().flatMap(List::stream).filter(noticed::add).forEach(notices);
        }
    }

    @Override
    public void close() {
        opened.forEach(Workspace::close);
    }
}
