package dev.ifaceaudit.scan;

import dev.ifaceaudit.config.Configuration;
import dev.ifaceaudit.findings.DependencyChain;
import dev.ifaceaudit.input.Deployment;
import dev.ifaceaudit.input.Expansion;
import dev.ifaceaudit.linker.JarStore;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What to scan.
 *
 * @param classPath libraries, one jar or class folder an entry, with wildcards already expanded
 * @param own patterns of class names or jar names that narrow own code
 * @param jdkHome the JDK that will run the code; null for the one that runs the scan
 * @param openedPackages {@code MODULE/PACKAGE} of each JDK package that the launch exports or opens to the class path
 * @param threads how many threads may work at once
 * @param expansions the wildcards that the class path came from
 * @param chains how those of the files arrived that Maven coordinates brought
 * @param complete whether the user says that nothing else will be on the class path
 * @param cache where parsed jars are kept from one run to the next; null for nowhere
 */
public record ScanRequest(
        List<Path> inputs,
        List<Path> classPath,
        List<String> own,
        @Nullable Path jdkHome,
        List<String> openedPackages,
        int threads,
        Configuration configuration,
        List<Expansion> expansions,
        List<DependencyChain> chains,
        boolean complete,
        Deployment deployment,
        @Nullable Path cache) {

    /** A request without a configuration. */
    public ScanRequest(
            List<Path> inputs,
            List<Path> classPath,
            List<String> own,
            @Nullable Path jdkHome,
            List<String> openedPackages,
            int threads) {
        this(
                inputs,
                classPath,
                own,
                jdkHome,
                openedPackages,
                threads,
                Configuration.NONE,
                List.of(),
                List.of(),
                false,
                Deployment.PLAIN,
                null);
    }

    public ScanRequest {
        inputs = List.copyOf(inputs);
        classPath = List.copyOf(classPath);
        own = List.copyOf(own);
        openedPackages = List.copyOf(openedPackages);
    }

    public ScanRequest withCode(List<Path> otherInputs, List<Path> otherClassPath) {
        return changed(copy -> {
            copy.inputs = otherInputs;
            copy.classPath = otherClassPath;
        });
    }

    public ScanRequest withOwn(List<String> patterns) {
        return changed(copy -> copy.own = patterns);
    }

    public ScanRequest with(Configuration other) {
        return changed(copy -> copy.configuration = other);
    }

    public ScanRequest with(Deployment other) {
        return changed(copy -> copy.deployment = other);
    }

    public ScanRequest withExpansions(List<Expansion> others) {
        return changed(copy -> copy.expansions = others);
    }

    public ScanRequest withChains(List<DependencyChain> others) {
        return changed(copy -> copy.chains = others);
    }

    public ScanRequest withComplete(boolean value) {
        return changed(copy -> copy.complete = value);
    }

    public ScanRequest withCache(@Nullable Path home) {
        return changed(copy -> copy.cache = home);
    }

    /** A store for its JDK, with its threads and its cache. */
    public JarStore openStore() {
        return new JarStore(jdkHome, threads, cache);
    }

    private ScanRequest changed(Consumer<Copy> change) {
        Copy copy = new Copy();
        change.accept(copy);
        return new ScanRequest(
                copy.inputs,
                copy.classPath,
                copy.own,
                jdkHome,
                openedPackages,
                threads,
                copy.configuration,
                copy.expansions,
                copy.chains,
                copy.complete,
                copy.deployment,
                copy.cache);
    }

    /** The parts that may be replaced. */
    private final class Copy {
        List<Path> inputs = inputs();
        List<Path> classPath = classPath();
        List<String> own = own();
        Configuration configuration = configuration();
        List<Expansion> expansions = expansions();
        List<DependencyChain> chains = chains();
        boolean complete = complete();
        Deployment deployment = deployment();

        @Nullable
        Path cache = cache();
    }
}
