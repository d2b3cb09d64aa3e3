package dev.ifaceaudit.rules.contract;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.testdata.kit.Classes;
import java.util.Arrays;
import java.util.List;

/** Own code that was built against one version of a library, and is audited against another or the same. */
final class Story {
    private static final String IMPORTS = "import java.io.*; import java.util.*; import java.lang.annotation.*; ";

    private final Classes app;
    private Classes library;

    private Story(Classes app, Classes library) {
        this.app = app;
        this.library = library;
    }

    static Story of(String... app) {
        return new Story(compile(Classes.empty(), app), Classes.empty());
    }

    static Story against(Classes library, String... app) {
        return new Story(compile(library, app), library);
    }

    static Classes library(String... sources) {
        return compile(Classes.empty(), sources);
    }

    /** Puts classes in place of those of the library. */
    Story runningWith(String... sources) {
        library = library.plus(compile(library, sources));
        return this;
    }

    Audit audit() {
        return Audit.of(app, library.with("readme.txt", ""));
    }

    List<Finding> findings(Rule rule) {
        return audit().report().findings().stream()
                .filter(finding -> finding.is(rule))
                .toList();
    }

    /** Each subject as {@code Class} or {@code Class.member}. */
    List<String> subjects(Rule rule) {
        return findings(rule).stream()
                .map(Finding::subject)
                .map(subject -> subject.className() + (subject.member() == null ? "" : "." + subject.member()))
                .toList();
    }

    private static Classes compile(Classes against, String... sources) {
        String[] complete = Arrays.stream(sources)
                .map(source -> source.contains("package ") ? source : IMPORTS + source)
                .toArray(String[]::new);
        return Classes.compile(List.of("-parameters"), List.of(against), complete);
    }
}
