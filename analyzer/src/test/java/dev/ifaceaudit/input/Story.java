package dev.ifaceaudit.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.testdata.kit.Classes;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** An application with one hole: its Disk was built before the library's Store gained a method. */
final class Story {
    static final Classes OLD_API = Classes.compile(
            List.of("--release", "8"),
            List.of(),
            "package lib; public interface Store { static void use(Store store) {} }");
    static final Classes NEW_API = Classes.compile(
            List.of("--release", "8"),
            List.of(),
            "package lib; public interface Store { void flush(); static void use(Store store) { store.flush(); } }");
    static final Classes APP = Classes.compile(List.of("--release", "8"), List.of(OLD_API), """
            package com.acme;
            public class Disk implements lib.Store {
                public static void main(String[] args) { lib.Store.use(new Disk()); }
            }""");
    static final Classes PLAIN =
            Classes.compile(List.of("--release", "8"), List.of(), "package org.other; public class Plain {}");
    static final String MAIN = "com.acme.Disk";
    static final String HOLE = "error unimplemented-method com.acme.Disk";

    private Story() {}

    /** Requires the hole, and nothing else worse than a note, between the two named origins. */
    static void assertHole(Audit audit, String subjectOrigin, String targetOrigin) {
        assertThat(audit.findings())
                .filteredOn(finding -> finding.severity() != Severity.NOTE)
                .extracting(
                        Finding::rule,
                        finding -> finding.subject().origin(),
                        finding -> finding.target().origin())
                .containsExactly(tuple("unimplemented-method", subjectOrigin, targetOrigin));
    }

    static byte[] concat(String head, byte[] rest) {
        byte[] first = head.getBytes(StandardCharsets.ISO_8859_1);
        return ByteBuffer.allocate(first.length + rest.length)
                .put(first)
                .put(rest)
                .array();
    }
}
