package dev.ifaceaudit.scan;

import dev.ifaceaudit.config.Configuration;
import dev.ifaceaudit.config.Setting;
import dev.ifaceaudit.input.Archives;
import dev.ifaceaudit.input.ClassPathReader;
import dev.ifaceaudit.input.Jdk;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.input.Ownership;
import dev.ifaceaudit.linker.CommonGround;
import dev.ifaceaudit.linker.Linker;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.linker.ProgramReader;
import dev.ifaceaudit.rules.Semantics;
import dev.ifaceaudit.work.Workers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** A request's inputs, class path and JDK, read and linked. Class files can be read again until it is closed. */
public final class Workspace implements AutoCloseable {
    private final Archives archives;
    private final Semantics semantics;
    private final Workers workers;
    private final Configuration configuration;

    private Workspace(Archives archives, Linker linker, Workers workers, Configuration configuration) {
        this.archives = archives;
        this.semantics = Semantics.of(linker);
        this.workers = workers;
        this.configuration = configuration;
    }

    /**
     * Reads what a request names. Each notice is a line about something that was passed over.
     *
     * @throws InputException if there can be no verdict
     * @throws UsageException if the request is wrong
     */
    public static Workspace open(ScanRequest request, Consumer<String> notices) {
        return open(request, notices, new CommonGround(), UnaryOperator.identity());
    }

    /** The same for one of several. The class path may be changed after its files are opened and before its classes are read. */
    public static Workspace open(
            ScanRequest request, Consumer<String> notices, CommonGround common, UnaryOperator<List<Origin>> change) {
        Workers workers = common.workers(request.threads());
        Archives archives = new Archives();
        Jdk jdk = null;
        try {
            jdk = Jdk.open(request.jdkHome(), archives);
            List<Origin> origins = change.apply(ClassPathReader.read(
                    request.inputs(), request.classPath(), jdk.release(), archives, workers, notices));
            boolean narrowed =
                    !request.own().isEmpty() || !request.configuration().own().isEmpty();
            InputChecks.requireClassFiles(request.inputs(), origins, narrowed);
            Program program =
                    new ProgramReader(jdk, common, workers, notices).read(origins, ownership(origins, request));
            InputChecks.requireOwnClasses(request.inputs(), program);
            return new Workspace(
                    archives, Linker.of(program, request.openedPackages()), workers, request.configuration());
        } catch (RuntimeException | Error e) {
            archives.close();
            if (jdk != null) {
                jdk.close();
            }
            throw e;
        }
    }

    private static Ownership ownership(List<Origin> origins, ScanRequest request) {
        if (!request.own().isEmpty()) {
            return Ownership.of(origins, request.own());
        }
        Map<String, String> places = new LinkedHashMap<>();
        for (Setting pattern : request.configuration().own()) {
            places.put(pattern.text(), pattern.place() + ": own");
        }
        return Ownership.of(origins, List.copyOf(places.keySet()), places);
    }

    public Configuration configuration() {
        return configuration;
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

    public Workers workers() {
        return workers;
    }

    @Override
    public void close() {
        archives.close();
        program().jdk().close();
    }
}
