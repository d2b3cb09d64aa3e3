package dev.ifaceaudit.api;

import dev.ifaceaudit.baseline.Baseline;
import dev.ifaceaudit.config.Configuration;
import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.release.DiffRequest;
import dev.ifaceaudit.release.ReleaseDiff;
import dev.ifaceaudit.reports.json.ReportReader;
import dev.ifaceaudit.reports.wording.Printable;
import dev.ifaceaudit.scan.Scan;
import dev.ifaceaudit.scan.ScanRequest;
import dev.ifaceaudit.sources.Locator;
import dev.ifaceaudit.sources.RunFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Scans code, and compares releases.
 *
 * <pre>{@code
 * Result result = Audit.builder().classPath(libraries).build().scan(List.of(Path.of("app.jar")));
 * boolean broken = result.failsAt(Severity.ERROR);
 * }</pre>
 *
 * <p>An audit is immutable, and threads may share one. Each call reads its files anew, and closes them before it
 * returns. The built-in rules apply at their default severities: {@code iface-audit.yml} is not read.
 */
public final class Audit {
    private final List<Path> classPath;
    private final List<String> own;
    private final @Nullable Path jdk;
    private final List<String> openedPackages;
    private final @Nullable Path baseline;
    private final @Nullable Path repository;
    private final Consumer<String> notices;

    private Audit(Builder builder) {
        classPath = builder.classPath;
        own = builder.own;
        jdk = builder.jdk;
        openedPackages = builder.openedPackages;
        baseline = builder.baseline;
        repository = builder.repository;
        notices = builder.notices;
    }

    /** {@return a builder with no libraries and no baseline, for the JDK that runs this code} */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Audits code against the class path and the JDK.
     *
     * @param inputs jars, wars, Spring Boot jars, jmods, aars, class folders or folders of jars; at least one
     * @return the findings
     * @throws NoVerdictException if a file is absent or unreadable, or the inputs hold no class
     * @throws IllegalArgumentException if the request is wrong, as when a pattern of own code matches nothing
     */
    public Result scan(List<Path> inputs) {
        ScanRequest request = request(atLeastOne(inputs, "input"));
        return run(() -> {
            Baseline accepted = baseline == null
                    ? null
                    : new Baseline(ReportReader.read(baseline).scan().findings());
            ScanReport report = Scan.run(request, notices);
            return located(accepted == null ? report : accepted.applyTo(report, Configuration.NONE), inputs, classPath);
        });
    }

    /**
     * Compares two releases. Every break and every new finding counts towards the verdict.
     *
     * @param before the earlier release
     * @param after the later release
     * @return the changes to the API, and the findings of both releases
     * @throws NoVerdictException if a file is absent or unreadable, or a release holds no class
     * @throws IllegalArgumentException if the request is wrong
     */
    public Result diff(Release before, Release after) {
        return compare(before, after, List.of());
    }

    /**
     * Compares two releases for the code that uses them. Only what that code meets counts towards the verdict.
     *
     * @param before the earlier release
     * @param after the later release
     * @param usedBy the consumers, as {@link #scan} takes them; at least one
     * @return the changes to the API with their {@linkplain Change#uses() uses}, and the consumers' other findings
     * @throws NoVerdictException if a file is absent or unreadable, or a release or the consumers hold no class
     * @throws IllegalArgumentException if the request is wrong
     */
    public Result diff(Release before, Release after, List<Path> usedBy) {
        return compare(before, after, atLeastOne(usedBy, "consumer"));
    }

    private Result compare(Release before, Release after, List<Path> consumers) {
        DiffRequest.Release later = after.beside(before);
        return run(() -> {
            Baseline accepted = new Baseline(
                    baseline == null ? List.of() : ReportReader.read(baseline).findingsAndChanges());
            Report report = ReleaseDiff.run(
                    new DiffRequest(before.beside(after), later, request(consumers), accepted), notices);
            return located(report, join(consumers, later.inputs()), join(later.classPath(), classPath));
        });
    }

    private Report located(Report report, List<Path> inputs, List<Path> libraries) {
        if (repository == null) {
            return report;
        }
        RunFiles files = new RunFiles(repository, absolute(inputs), absolute(libraries), List.of(), null);
        return Locator.locate(report, files, notices);
    }

