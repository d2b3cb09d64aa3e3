package dev.ifaceaudit.bytecode.attributes;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.ClassReader;

/** The strings of a constant pool (JVMS 4.4.3), which include the fixed parts of a concatenation. */
public final class StringConstants {
    private static final int STRING_TAG = 8;

    private StringConstants() {}

    /** None if the file is damaged. */
    public static List<String> in(byte[] bytes) {
        try {
            ClassReader reader = new ClassReader(bytes);
            char[] buffer = new char[reader.getMaxStringLength()];
            List<String> strings = new ArrayList<>();
            for (int index = 1; index < reader.getItemCount(); index++) {
                // The slot after a long or a double has no offset.
                int offset = reader.getItem(index);
                if (offset > 0 && reader.readByte(offset - 1) == STRING_TAG) {
                    strings.add(Objects.requireNonNull(reader.readUTF8(offset, buffer)));
                }
            }
            return strings;
        } catch (RuntimeException e) {
            return List.of();
        }
    }
}
