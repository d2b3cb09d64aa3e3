package dev.ifaceaudit.api;

import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.input.Deployment;
import dev.ifaceaudit.pipeline.FrontEnd;
import dev.ifaceaudit.pipeline.Pipeline;
import dev.ifaceaudit.pipeline.Settings;
import dev.ifaceaudit.pipeline.output.ReportFiles;
import dev.ifaceaudit.reports.wording.Printable;
import dev.ifaceaudit.scan.ScanRequest;
import dev.ifaceaudit.wording.Terms;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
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
 * returns. No thread outlives a call.
 */
public final class Audit {
    private final ScanRequest request;
    private final Settings settings;
    private final FrontEnd frontEnd;
    private final boolean complete;

    private record Library(Terms terms, Consumer<String> notices) implements FrontEnd {
        @Override
        public void notice(String line) {
            notices.accept(Printable.of(line));
        }
    }

    private Audit(Builder builder) {
        request = new ScanRequest(
                        List.of(), builder.classPath, builder.own, builder.jdk, builder.openedPackages, builder.threads)
                .with(new Deployment(
                        builder.provided,
                        builder.modulePath,
                        builder.addModules,
                        builder.preview,
                        builder.moduleGrants));
        complete = builder.complete;
        Path repository =
                builder.repository == null && !builder.sourceRoots.isEmpty() ? Path.of("") : builder.repository;
        settings = new Settings(
                builder.configuration, builder.baseline, repository, builder.sourceRoots, ReportFiles.Request.NONE);
        frontEnd = new Library(Terms.COMMAND_LINE, builder.notices);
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
        ScanRequest code = requestFor(atLeastOne(inputs, "input")).withComplete(complete);
        return run(pipeline -> pipeline.scan(code));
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
        return run(pipeline -> pipeline.diff(before.beside(after), after.beside(before), requestFor(consumers)));
    }

    private ScanRequest requestFor(List<Path> inputs) {
        return request.withCode(inputs, request.classPath());
    }

    private Result run(Function<Pipeline, Report> audit) {
        try {
            return new Result(audit.apply(new Pipeline(settings, frontEnd)));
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
        private List<Path> modulePath = List.of();
        private List<String> addModules = List.of();
        private List<String> moduleGrants = List.of();
        private @Nullable Path baseline;
        private @Nullable Path repository;
        private @Nullable Path configuration;
        private List<Path> sourceRoots = List.of();
        private List<Path> provided = List.of();
        private boolean complete;
        private boolean preview;
        private int threads = Runtime.getRuntime().availableProcessors();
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
         * Sets the container's or host's jars, which are in a parent class loader. A war with its container is complete.
         *
         * @param entries a jar or folder each; a folder supplies its classes and the jars at its top
         * @return this builder
         * @since 0.2.0
         */
        public Builder provided(List<Path> entries) {
            provided = List.copyOf(entries);
            return this;
        }

        /**
         * Says whether nothing else will be on the class path. If so, a package that own code lacks is an error of a scan.
         *
         * @param value by default false, though a Spring Boot jar is complete anyway
         * @return this builder
         */
        public Builder complete(boolean value) {
            complete = value;
            return this;
        }

        /**
         * Says whether the JVM's preview features are on. If not, a class that uses them cannot be loaded.
         *
         * @param value by default false
         * @return this builder
         */
        public Builder preview(boolean value) {
            preview = value;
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
         * Sets the module path. If it has entries, the inputs of a scan are on it too, and are its root modules.
         *
         * @param entries a jar, an exploded module or a folder of those each
         * @return this builder
         */
        public Builder modulePath(List<Path> entries) {
            modulePath = List.copyOf(entries);
            return this;
        }

        /**
         * Sets further root modules, as {@code --add-modules} does.
         *
         * @param names of modules, or {@code ALL-MODULE-PATH}, {@code ALL-DEFAULT} or {@code ALL-SYSTEM}
         * @return this builder
         */
        public Builder addModules(List<String> names) {
            addModules = List.copyOf(names);
            return this;
        }

        /**
         * Sets what {@code --add-exports}, {@code --add-opens} and {@code --add-reads} will grant to modules.
         *
         * @param grants each as {@code java.base/sun.nio.ch=com.acme.app}, or to read as {@code com.acme.app=java.sql}
         * @return this builder
         * @throws IllegalArgumentException if one has another form
         */
        public Builder moduleGrants(List<String> grants) {
            for (String grant : grants) {
                if (!grant.matches("[^/=\\s]+(/[^/=\\s]+)?=[^/=\\s]+")) {
                    throw new IllegalArgumentException(
                            "a grant is MODULE/PACKAGE=TARGET or MODULE=OTHER, not '" + grant + "'");
                }
            }
            moduleGrants = List.copyOf(grants);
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
         * Sets the folders in which sources are looked for first. Without a {@linkplain #repository repository}, that of
         * the working folder is then taken.
         *
         * @param folders each holds sources, at any depth
         * @return this builder
         * @since 0.2.0
         */
        public Builder sourceRoots(List<Path> folders) {
            sourceRoots = List.copyOf(folders);
            return this;
        }

        /**
         * Applies a configuration: own code, severities, ignore entries, contracts and boundaries. None is looked for
         * unasked. Each call of the audit reads the file anew, and throws an {@link IllegalArgumentException} with its
         * line if it has a mistake.
         *
         * @param file such as {@code iface-audit.yml}
         * @return this builder
         * @since 0.2.0
         */
        public Builder configuration(Path file) {
            configuration = Objects.requireNonNull(file);
            return this;
        }

        /**
         * Sets how many threads work. Results do not depend on it.
         *
         * @param count by default one for each core
         * @return this builder
         * @throws IllegalArgumentException if it is less than one
         * @since 0.2.0
         */
        public Builder threads(int count) {
            if (count < 1) {
                throw new IllegalArgumentException("threads is a number from 1 up, not " + count);
            }
            threads = count;
            return this;
        }

        /**
         * Sets who hears of what was passed over, such as an absent class path entry. By default nobody does.
         *
         * @param listener takes a line of text for each, on the thread that called the audit
         * @return this builder
         */
        public Builder notices(Consumer<String> listener) {
            notices = Objects.requireNonNull(listener);
            return this;
        }

        /** {@return an audit with the present settings, which later changes to this builder do not affect} */
        public Audit build() {
            return new Audit(this);
        }
    }
}