    /** They were read from the process's working folder, which need not be the repository. */
    private static List<Path> absolute(List<Path> files) {
        return files.stream().map(Path::toAbsolutePath).toList();
    }

    private static List<Path> join(List<Path> first, List<Path> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private ScanRequest request(List<Path> inputs) {
        int threads = Runtime.getRuntime().availableProcessors();
        return new ScanRequest(inputs, classPath, own, jdk, openedPackages, threads);
    }

    private static Result run(Supplier<Report> audit) {
        try {
            return new Result(audit.get());
        } catch (InputException e) {
            throw new NoVerdictException(String.valueOf(e.getMessage()), e);
        } catch (UsageException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    private static List<Path> atLeastOne(List<Path> files, String what) {
        if (files.isEmpty()) {
            throw new IllegalArgumentException("give at least one " + what);
        }
        return files;
    }

    /** The settings of an {@link Audit}. Each is optional, and to set one again replaces it. Not thread-safe. */
    public static final class Builder {
        private List<Path> classPath = List.of();
        private List<String> own = List.of();
        private @Nullable Path jdk;
        private List<String> openedPackages = List.of();
        private @Nullable Path baseline;
        private @Nullable Path repository;
        private Consumer<String> notices = notice -> {};

        private Builder() {}

        /**
         * Sets the libraries. The first definition of a class wins. An absent entry is passed over with a notice.
         *
         * @param entries a jar or class folder each; {@code lib/*} is not expanded
         * @return this builder
         */
        public Builder classPath(List<Path> entries) {
            classPath = List.copyOf(entries);
            return this;
        }

        /**
         * Narrows own code, as for an uber-jar. The inputs' other classes become libraries.
         *
         * @param patterns of classes, as {@code com.acme.**}, or of jars, as {@code acme-*.jar}
         * @return this builder
         */
        public Builder own(List<String> patterns) {
            own = List.copyOf(patterns);
            return this;
        }

        /**
         * Sets the JDK that will run the audited code.
         *
         * @param home the folder of a JDK 8 or newer
         * @return this builder
         */
        public Builder jdk(Path home) {
            jdk = Objects.requireNonNull(home);
            return this;
        }

        /**
         * Sets the JDK packages that {@code --add-exports} or {@code --add-opens} will grant to the class path.
         *
         * @param packages each as {@code java.base/sun.nio.ch}
         * @return this builder
         * @throws IllegalArgumentException if one has another form
         */
        public Builder openedPackages(List<String> packages) {
            for (String name : packages) {
                if (!name.matches("[^/=\\s]+/[^/=\\s]+")) {
                    throw new IllegalArgumentException(
                            "an opened package is MODULE/PACKAGE, as in java.base/sun.nio.ch, not '" + name + "'");
                }
            }
            openedPackages = List.copyOf(packages);
            return this;
        }

        /**
         * Accepts what an earlier report lists: it becomes {@link State#UNCHANGED}, and does not fail the verdict.
         *
         * @param report a file in {@link Format#JSON}, from this library or from the command
         * @return this builder
         */
        public Builder baseline(Path report) {
            baseline = Objects.requireNonNull(report);
            return this;
        }

        /**
         * Puts findings on the files and lines of a repository, as the command does when it runs there. Reports for a
         * code host need this. Without it no source file is read, and no location has a {@link Location#path() path}.
         *
         * @param folder the repository's root, or in a Git repository any folder of it
         * @return this builder
         * @throws IllegalArgumentException if it is no folder
         */
        public Builder repository(Path folder) {
            if (!Files.isDirectory(folder)) {
                throw new IllegalArgumentException(folder + ": no such folder");
            }
            repository = folder;
            return this;
        }

        /**
         * Sets who hears of what was passed over, such as an absent class path entry. By default nobody does.
         *
         * @param listener takes a line of text for each, on the thread that called the audit
         * @return this builder
         */
        public Builder notices(Consumer<String> listener) {
            Objects.requireNonNull(listener);
            notices = notice -> listener.accept(Printable.of(notice));
            return this;
        }

        /** {@return an audit with the present settings, which later changes to this builder do not affect} */
        public Audit build() {
            return new Audit(this);
        }
    }
}
