package dev.ifaceaudit.bytecode.attributes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.kit.Classes;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.Attribute;
import org.objectweb.asm.ByteVector;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;

class SourceLinesTest {
    @ParameterizedTest
    @ValueSource(strings = {"java/lang/String", "java/util/Map", "java/util/concurrent/ConcurrentHashMap"})
    void agreesWithAsm(String name) throws IOException {
        byte[] bytes;
        try (InputStream in = ClassLoader.getSystemResourceAsStream(name + ".class")) {
            bytes = in.readAllBytes();
        }
        ClassNode type = new ClassNode();
        new ClassReader(bytes).accept(type, 0);

        SourceLines lines = SourceLines.in(bytes);

        assertThat(lines.file()).isEqualTo(type.sourceFile);
        for (int i = 0; i < type.methods.size(); i++) {
            assertThat(lines.firstOf(i))
                    .isEqualTo(Arrays.stream(type.methods.get(i).instructions.toArray())
                            .filter(LineNumberNode.class::isInstance)
                            .mapToInt(node -> ((LineNumberNode) node).line)
                            .min()
                            .orElse(0));
        }
    }

    @Test
    void aTableMayComeInParts() {
        SourceLines lines = SourceLines.in(withTables(table(1, 9), table(1, 4), table(1, 0)));

        assertThat(lines.firstOf(0)).isEqualTo(4);
        assertThat(lines.first()).isEqualTo(4);
    }

    @Test
    void aDamagedTableGivesNoLines() {
        assertThat(SourceLines.in(withTables(table(60_000, 9))).first()).isZero();
    }

    @Test
    void aClassWithoutDebugInformationHasNone() {
        SourceLines lines = SourceLines.in(
                Classes.compile(List.of("-g:none"), List.of(), "class Bare {}").bytes("Bare"));

        assertThat(lines.file()).isNull();
        assertThat(lines.first()).isZero();
    }

    /** A table with one line, whatever number of them it claims. */
    private static Attribute table(int claimed, int line) {
        return new Attribute("LineNumberTable") {
            @Override
            public boolean isCodeAttribute() {
                return true;
            }

            @Override
            protected ByteVector write(ClassWriter writer, byte[] code, int length, int maxStack, int maxLocals) {
                return new ByteVector().putShort(claimed).putShort(0).putShort(line);
            }
        };
    }

    private static byte[] withTables(Attribute... tables) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(Opcodes.V17, 0, "Parts", null, "java/lang/Object", null);
        MethodVisitor method = writer.visitMethod(Opcodes.ACC_STATIC, "run", "()V", null, null);
        method.visitInsn(Opcodes.RETURN);
        Arrays.stream(tables).forEach(method::visitAttribute);
        method.visitMaxs(0, 0);
        return writer.toByteArray();
    }
}
