package dev.ifaceaudit.scan;

import dev.ifaceaudit.config.Configuration;
import dev.ifaceaudit.findings.DependencyChain;
import dev.ifaceaudit.input.Deployment;
import dev.ifaceaudit.input.Expansion;
import java.nio.file.Path;
import java.util.List;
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
        Deployment deployment) {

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
                Deployment.PLAIN);
    }

    public ScanRequest {
        inputs = List.copyOf(inputs);
        classPath = List.copyOf(classPath);
        own = List.copyOf(own);
        openedPackages = List.copyOf(openedPackages);
    }

    public ScanRequest withCode(List<Path> otherInputs, List<Path> otherClassPath) {
        return new ScanRequest(
                otherInputs,
                otherClassPath,
                own,
                jdkHome,
                openedPackages,
                threads,
                configuration,
                expansions,
                chains,
                complete,
                deployment);
    }

    public ScanRequest withOwn(List<String> patterns) {
        return new ScanRequest(
                inputs,
                classPath,
                patterns,
                jdkHome,
                openedPackages,
                threads,
                configuration,
                expansions,
                chains,
                complete,
                deployment);
    }

    public ScanRequest with(Configuration other) {
        return new ScanRequest(
                inputs,
                classPath,
                own,
                jdkHome,
                openedPackages,
                threads,
                other,
                expansions,
                chains,
                complete,
                deployment);
    }

    public ScanRequest withExpansions(List<Expansion> others) {
        return new ScanRequest(
                inputs,
                classPath,
                own,
                jdkHome,
                openedPackages,
                threads,
                configuration,
                others,
                chains,
                complete,
                deployment);
    }

    public ScanRequest withChains(List<DependencyChain> others) {
        return new ScanRequest(
                inputs,
                classPath,
                own,
                jdkHome,
                openedPackages,
                threads,
                configuration,
                expansions,
                others,
                complete,
                deployment);
    }

    public ScanRequest withComplete(boolean value) {
        return new ScanRequest(
                inputs,
                classPath,
                own,
                jdkHome,
                openedPackages,
                threads,
                configuration,
                expansions,
                chains,
                value,
                deployment);
    }

    public ScanRequest with(Deployment other) {
        return new ScanRequest(
                inputs,
                classPath,
                own,
                jdkHome,
                openedPackages,
                threads,
                configuration,
                expansions,
                chains,
                complete,
                other);
    }
}
