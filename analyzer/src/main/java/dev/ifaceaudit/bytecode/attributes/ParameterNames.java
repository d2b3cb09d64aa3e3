package dev.ifaceaudit.bytecode.attributes;

import dev.ifaceaudit.model.MethodInfo;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;

/**
 * Reads the names of parameters straight from their attributes (JVMS 4.7.13, 4.7.24). ASM would tell them only with all
 * the other debug information of a method, which doubles the cost of reading it.
 */
public final class ParameterNames {
    private static final int VARIABLE_BYTES = 10;

    private final ClassReader reader;
    private final Attributes attributes;

    /** For a class file that is not damaged. */
    public ParameterNames(byte[] classFile) {
        this.reader = new ClassReader(classFile);
        this.attributes = new Attributes(reader, classFile.length);
    }

    /** Those of one of its methods; empty if the class file does not have them all. */
    public List<String> of(MethodInfo method) {
        int position = method.index();
        try {
            List<String> types = method.descriptor().parameters();
            List<String> names = declared(attributes.ofMethod(position, "MethodParameters"));
            if (names.size() != types.size()) {

                names = ofVariables(
                        attributes.ofCode(position, "LocalVariableTable"), types, method.isStatic() ? 0 : 1);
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
