package dev.ifaceaudit.severity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.testdata.kit.Classes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Each habit of a compiler, in own code where anything else is an error, beside a near miss. */
class CompilerHabitsTest {
    @ParameterizedTest
    @CsvSource({"IType,note", "IRecord,note", "IObj,note", "IProxy,note", "IFn,error"})
    void clojureTypesMayLeaveMethodsOut(String marker, String severity) {
        Classes clojure = Classes.compile("package clojure.lang; public interface " + marker + " {}");
        assertThat(withHole("class Made implements Api, clojure.lang." + marker + " {}", "go", clojure)
                        .verdicts("clojure-partial-type"))
                .containsExactly(severity + " unimplemented-method Made");
    }

    @ParameterizedTest
    @CsvSource({"ajc$pointcut$$cached$c07,note", "ajc$before$cached,error"})
    void pointcutsOfAspectJ(String method, String severity) {
        assertThat(withHole("class Made implements Api {}", method, Classes.empty())
                        .verdicts("aspectj-pointcut"))
                .containsExactly(severity + " unimplemented-method Made");
    }

    @Test
    void typeVariableMayLackOnlyItsAnnotationMethods() {
        Map<String, Severity> severities = new HashMap<>();
        Audit audit = Audit.of(hollow("kotlin/reflect/TypeVariableImpl", "java/lang/reflect/TypeVariable"));
        audit.findings().forEach(finding -> severities.put(finding.target().member(), finding.severity()));
        assertThat(severities)
                .containsEntry("getAnnotatedBounds", Severity.NOTE)
                .containsEntry("getBounds", Severity.ERROR);
        assertThat(audit.verdicts("type-variable-annotations")).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource({"Array,note", "List,error"})
    void arrayStubOfScala(String name, String severity) {
        Classes stub = Classes.compile(
                "package scala; class " + name + " { Object made = new Part(1); } class Part { Part(int size) {} }");
        assertThat(Audit.of(stub.plus(Classes.compile("package scala; class Part {}")))
                        .verdicts("scala-array-stub"))
                .containsExactly(severity + " missing-method scala." + name);
    }

    @ParameterizedTest
    @CsvSource({
        "Bean$Introspection,getTargetMethodByIndex,note",
        "Bean$Introspection,getName,error",
        "Bean,getTargetMethodByIndex,error"
    })
    void introspectionsOfMicronaut(String name, String method, String severity) {
        Classes api = Classes.compile(
                "package io.micronaut.core.beans; public interface BeanIntrospection { void " + method + "(); }");
        assertThat(Audit.of(hollow(name, "io/micronaut/core/beans/BeanIntrospection"), api)
                        .verdicts("micronaut-introspection"))
                .containsExactly(severity + " unimplemented-method " + name);
    }

    @ParameterizedTest
    @CsvSource({"size_descriptor,PyDataDescr,note", "size_descriptor,PyObject,error", "Size,PyDataDescr,error"})
    void descriptorsOfJython(String name, String parent, String severity) {
        Classes made = Classes.compile(
                "package org.python.core; public class " + parent + " {}",
                "class Info { int size; }",
                "class %s extends org.python.core.%s { int invokeGet(Info info) { return info.size; } }"
                        .formatted(name, parent));
        assertThat(Audit.of(made.plus(Classes.compile("class Info { static int size; }")))
                        .verdicts("jython-descriptor"))
                .containsExactly(severity + " incompatible-reference " + name);
    }

    @Test
    void packagePrivateMethodOfTheJdkThatHidesADefault() {
        Classes before = Classes.compile("public interface Api {}");
        Classes made = Classes.compile(
                List.of(before), "class Made extends java.util.HashMap<String, String> implements Api {}");
        assertThat(Audit.of(made, Classes.compile("public interface Api { default void reinitialize() {} }"))
                        .verdicts("jdk-hides-default"))
                .containsExactly("note inaccessible-implementation Made");
        assertThat(Audit.of(made, Classes.compile("public interface Api { void reinitialize(); }"))
                        .verdicts())
                .containsExactly("error inaccessible-implementation Made");
    }

    @ParameterizedTest
    @CsvSource({
        "org.apache.commons.compress.harmony.pack200, note",
        "shaded.commons.compress.harmony.pack200, note",
        "org.apache.commons.compress.archivers, error"
    })
    void pack200WriterBesideANewerAsm(String place, String severity) {
        Classes old = Classes.compile("package asm; public interface ClassVisitor {}");
        Classes made =
                Classes.compile(List.of(old), "package " + place + "; class Segment implements asm.ClassVisitor {}");
        assertThat(Audit.of(made, Classes.compile("package asm; public abstract class ClassVisitor {}"))
                        .verdicts("commons-compress-pack200"))
                .containsExactly(severity + " incompatible-supertype " + place + ".Segment");
    }

    @Test
    void superCallOfAnAbstractMethod() {
        Classes old = Classes.compile("public class Base { public void go() {} }");
        Classes made =
                Classes.compile(List.of(old), "abstract class Made extends Base { public void go() { super.go(); } }");
        assertThat(Audit.of(made, Classes.compile("public abstract class Base { public abstract void go(); }"))
                        .verdicts("compiler-super-call"))
                .containsExactly("note abstract-super-call Made");

        Classes used = made.plus(Classes.compile(
                List.of(made, old),
                "public class Main extends Made { public static void main(String[] a) { new Main().go(); } }"));
        Audit audit = Audit.of(used, Classes.compile("public abstract class Base { public abstract void go(); }"));
        assertThat(audit.verdicts()).containsExactly("error abstract-super-call Made");
    }

    private static Audit withHole(String source, String method, Classes more) {
        Classes made = Classes.compile(List.of(Classes.compile("public interface Api {}"), more), source);
        return Audit.of(made, Classes.compile("public interface Api { void " + method + "(); }"), more);
    }

    /** A class with no methods at all, which javac would refuse. */
    private static Classes hollow(String name, String implemented) {
        ClassWriter writer = new ClassWriter(0);
        writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, name, null, "java/lang/Object", new String[] {implemented});
        return Classes.empty().with(name + ".class", writer.toByteArray());
    }

