package dev.ifaceaudit.clauses;

import dev.ifaceaudit.contracts.Ensures;
import dev.ifaceaudit.contracts.Invariant;
import dev.ifaceaudit.contracts.Requires;
import dev.ifaceaudit.testdata.kit.Classes;
import jakarta.validation.Payload;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** The annotations that the tests' sources use. The audit is never given them. */
final class Libraries {
    private static final List<Classes> ALL = List.of(load(), Classes.compile("""
            package org.jetbrains.annotations;
            @java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE)
            public @interface Range { long from(); long to(); }""", """
            package other; public @interface Requires { String[] value(); }""", """
            package other; public @interface Nonnull { enum When { ALWAYS, MAYBE } When when() default When.ALWAYS; }"""));

    private Libraries() {}

    /** Of the package {@code a}, with every import on its first line. */
    static String source(String body) {
        return "package a; import dev.ifaceaudit.contracts.*; import jakarta.validation.constraints.*; import java.util.*;"
                + " import java.math.*; import java.time.*; import org.jspecify.annotations.*; import org.jetbrains.annotations.*;\n"
                + body;
    }

    static Classes compile(List<String> options, String... bodies) {
        return Classes.compile(
                options, ALL, List.of(bodies).stream().map(Libraries::source).toArray(String[]::new));
    }

    private static Classes load() {
        Map<String, byte[]> entries = new HashMap<>();
        try (ZipFile jar = new ZipFile(Path.of(Payload.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toFile())) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().startsWith("jakarta/") && !entry.isDirectory()) {
                    entries.put(entry.getName(), jar.getInputStream(entry).readAllBytes());
                }
            }
            for (Class<?> type :
                    List.of(Requires.class, Ensures.class, Invariant.class, NullMarked.class, Nullable.class)) {
                String path = type.getName().replace('.', '/') + ".class";
                try (InputStream in = type.getResourceAsStream("/" + path)) {
                    entries.put(path, in.readAllBytes());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
        return Classes.of(entries);
    }
}
