package dev.ifaceaudit.scan;

import dev.ifaceaudit.config.Configuration;
import dev.ifaceaudit.config.Setting;
import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.findings.OwnCode;
import dev.ifaceaudit.findings.Skipped;
import dev.ifaceaudit.input.Deployment;
import dev.ifaceaudit.input.Ear;
import dev.ifaceaudit.input.Expansion;
import dev.ifaceaudit.input.Omissions;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.input.Ownership;
import dev.ifaceaudit.input.UnreadCode;
import dev.ifaceaudit.linker.JarStore;
import dev.ifaceaudit.linker.Linker;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.linker.ProgramReader;
import dev.ifaceaudit.modules.BootLayer;
import dev.ifaceaudit.modules.ModuleGraph;
import dev.ifaceaudit.modules.ModulePath;
import dev.ifaceaudit.rules.Semantics;
import dev.ifaceaudit.wording.Option;
import dev.ifaceaudit.wording.Phrase;
import dev.ifaceaudit.work.Workers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A request's inputs, class path and JDK, read and linked. Class files can be read again until it is closed. */
public final class Workspace implements AutoCloseable {
    private final JarStore store;
    private final boolean ownsStore;
    private final Semantics semantics;
    private final ScanRequest request;
    private final List<Skipped> skipped;

    private Workspace(JarStore store, boolean ownsStore, ScanRequest request, Program program, Omissions omissions) {
        this.store = store;
        this.ownsStore = ownsStore;
        this.request = request;
        InputChecks.checkPackageRoots(request.inputs(), program, omissions);
        this.semantics = Semantics.of(Linker.of(program, request.openedPackages()));
        this.skipped = omissions.list();
    }

    /**
     * Reads what a request names, into a store of its own. Each notice is a line about something that was passed over.
     *
     * @throws InputException if there can be no verdict
     * @throws UsageException if the request is wrong
     */
    public static Workspace open(ScanRequest request, Consumer<String> notices) {
        JarStore store = request.openStore();
        try {
            return read(store, true, request, notices, UnaryOperator.identity(), origin -> false);
        } catch (RuntimeException | Error e) {
            store.close();
            throw e;
        }
    }

    /**
     * The same from a store that programs share, whose JDK and threads count in place of the request's. Such a workspace
     * holds nothing open of its own, and serves until the store is closed.
     */
    public static Workspace open(JarStore store, ScanRequest request, Consumer<String> notices) {
        return open(store, request, notices, UnaryOperator.identity());
    }

    /** The same, with a change to the class path after its files are opened and before its classes are read. */
    public static Workspace open(
            JarStore store, ScanRequest request, Consumer<String> notices, UnaryOperator<List<Origin>> change) {
        return open(store, request, notices, change, origin -> false);
    }

    /** The same without a module path, where some inputs are taken to run as modules all the same. */
    public static Workspace open(
            JarStore store,
            ScanRequest request,
            Consumer<String> notices,
            UnaryOperator<List<Origin>> change,
            Predicate<Origin> isModularInput) {
        return read(store, false, request, notices, change, isModularInput);
    }

    /** Links roots that are already open. */
    static Workspace link(
            JarStore store, ScanRequest request, List<Origin> origins, Ownership ownership, Omissions omissions) {
        if (!request.deployment().modulePath().isEmpty()) {
            throw new UsageException(
                    Phrase.of("", Option.MODULE_PATH, " takes jars and folders as inputs, and no project or ear"));
        }
        ModuleGraph modules = BootLayer.ofClassPath(origins, store.jdk(), request.deployment())
                .modules();
        return new Workspace(
                store,
                false,
                request,
                new ProgramReader(store, omissions).read(origins, ownership, modules),
                omissions);
    }

    private static Workspace read(
            JarStore store,
            boolean ownsStore,
            ScanRequest request,
            Consumer<String> notices,
            UnaryOperator<List<Origin>> change,
            Predicate<Origin> isModularInput) {
        Omissions omissions = omissionsOf(request, notices);
        Deployment deployment = request.deployment();
        ModulePath path = deployment.modulePath().isEmpty()
                ? null
                : new ModulePath(
                        request.inputs(), deployment.modulePath(), request.classPath(), store::classPath, omissions);
        List<Origin> opened = new ArrayList<>(
                path != null ? path.origins() : store.classPath(request.inputs(), request.classPath(), omissions));
        opened.addAll(store.provided(request.deployment().provided(), omissions));
        List<Origin> origins = Identities.assign(inContainer(change.apply(opened)), request.chains());
        requireReadable(request, origins, opened, omissions);
        BootLayer.Launched launched = path == null
                ? BootLayer.asBuilt(origins, isModularInput, store.jdk(), deployment)
                : BootLayer.of(path, origins, store.jdk(), deployment, omissions);
        Program program = new ProgramReader(store, omissions)
                .read(launched.origins(), ownership(launched.origins(), request), launched.modules());
        return new Workspace(store, ownsStore, request, program, omissions);
    }

    static List<Origin> inContainer(List<Origin> origins) {
        return origins.stream().anyMatch(Origin::isOfContainer)
                ? origins.stream()
                        .filter(origin -> !origin.standsInForContainer())
                        .toList()
                : origins;
    }

    static Omissions omissionsOf(ScanRequest request, Consumer<String> notices) {
        Omissions omissions = new Omissions(notices);
        request.expansions().stream()
                .filter(Expansion::isUnmatchedWildcard)
                .forEach(wildcard -> omissions.add(wildcard.text(), wildcard.problem()));
        return omissions;
    }

    static void requireReadable(ScanRequest request, List<Origin> origins, List<Origin> opened, Omissions omissions) {
        boolean narrowed =
                !request.own().isEmpty() || !request.configuration().own().isEmpty();
        InputChecks.requireClassFiles(request.inputs(), origins, narrowed);
        UnreadCode.check(Identities.assign(opened, List.of()), request.inputs(), narrowed, omissions);
    }

    List<Ear> ears() {
        return store.earsAmong(program().origins());
    }

    /** Some of its roots as a program of their own. What they pass over, this workspace has told. */
    Workspace relinked(List<Origin> origins, Ownership ownership) {
        return link(store, request, origins, ownership, new Omissions(notice -> {}));
    }

    /** The same roots, linked in another order. */
    Linker reordered(List<Origin> origins) {
        Program program = new ProgramReader(store, new Omissions(notice -> {}))
                .read(origins, program().ownership(), program().modules());
        return Linker.of(program, request.openedPackages());
    }

    static Ownership ownership(List<Origin> origins, ScanRequest request) {
        if (!request.own().isEmpty()) {
            return Ownership.of(
                    origins, request.own(), Map.of(), request.configuration().shared());
        }
        Map<String, String> places = new LinkedHashMap<>();
        for (Setting pattern : request.configuration().own()) {
            places.put(pattern.text(), pattern.place() + ": own");
        }
        return Ownership.of(
                origins,
                List.copyOf(places.keySet()),
                places,
                request.configuration().shared());
    }

    public Configuration configuration() {
        return request.configuration();
    }

    ScanRequest request() {
        return request;
    }

    public List<Skipped> skipped() {
        return skipped;
    }

    public Linker linker() {
        return semantics.linker();
    }

    public Semantics semantics() {
        return semantics;
    }

    public Program program() {
        return semantics.program();
    }

    public OwnCode ownCode() {
        return Scan.ownCode(program());
    }

    public Workers workers() {
        return store.workers();
    }

    @Override
    public void close() {
        if (ownsStore) {
            store.close();
        }
    }
}
