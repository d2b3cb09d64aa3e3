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
    private static final int VARIABLE_BYTES = 10;

    private final InterningReader reader;
    private final Attributes attributes;

    ParameterNames(InterningReader reader, Attributes attributes) {
        this.reader = reader;
        this.attributes = attributes;
    }

    /** For a class file that {@link ClassParser} has accepted. */
    public static ParameterNames in(byte[] classFile, Symbols symbols) {
        InterningReader reader = new InterningReader(ClassParser.withKnownVersion(classFile), symbols);
        return new ParameterNames(reader, new Attributes(reader, classFile.length));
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
            List<String> types = descriptor.parameters();
            List<String> names = declared(attributes.ofMethod(position, "MethodParameters"));
            if (names.size() != types.size()) {
                boolean isStatic = (attributes.flagsOf(position) & Flags.STATIC) != 0;
                names = ofVariables(attributes.ofCode(position, "LocalVariableTable"), types, isStatic ? 0 : 1);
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
            add(attributes.text(table + 1 + i * 4), names);
        }
        return names;
    }

    /** A parameter is the variable that has its slot from the first instruction on. */
    private List<String> ofVariables(int table, List<String> types, int firstSlot) {
        int end = table == 0 ? 0 : table + 2 + reader.readUnsignedShort(table) * VARIABLE_BYTES;
        List<String> names = new ArrayList<>();
        int slot = firstSlot;
        for (String type : types) {
            for (int variable = table + 2; variable < end; variable += VARIABLE_BYTES) {
                if (reader.readUnsignedShort(variable) == 0 && reader.readUnsignedShort(variable + 8) == slot) {
                    add(attributes.text(variable + 4), names);
                }
            }
            slot += type.equals("J") || type.equals("D") ? 2 : 1;
        }
        return names;
    }

    private static void add(@Nullable String name, List<String> names) {
        if (name != null) {
            names.add(name);
        }
    }
}
