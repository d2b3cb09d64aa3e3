package dev.ifaceaudit.bytecode.parse;

import dev.ifaceaudit.bytecode.attributes.Attributes;
import dev.ifaceaudit.bytecode.symbols.InterningReader;
import dev.ifaceaudit.bytecode.symbols.Symbols;
import dev.ifaceaudit.model.Methods;
import java.nio.ByteBuffer;
import org.objectweb.asm.LimitExceededException;
import org.objectweb.asm.Opcodes;

/** Reads class files into the model. It keeps buffers, so each thread needs its own. */
public final class ClassParser {
    private static final int MAGIC = 0xCAFEBABE;
    private static final int HEADER_BYTES = 10;
    private static final int OLDEST_VERSION = 45;
    private static final int PREVIEW_MINOR = 0xFFFF;

    private final Symbols symbols;
    private final CodeReader code;
    private final Methods.Builder methods = new Methods.Builder();

    public ClassParser(Symbols symbols) {
        this.symbols = symbols;
        this.code = new CodeReader(symbols);
    }

    public ParsedClass parse(byte[] bytes, Depth depth) {
        if (bytes.length < HEADER_BYTES || (shortAt(bytes, 0) << 16 | shortAt(bytes, 2)) != MAGIC) {
            return new ParsedClass(
                    null, bytes.length == 0 ? "it is empty" : "it does not start like a class file", 0, false);
        }
        int major = shortAt(bytes, 6);
        boolean preview = major >= Opcodes.V12 && shortAt(bytes, 4) == PREVIEW_MINOR;
        if (major < OLDEST_VERSION) {
            return new ParsedClass(null, "no Java has class file version " + major, major, false);
        }
        try {
            InterningReader reader = new InterningReader(withKnownVersion(bytes), symbols);
            Attributes.checkLength(reader, bytes.length);
            DeclarationReader declarations = new DeclarationReader(symbols, code, methods, major);
            reader.accept(declarations, depth.readerOptions);
            return new ParsedClass(declarations.result(), "", major, preview);
        } catch (LimitExceededException e) {
            return new ParsedClass(null, "it is past a limit of ASM (" + e.getMessage() + ")", major, preview);
        } catch (RuntimeException | StackOverflowError e) {
            // ASM does not validate: damage surfaces as whichever exception the first wrong offset causes.
            String message = e instanceof IllegalArgumentException ? e.getMessage() : null;
            return new ParsedClass(null, message == null ? "it is truncated or corrupt" : message, major, preview);
        }
    }

    /** ASM refuses versions newer than itself, though their format is nearly always one that it can read. */
    public static byte[] withKnownVersion(byte[] bytes) {
        if (bytes.length < HEADER_BYTES || shortAt(bytes, 6) <= Opcodes.V28) {
            return bytes;
        }
        byte[] copy = bytes.clone();
        ByteBuffer.wrap(copy).putInt(4, Opcodes.V28);
        return copy;
    }

    private static int shortAt(byte[] bytes, int offset) {
        return (bytes[offset] & 0xFF) << 8 | (bytes[offset + 1] & 0xFF);
    }
}
