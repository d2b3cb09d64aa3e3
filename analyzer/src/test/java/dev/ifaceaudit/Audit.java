package dev.ifaceaudit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.findings.Explanation;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.scan.Scan;
import dev.ifaceaudit.scan.ScanRequest;
import dev.ifaceaudit.testdata.kit.Classes;
import dev.ifaceaudit.testdata.kit.Jvm;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Scans classes against libraries, and asks a JVM what it makes of the same class path. */
public final class Audit {
    private final Map<String, Classes> jars = new LinkedHashMap<>();
    private final List<Path> inputs = new ArrayList<>();
    private final List<Path> libraries = new ArrayList<>();
    private final List<String> own = new ArrayList<>();
    private final List<String> opened = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();
    private Path jdk;
    private boolean complete;
    private int threads = 2;

    /** The application as {@code app.jar}, and the libraries as {@code lib.jar}, {@code lib2.jar} and so on. */
    public static Audit of(Classes app, Classes... libraries) {
        Audit audit = new Audit().input("app.jar", app);
        for (int i = 0; i < libraries.length; i++) {
            audit.library(i == 0 ? "lib.jar" : "lib" + (i + 1) + ".jar", libraries[i]);
        }
        return audit;
    }

    /** Inputs that are already on disk, by absolute paths. */
    public static Audit of(Path... files) {
        Audit audit = new Audit();
        audit.inputs.addAll(List.of(files));
        return audit;
    }

    public Audit input(String name, Classes classes) {
        jars.put(name, classes);
        inputs.add(Path.of(name));
        return this;
    }

    public Audit library(String name, Classes classes) {
        jars.put(name, classes);
        return library(Path.of(name));
    }

    public Audit library(Path file) {
        libraries.add(file);
        return this;
    }

    public Audit own(String... patterns) {
        own.addAll(List.of(patterns));
        return this;
    }

    public Audit opening(String modulePackage) {
        opened.add(modulePackage);
        return this;
    }

    public Audit jdk(Path home) {
        jdk = home;
        return this;
    }

    public Audit complete() {
        complete = true;
        return this;
    }

    public Audit threads(int count) {
        threads = count;
        return this;
    }

    public ScanReport report() {
        notices.clear();
        return onDisk(request -> Scan.run(request, notices::add));
    }

    /** The findings of the linkage rules, worst first. */
    public List<Finding> findings() {
        return report().findings().stream()
                .filter(finding -> finding.jvmError() != null
                        || finding.is(Rule.DUPLICATE_CLASS)
                        || finding.is(Rule.OPTIONAL_DEPENDENCY))
                .toList();
    }

    /** The one finding of the linkage rules that there must be. */
    public Finding only() {
        List<Finding> findings = findings();
        assertThat(findings).hasSize(1);
        return findings.get(0);
    }

    /** Each finding of the linkage rules as {@code SEVERITY RULE SUBJECT-CLASS}. */
    public List<String> verdicts() {
        return findings().stream()
                .map(finding -> finding.severity().id() + " " + finding.rule() + " "
                        + finding.subject().className())
                .toList();
    }

    /** The same, where that excuse must have lowered every finding but the errors. */
    public List<String> verdicts(String excuse) {
        assertThat(findings())
                .allSatisfy(finding -> assertThat(
                                Optional.ofNullable(finding.explanation().lowered())
                                        .map(Explanation.Lowering::id)
                                        .orElse(null))
                        .isEqualTo(finding.severity() == Severity.ERROR ? null : excuse));
        return verdicts();
    }

    /** What a scan says that it passed over. */
    public List<String> notices() {
        report();
        return List.copyOf(notices);
    }

    /** What the running JVM does with a main class: {@link Jvm#OK}, or the simple name of what it throws. */
    public String run(String mainClass) {
        return onDisk(request -> Jvm.run(
                mainClass,
                Stream.concat(request.inputs().stream(), request.classPath().stream())
                        .toList()));
    }

    /** Writes the jars for as long as the action takes. */
    public <T> T onDisk(Function<ScanRequest, T> action) {
        try {
            Path dir = Files.createTempDirectory("iface-audit-test");
            try {
                jars.forEach((name, classes) -> classes.jar(dir.resolve(name)));
                return action.apply(new ScanRequest(
                                inputs.stream().map(dir::resolve).toList(),
                                libraries.stream().map(dir::resolve).toList(),
                                own,
                                jdk,
                                opened,
                                threads)
                        .withComplete(complete));
            } finally {
                for (String name : jars.keySet()) {
                    Files.deleteIfExists(dir.resolve(name));
                }
                Files.delete(dir);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
