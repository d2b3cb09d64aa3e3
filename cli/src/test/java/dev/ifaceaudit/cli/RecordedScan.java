package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.kit.Classes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A program with three clauses, whose records a test writes in the agent's place. */
final class RecordedScan {
    static final Classes LIBRARY = Classes.compile("""
            package org.lib;
            public class Bytes extends java.io.InputStream { public int read() { return -2; } }
            """);
    static final Classes APP = Classes.compile(
            "package com.acme; public interface Counter { int less(int amount); }",
            """
            package com.acme;
            public class Stock implements Counter {
                public int less(int amount) {
                    return 5 - amount;
                }
                static Counter none() {
                    return amount -> -1;
                }
            }
            """,
            "package com.acme; public class Shelf extends Stock {}");

    private static final String CONTRACT = """
            contracts:
              counter:
                applies-to: {subtype-of: com.acme.Counter}
                methods:
                  int less(int amount):
                    requires: [amount > 0]
                    ensures:
                      - result >= 0
                      - result != 3
            """;

    final Path folder;
    final Path agent;
    final Path classes;

    RecordedScan(Path folder) throws IOException {
        this.folder = folder;
        agent = folder.resolve("agent");
        classes = APP.folder(folder.resolve("target/classes"));
        LIBRARY.jar(folder.resolve("lib.jar"));
        configure("");
        assertThat(prepare().status()).isZero();
    }

    void configure(String more) throws IOException {
        Files.writeString(folder.resolve("iface-audit.yml"), CONTRACT + more);
    }

    Run prepare(Object... options) {
        return run(List.of("agent", agent), options);
    }

    Run scan(Object... options) {
        return run(List.of("scan", "--observed", agent), options);
    }

    Run scanWithoutRecords(Object... options) {
        return run(List.of("scan"), options);
    }

    /** Each finding as the values at some JSON pointers. */
    List<String> findings(String... pointers) {
        return valuesOf(scan("-f", "json"), pointers);
    }

    static List<String> valuesOf(Run run, String... pointers) {
        return run.json()
                .required("findings")
                .valueStream()
                .map(finding -> Stream.of(pointers)
                        .map(pointer -> finding.at(pointer).asText())
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    Properties plan() throws IOException {
        Properties plan = new Properties();
        try (InputStream in = Files.newInputStream(agent.resolve("plan.properties"))) {
            plan.load(in);
        }
        return plan;
    }

    String header() throws IOException {
        return "kind=header&format=1&plan=" + plan().getProperty("id") + "&java=17\n";
    }

    /** The record of a JVM that ran own code and every clause. */
    void record(String name, String... lines) throws IOException {
        write(
                name,
                header() + "kind=own\nkind=ran&clause=0\nkind=ran&clause=1\nkind=ran&clause=2\n"
                        + Stream.of(lines).map(line -> line + "\n").collect(Collectors.joining()));
    }

    void write(String name, String text) throws IOException {
        Files.writeString(agent.resolve("records").resolve(name + ".log"), text);
    }

    /** A breach of the postcondition of that number, 1 or 2. */
    static String postcondition(int clause, String className) {
        return "kind=breach&rule=postcondition-violation&class=" + className + "&method=less&descriptor=(I)I"
                + "&type=com.acme.Counter&called=less&calledDescriptor=(I)I&clause=" + clause;
    }

    static String signedByte(String className) {
        return "kind=breach&rule=stream-protocol&class=" + className + "&method=read&descriptor=()I"
                + "&type=java.io.InputStream&called=read&calledDescriptor=()I&law=read()+returns+-1+to+255";
    }

    private Run run(List<Object> command, Object... options) {
        List<Object> common =
                List.of(classes, "-cp", folder.resolve("lib.jar"), "--config", folder.resolve("iface-audit.yml"));
        return Run.of(Stream.of(command, common, List.of(options))
                .flatMap(List::stream)
                .toArray());
    }
}
