package dev.ifaceaudit.bytecode.attributes;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;

/**
 * Where a class and its methods begin in their source, straight from the attributes (JVMS 4.7.10, 4.7.12). ASM would
 * tell it only while it decodes all their code.
 */
public final class SourceLines {
    /** Of a class without debug information. */
    public static final SourceLines NONE = new SourceLines(null, new int[0]);

    private static final int LINE_BYTES = 4;

    private final @Nullable String file;
    private final int[] firstLines;

    private SourceLines(@Nullable String file, int[] firstLines) {
        this.file = file;
        this.firstLines = firstLines;
    }

    /** For a class file that is not damaged. */
    public static SourceLines in(byte[] classFile) {
        try {
            ClassReader reader = new ClassReader(classFile);
            Attributes attributes = new Attributes(reader, classFile.length);
            int[] firstLines = new int[attributes.methodCount()];
            for (int method = 0; method < firstLines.length; method++) {
                for (int table : attributes.allOfCode(method, "LineNumberTable")) {
                    firstLines[method] = lower(firstLines[method], lowestIn(table, reader));
                }
            }
            int source = attributes.ofClass("SourceFile");
            return new SourceLines(source == 0 ? null : attributes.text(source), firstLines);
        } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
            // Damage that only debug attributes have does not keep a class from being audited.
            return NONE;
        }
    }

    /** As the compiler wrote it, perhaps with folders. */
    public @Nullable String file() {
        return file;
    }

    /** The lowest line of the method at a position; 0 if it has none. */
    public int firstOf(int method) {
        return method < firstLines.length ? firstLines[method] : 0;
    }

    /** The same for all the code of the class. */
    public int first() {
        return Arrays.stream(firstLines).reduce(0, SourceLines::lower);
    }

    private static int lowestIn(int table, ClassReader reader) {
        int lowest = 0;
        for (int i = 1, count = reader.readUnsignedShort(table); i <= count; i++) {
            lowest = lower(lowest, reader.readUnsignedShort(table + i * LINE_BYTES));
        }
        return lowest;
    }

    private static int lower(int line, int other) {
        return line == 0 || (other != 0 && other < line) ? other : line;
    }
}