    @ParameterizedTest
    @CsvSource({"com.acme.Old,note", "com.acme.Other,error"})
    void probeForAClassInTheSignatureOfAMissingJdkMethod(String probed, String severity) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, "Made", null, "java/lang/Object", null);
        MethodVisitor code = writer.visitMethod(Opcodes.ACC_STATIC, "run", "()V", null, null);
        code.visitLdcInsn(probed);
        code.visitMethodInsn(
                Opcodes.INVOKESTATIC, "java/lang/Class", "forName", "(Ljava/lang/String;)Ljava/lang/Class;", false);
        code.visitMethodInsn(Opcodes.INVOKESTATIC, "java/lang/System", "old", "()Lcom/acme/Old;", false);
        code.visitInsn(Opcodes.RETURN);
        code.visitMaxs(0, 0);
        assertThat(Audit.of(Classes.empty().with("Made.class", writer.toByteArray()))
                        .verdicts("jdk-signature-probe"))
                .containsExactly(severity + " missing-method Made");
    }

    @ParameterizedTest
    @CsvSource({"public void go() {}, true, ok", "'', false, AbstractMethodError"})
    void superCallIsExcusedOnlyIfEverySubclassOverridesIt(String member, boolean excused, String outcome) {
        Classes app = Classes.compile(
                List.of(Classes.compile("public class Base { public void go() {} }")),
                "abstract class Made extends Base { public void go() { super.go(); } }",
                "public class Main extends Made { public static void main(String[] a) { new Main().go(); } " + member
                        + " }");
        Audit audit = Audit.of(app, Classes.compile("public abstract class Base { public abstract void go(); }"));
        assertThat(audit.run("Main")).isEqualTo(outcome);
        assertThat(audit.only().explanation().lowered() != null).isEqualTo(excused);
    }

    @ParameterizedTest
    @CsvSource({"Api$$$outer, '', note", "Api$$$outer, Api$$$outer();, error", "outer, '', error"})
    void outerAccessorOfScalaThatNothingCalls(String method, String call, String severity) {
        Classes made =
                Classes.compile(List.of(Classes.compile("public interface Api {}")), "class Made implements Api {}");
        Classes api =
                Classes.compile("public interface Api { void %s(); default void go() { %s } }".formatted(method, call));
        assertThat(Audit.of(made, api).verdicts("scala-outer-accessor"))
                .containsExactly(severity + " unimplemented-method Made");
    }
}
