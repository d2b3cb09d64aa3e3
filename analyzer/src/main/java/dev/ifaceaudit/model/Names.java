package dev.ifaceaudit.model;

import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Converts between the JVM's names and Java's notation. */
public final class Names {
    private Names() {}

    /** {@code com/acme/Disk} gives {@code com/acme}; the unnamed package is empty. */
    public static String packageOf(String className) {
        return className.substring(0, Math.max(0, className.lastIndexOf('/')));
    }

    /** {@code com.acme.Disk$Store} for a class name, and Java's notation for an array descriptor. */
    public static String binary(String type) {
        return type.startsWith("[") ? typeOf(type) : type.replace('/', '.');
    }

    public static String internal(String binaryName) {
        return binaryName.replace('.', '/');
    }

    /** {@code Disk$Store}: the binary name without its package. */
    public static String unqualified(String type) {
        String binary = binary(type);
        return binary.substring(binary.lastIndexOf('.') + 1);
    }

    /** The class that a class name or array descriptor makes the JVM load; null for an array of primitives. */
    public static @Nullable String elementClass(String type) {
        int dimensions = dimensions(type);
        if (dimensions == 0) {
            return type;
        }
        return type.startsWith("L", dimensions) && type.endsWith(";")
                ? type.substring(dimensions + 1, type.length() - 1)
                : null;
    }

    /** The class name or array descriptor of an array's components; null for primitives and for what is no array. */
    public static @Nullable String componentOf(String type) {
        return type.startsWith("[[") ? type.substring(1) : type.startsWith("[L") ? elementClass(type) : null;
    }

    public static String arrayOf(String type) {
        return type.startsWith("[") ? "[" + type : "[L" + type + ";";
    }

    /** Java's notation for the descriptor of one type. */
    public static String typeOf(String descriptor) {
        int dimensions = dimensions(descriptor);
        String element = descriptor.substring(dimensions);
        String name = switch (element) {
            case "Z" -> "boolean";
            case "B" -> "byte";
            case "C" -> "char";
            case "S" -> "short";
            case "I" -> "int";
            case "J" -> "long";
            case "F" -> "float";
            case "D" -> "double";
            case "V" -> "void";
            default ->
                element.length() < 2
                        ? element
                        : element.substring(1, element.length() - 1).replace('/', '.');
        };
        return name + "[]".repeat(dimensions);
    }

    /** {@code Store.flush(boolean)}, {@code new Store(Path)} or {@code Store.size}. */
    public static String member(String owner, MemberKey key) {
        return memberOf(unqualified(owner), key);
    }

    /** The same, with the owner's package. */
    public static String qualifiedMember(String owner, MemberKey key) {
        return memberOf(binary(owner), key);
    }

    /** {@code (String, int)}, or nothing for a field. */
    public static String parameters(Descriptor descriptor) {
        if (!descriptor.isMethod()) {
            return "";
        }
        StringJoiner text = new StringJoiner(", ", "(", ")");
        for (String parameter : descriptor.parameters()) {
            String type = typeOf(parameter);
            text.add(type.substring(type.lastIndexOf('.') + 1));
        }
        return text.toString();
    }

    private static String memberOf(String owner, MemberKey key) {
        return switch (key.name()) {
            case MemberKey.CONSTRUCTOR -> "new " + owner + parameters(key.descriptor());
            case MemberKey.INITIALIZER -> "the static initializer of " + owner;
            default -> owner + "." + key.name() + parameters(key.descriptor());
        };
    }

    private static int dimensions(String type) {
        int dimensions = 0;
        while (dimensions < type.length() && type.charAt(dimensions) == '[') {
            dimensions++;
        }
        return dimensions;
    }
}
