package dev.ifaceaudit.rules.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.testdata.kit.Classes;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.Attribute;
import org.objectweb.asm.ByteVector;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** Each habit of a compiler or generator stays quiet, while the same shape written in Java fires. */
class OtherCompilersTest {
    @Test
    void scalaOverloadsWithinItsOwnJar() {
        Classes classes = Story.library("""
                class Base { public void close() {} }
                class InJava extends Base { public void Close() {} }
                class InScala extends Base { public void Close() {} }""");

        assertThat(subjects(asScala(classes, "InScala"), Classes.empty(), Rule.NEAR_MISS_OVERRIDE))
                .containsExactly("InJava");
    }

    @Test
    void aParserGeneratorNamesMethodsAfterTokens() {
        Story story = Story.of("""
                class Context { public int depth() { return 0; } }
                class Generated extends Context { public Object DEPTH() { return this; } }
                class Misspelt extends Context { public int Depth() { return 1; } }""");

        assertThat(story.subjects(Rule.NEAR_MISS_OVERRIDE)).containsExactly("Misspelt.Depth");
    }

    @Test
    void scalaMakesCaseClassesSerializableUnasked() {
        Classes runtime = Story.library("package scala; public interface Product {}");
        Classes classes = Classes.compile(List.of(runtime), """
                class Base { Base(int size) {} }
                class Case extends Base implements scala.Product, java.io.Serializable { Case() { super(1); } }
                class Plain extends Base implements java.io.Serializable { Plain() { super(1); } }""");

        assertThat(subjects(asScala(asScala(classes, "Case"), "Plain"), runtime, Rule.SERIALIZATION_PROTOCOL))
                .containsExactly("Plain");
    }

    @Test
    void clojureCopiesThrowsClauses() {
        Story story = Story.against(
                        Story.library(
                                "package clojure.lang; public interface IType {}",
                                "interface Task { void run() throws Exception; }"),
                        """
                        class InClojure implements Task, clojure.lang.IType { public void run() throws Exception {} }
                        class InJava implements Task { public void run() throws Exception {} }""")
                .runningWith("interface Task { void run(); }");

        assertThat(story.subjects(Rule.UNDECLARED_EXCEPTION)).containsExactly("InJava.run");
    }

    @Test
    void aShrunkKotlinClassIsKnownByItsSourceFile() {
        Classes before = Story.library("interface Store { void add(List<? extends Number> all); }");
        Classes after = Story.library("interface Store { void add(List<Number> all); }");
        Classes classes = Classes.compile(List.of(before), """
                class InKotlin implements Store { public void add(java.util.List<? extends Number> all) {} }
                class InJava implements Store { public void add(java.util.List<? extends Number> all) {} }""");

        assertThat(subjects(withSourceFile(classes, "InKotlin", "Disk.kt"), after, Rule.GENERIC_MISMATCH))
                .containsExactly("InJava");
    }

    @Test
    void theCheckerFrameworkWritesDefaultsThatPromiseNothing() {
        Story story = Story.of("""
                @Target(ElementType.TYPE_USE) @interface NonNull {}
                @Target(ElementType.TYPE_USE) @interface UnknownKeyFor {}
                interface Store { @UnknownKeyFor @NonNull String defaulted(); @NonNull String promised(); }
                class Disk implements Store { public String defaulted() { return null; } public String promised() { return null; } }""");

        assertThat(story.subjects(Rule.NULLNESS_MISMATCH)).containsExactly("Disk.promised");
    }

    @Test
    void aFlagAlsoGuardsThroughAPrivateHelper() {
        Story story = Story.of("""
                class Cache {
                    boolean expires() { return false; }
                    void timer() { throw new UnsupportedOperationException(); }
                    private void expire() { if (expires()) timer(); }
                    public void clean() { expire(); }
                }
                class Small extends Cache {}
                class Clock {
                    void timer() { throw new UnsupportedOperationException(); }
                    private void expire() { timer(); }
                    public void clean() { expire(); }
                }
                class Watch extends Clock {}""");

        assertThat(story.subjects(Rule.PLACEHOLDER_NOT_OVERRIDDEN)).containsExactly("Watch");
    }

    private static List<String> subjects(Classes app, Classes library, Rule rule) {
        return Audit.of(app, library.with("readme.txt", "")).report().findings().stream()
                .filter(finding -> finding.is(rule))
                .map(finding -> finding.subject().className())
                .toList();
    }

    private static Classes asScala(Classes classes, String name) {
        ClassWriter writer = new ClassWriter(0);
        new ClassReader(classes.bytes(name)).accept(writer, 0);
        writer.visitAttribute(new Attribute("Scala") {
            @Override
            protected ByteVector write(ClassWriter owner, byte[] code, int length, int maxStack, int maxLocals) {
                return new ByteVector();
            }
        });
        return classes.with(name + ".class", writer.toByteArray());
    }

    private static Classes withSourceFile(Classes classes, String name, String file) {
        ClassWriter writer = new ClassWriter(0);
        ClassVisitor renaming = new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public void visitSource(String source, String debug) {
                super.visitSource(file, debug);
            }
        };
        new ClassReader(classes.bytes(name)).accept(renaming, 0);
        return classes.with(name + ".class", writer.toByteArray());
    }
}
