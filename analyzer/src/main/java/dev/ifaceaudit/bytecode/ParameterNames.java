package dev.ifaceaudit.bytecode;

import dev.ifaceaudit.model.Descriptor;
import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.MemberKey;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the names of parameters straight from their attributes (JVMS 4.7.13, 4.7.24). ASM would tell them only with all
 * the other debug information of a method, which doubles the cost of reading it.
 */
public final class ParameterNames {
    private static final int ATTRIBUTE_HEAD = 6;
    private static final int VARIABLE_BYTES = 10;

    private final InterningReader reader;
    private final int[] methods;
    private final char[] buffer;

    ParameterNames(InterningReader reader, int[] methodOffsets) {
        this.reader = reader;
        this.methods = methodOffsets;
        this.buffer = new char[reader.getMaxStringLength()];
    }

    /** For a class file that {@link ClassParser} has accepted. */
    public static ParameterNames in(byte[] classFile, Symbols symbols) {
        InterningReader reader = new InterningReader(ClassParser.withKnownVersion(classFile), symbols);
        return new ParameterNames(reader, reader.methodOffsets());
    }

    /** Whether an override could swap two parameters unnoticed. The model keeps the names of such methods of own code. */
    public static boolean matter(int access, MemberKey key) {
        return (access & (Flags.PRIVATE | Flags.STATIC | Flags.SYNTHETIC)) == 0
                && !key.isSpecial()
                && key.descriptor().mayRepeatType();
    }

    /** Those of the method at a position; empty if the class file does not have them all. */
    public List<String> of(int position, Descriptor descriptor) {
        try {
            int method = methods[position];
            List<String> types = descriptor.parameters();
            List<String> names = declared(attribute(method + ATTRIBUTE_HEAD, "MethodParameters"));
            if (names.size() != types.size()) {
                boolean isStatic = (reader.readUnsignedShort(method) & Flags.STATIC) != 0;
                names = ofVariables(attribute(method + ATTRIBUTE_HEAD, "Code"), types, isStatic ? 0 : 1);
            }
            return names.size() == types.size() ? List.copyOf(names) : List.of();
        } catch (IndexOutOfBoundsException e) {
            // Damage that only debug attributes have does not keep a class from being audited.
            return List.of();
        }
    }

    private List<String> declared(int table) {
        List<String> names = new ArrayList<>();
        for (int i = 0; table != 0 && i < reader.readByte(table); i++) {
            add(reader.readUTF8(table + 1 + i * 4, buffer), names);
        }
        return names;
    }

    /** A parameter is the variable that has its slot from the first instruction on. */
    private List<String> ofVariables(int code, List<String> types, int firstSlot) {
        if (code == 0) {
            return List.of();
        }
        int handlers = code + 8 + reader.readInt(code + 4);
        int table = attribute(handlers + 2 + reader.readUnsignedShort(handlers) * 8, "LocalVariableTable");
        int end = table == 0 ? 0 : table + 2 + reader.readUnsignedShort(table) * VARIABLE_BYTES;
        List<String> names = new ArrayList<>();
        int slot = firstSlot;
        for (String type : types) {
            for (int variable = table + 2; variable < end; variable += VARIABLE_BYTES) {
                if (reader.readUnsignedShort(variable) == 0 && reader.readUnsignedShort(variable + 8) == slot) {
                    add(reader.readUTF8(variable + 4, buffer), names);
                }
            }
            slot += type.equals("J") || type.equals("D") ? 2 : 1;
        }
        return names;
    }

    /** Where the content of an attribute starts, given where its list does; 0 if there is none of that name. */
    private int attribute(int list, String name) {
        int offset = list + 2;
        for (int count = reader.readUnsignedShort(list); count > 0; count--) {
            if (name.equals(reader.readUTF8(offset, buffer))) {
                return offset + ATTRIBUTE_HEAD;
            }
            offset += ATTRIBUTE_HEAD + reader.readInt(offset + 2);
        }
        return 0;
    }

    private static void add(@Nullable String name, List<String> names) {
        if (name != null) {
            names.add(name);
        }
    }
}
