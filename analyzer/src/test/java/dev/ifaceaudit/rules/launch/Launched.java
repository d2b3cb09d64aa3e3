package dev.ifaceaudit.rules.launch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.Jdks;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.input.Deployment;
import dev.ifaceaudit.scan.Scan;
import dev.ifaceaudit.scan.ScanRequest;
import dev.ifaceaudit.testdata.field.Finished;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One launch, scanned and also run in a JVM of its own: with {@code -jar}, or as {@code app.Main} if it has libraries. */
record Launched(Path jdk, boolean preview, Path app, List<Path> libraries) {
    static Launched of(Path app, Path... libraries) {
        return new Launched(Jdks.RUNNING, false, app, List.of(libraries));
    }

    Launched on(int release) {
        return new Launched(Jdks.homeOf(release), preview, app, libraries);
    }

    Launched withPreview() {
        return new Launched(jdk, true, app, libraries);
    }

    /** The JVM fails with these words, and the scan has one error, of this rule. */
    Finding fails(String words, String rule) {
        Finished run = run();
        assertThat(run.status()).as(run.output()).isNotZero();
        assertThat(run.output()).contains(words);
        List<Finding> errors = findings().stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .toList();
        assertThat(errors).extracting(Finding::rule).containsExactly(rule);
        Finding error = errors.get(0);
        assertThat(error.explanation().advice()).isNotEmpty();
        if (error.jvmError() != null) {
            assertThat(run.output()).contains(error.jvmError());
        }
        return error;
    }

    /** The JVM ends well, and the scan has no error. Gives the rule and excuse of each fault that was lowered. */
    List<String> works() {
        Finished run = run();
        assertThat(run.status()).as(run.output()).isZero();
        List<Finding> findings = findings();
        assertThat(findings).noneMatch(finding -> finding.severity() == Severity.ERROR);
        return findings.stream()
                .filter(finding -> finding.explanation().lowered() != null)
                .map(finding ->
                        finding.rule() + " " + finding.explanation().lowered().id())
                .toList();
    }

    List<Finding> findings() {
        ScanRequest request = new ScanRequest(List.of(app), libraries, List.of(), jdk, List.of(), 2);
        return Scan.run(request.with(new Deployment(List.of(), List.of(), List.of(), preview)), notice -> {})
                .findings();
    }

    private Finished run() {
        List<String> command = new ArrayList<>(
                List.of(jdk.resolve("bin/java").toString(), "-XX:TieredStopAtLevel=1", "-Duser.language=en"));
        if (preview) {
            command.add("--enable-preview");
        }
        String classPath = Stream.concat(Stream.of(app), libraries.stream())
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        command.addAll(libraries.isEmpty() ? List.of("-jar", classPath) : List.of("-cp", classPath, "app.Main"));
        return Finished.run(command, app.getParent());
    }
}
