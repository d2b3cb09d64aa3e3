package dev.ifaceaudit.cli;

import dev.ifaceaudit.testdata.kit.Classes;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;

/**
 * An application and two releases of its library, with one text in every name that a jar can choose. The sources mark
 * the places: QC in a class's name, QM in a member's, and QT where any text is legal.
 */
record AwkwardJars(String text, Path app, Path matching, Path broken) {
    private static final Classes MATCHING = Classes.compile(
            "package api; public interface StoreQC { void closeQM(); default void sizeQM() {} }",
            "package api; public class PoolQC { public static final String QM = \"QT\"; public int QMs; public void QM() {} }",
            "package api; public class GoneQC {}",
            "package QC; public class AbsentQC {}",
            "package api; public @interface TagQC { String value() default \"QT\"; }");
    private static final Classes BROKEN = Classes.compile(
            "package api; public interface StoreQC { void closeQM(); void flushQM(PoolQC pool); }",
            "package api; public class PoolQC { public static final String QM = \"QT too\"; }",
            "package api; public @interface TagQC { String value(); }");
    private static final Classes APP = Classes.compile(List.of(MATCHING), """
            package app;
            @api.TagQC("QT")
            public class DiskQC implements api.StoreQC {
                public void closeQM() { throw new UnsupportedOperationException("QT"); }
                public boolean equals(Object other) { return false; }
                void runQM(api.PoolQC pool, api.StoreQC store) {
                    pool.QM();
                    pool.QMs++;
                    store.closeQM();
                    new api.GoneQC();
                    new QC.AbsentQC();
                }
            }
            """);

    static AwkwardJars in(Path folder, String text) {
        // A build may run in an ASCII locale, where Java can make no other file name.
        String file = text.replaceAll("[^\\x01-\\x7f]|/", "");
        Classes app = renamed(APP, text)
                .with("META-INF/services/api.Store" + className(text), "app.None" + encodable(text) + "\n")
                .with("app/Damaged" + className(text) + ".class", "no class")
                .withManifest("Class-Path: none" + encodable(text).replaceAll("[\r\n\0]", "") + ".jar");
        return new AwkwardJars(
                text,
                app.jar(folder.resolve(file + "app.jar")),
                renamed(MATCHING, text).jar(folder.resolve(file.replace(":", "") + "api-1.jar")),
                renamed(BROKEN, text).jar(folder.resolve(file.replace(":", "") + "api-2.jar")));
    }

    String store() {
        return "api.Store" + className(text);
    }

    String disk() {
        return "app.Disk" + className(text);
    }

    static String memberName(String text) {
        return text.replaceAll("[.;\\[/<>]", "");
    }

    private static String className(String text) {
        return encodable(text).replaceAll("[.;\\[/\\\\]", "");
    }

    /** Half a surrogate pair fits a class file, but not the name of a zip's entry. */
    private static String encodable(String text) {
        return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8);
    }

    private static Classes renamed(Classes classes, String text) {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        for (String path : classes.paths()) {
            ClassWriter writer = new ClassWriter(0);
            new ClassReader(classes.entry(path)) {
                @Override
                public String readUTF8(int offset, char[] buffer) {
                    String constant = super.readUTF8(offset, buffer);
                    return constant == null ? null : constant.endsWith(".java") ? text : filled(constant, text);
                }
            }.accept(writer, 0);
            entries.put(filled(path, text), writer.toByteArray());
        }
        return Classes.of(entries);
    }

    private static String filled(String marked, String text) {
        return marked.replace("QC", className(text))
                .replace("QM", memberName(text))
                .replace("QT", text);
    }
}
