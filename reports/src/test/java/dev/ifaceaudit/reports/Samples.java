package dev.ifaceaudit.reports;

import dev.ifaceaudit.artifacts.Artifact;
import dev.ifaceaudit.findings.Coverage;
import dev.ifaceaudit.findings.Explanation;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.OwnCode;
import dev.ifaceaudit.findings.Problem;
import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.wording.Phrase;
import dev.ifaceaudit.wording.Terms;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Reports made by hand, so that these tests pin the formats and not the analysis. */
final class Samples {
    private Samples() {}

    static ScanReport report(List<Finding> findings) {
        return new ScanReport(
                17, ownCode(List.of("app.jar"), List.of(), false), new Coverage(12, 1204, 2, 7, List.of()), findings);
    }

    static OwnCode ownCode(List<String> jars, List<String> patterns, boolean guessed) {
        return new OwnCode(jars.stream().map(Samples::jar).toList(), patterns, guessed);
    }

    static Finding finding(
            String rule,
            Severity severity,
            String fingerprint,
            String message,
            String jvmError,
            Location subject,
            Location target,
            Explanation explanation) {
        return new Finding(new Problem(rule, severity, message, jvmError, subject, target, explanation), fingerprint);
    }

    static Finding at(Finding finding, Location subject, Location target) {
        return finding.with(finding.problem().at(subject, target));
    }

    static Explanation explanation(String conflictsWith, List<String> advice, List<String> chain, String lowered) {
        return new Explanation(
                jar(conflictsWith),
                advice.stream().map(Phrase::of).toList(),
                false,
                chain,
                lowered == null ? null : new Explanation.Lowering("caught", lowered),
                Explanation.Clause.NONE,
                List.of());
    }

    static Location type(String className, String jar) {
        return Location.ofClass(className, jar(jar));
    }

    static Location member(String className, String member, String descriptor, String jar) {
        return Location.ofMember(className, member, descriptor, jar(jar));
    }

    static Artifact jar(String name) {
        return name == null ? null : new Artifact(name, name, Path.of("lib", Integer.toString(name.hashCode())), null);
    }

    static String render(Format format, Report report, boolean verbose) {
        return render(format, report, new ReportOptions(false, verbose));
    }

    static String render(Format format, Report report, ReportOptions options) {
        StringWriter out = new StringWriter();
        try {
            format.write(report, options, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    /** One cause of each shape that the text knows. */
    static ScanReport mixed() {
        List<Finding> findings = new ArrayList<>();
        for (String type : List.of("Disk", "Disk$Cache")) {
            findings.add(hole(type, "flush", "(Z)V", "flush(boolean)"));
            findings.add(hole(type, "copy", "([[BLjava/lang/String;)V", "copy(byte[][], String)"));
        }
        findings.add(hole("Tape", "flush", "(Z)V", "flush(boolean)"));
        findings.add(missingMethod("Mapper", "limits", 9));
        findings.add(missingMethod("Reader", "limits", 12));
        findings.add(missingMethod("Mapper", "strict", 12));
        findings.add(missingMethod("Mapper", "lenient", 12));
        findings.add(missingMethod("Mapper", "recycle", 12));
        findings.add(missingDependency("org.log.Logger"));
        findings.add(missingDependency("org.log.spi.Provider"));
        findings.add(finding(
                "missing-field",
                Severity.NOTE,
                "f-guarded",
                "org.bind.Probe.run() reads org.core.Mode.SAFE, which does not exist",
                "NoSuchFieldError",
                member("org.bind.Probe", "run", "()V", "bind-2.0.jar"),
                member("org.core.Mode", "SAFE", "Lorg/core/Mode;", "core-1.0.jar"),
                explanation("core-1.0.jar", List.of(), List.of(), "a catch guards it")));
        return report(findings);
    }

    static Finding missingDependency(String className) {
        return finding(
                "missing-dependency",
                Severity.WARNING,
                "f-" + className,
                "com.acme.Main uses " + className + ", whose package is not on the class path",
                "NoClassDefFoundError",
                type("com.acme.Main", "app.jar").inSource("com/acme/Main.java", 3),
                type(className, null),
                explanation(null, List.of(Phrase.SUPPLY_LIBRARIES.in(Terms.COMMAND_LINE)), List.of(), null));
    }

    /** A finding in which the text stands wherever a jar can put a name. */
    static Finding named(String rule, Severity severity, String text) {
        Location place = member(text, text, "(L" + text + ";)V", text).inSource(text, 1);
        return finding(
                rule,
                severity,
                "f",
                text,
                "LinkageError",
                place,
                place,
                explanation(text, List.of(text), List.of(text), text));
    }

    static Finding hole(String type, String method, String descriptor, String shown) {
        return finding(
                "unimplemented-method",
                Severity.ERROR,
                "f-" + type + "-" + method,
                "com.acme." + type + " does not implement Store." + shown,
                "AbstractMethodError",
                type("com.acme." + type, "app.jar").inSource("com/acme/" + type.substring(0, 4) + ".java", 12),
                member("com.acme.Store", method, descriptor, "store-api-2.0.jar"),
                explanation(
                        "store-api-2.0.jar", List.of("Recompile app.jar against store-api-2.0.jar."), List.of(), null));
    }

    private static Finding missingMethod(String caller, String method, int steps) {
        List<String> chain = IntStream.range(0, steps)
                .mapToObj(step -> "org.bind.Step" + step + ".run()")
                .toList();
        return finding(
                "missing-method",
                Severity.ERROR,
                "f-" + caller + "-" + method,
                "org.bind." + caller + ".read() calls org.core.Parser." + method + "(), which does not exist",
                "NoSuchMethodError",
                member("org.bind." + caller, "read", "()V", "bind-2.0.jar")
                        .inSource("org/bind/" + caller + ".java", 40),
                member("org.core.Parser", method, "()V", "core-1.0.jar"),
                explanation("core-1.0.jar", List.of("bind-2.0.jar was built against core 2.0."), chain, null));
    }
}
