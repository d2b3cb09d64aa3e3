package dev.ifaceaudit.model;

import dev.ifaceaudit.model.JavaType.ArrayType;
import dev.ifaceaudit.model.JavaType.ClassType;
import dev.ifaceaudit.model.JavaType.Wildcard;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Java's notation for the JVM's names, and for types and members. */
public final class Names {
    private static final Pattern PACKAGE = Pattern.compile("\\b(?:\\p{Ll}\\w*+\\.)++(?=\\w)");
    private static final String PRIMITIVE_DESCRIPTORS = "ZBCSIJFDV";
    private static final List<String> PRIMITIVES =
            List.of("boolean", "byte", "char", "short", "int", "long", "float", "double", "void");

    /** How much of a class type is written. */
    public enum Detail {
        /** {@code java.util.List<java.lang.String>}, with the type arguments of enclosing classes too. */
        QUALIFIED,
        /** {@code List<String>}. */
        UNQUALIFIED,
        /** {@code List}. */
        RAW
    }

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
        if (element.length() > 1) {
            return element.substring(1, element.length() - 1).replace('/', '.') + "[]".repeat(dimensions);
        }
        int primitive = element.isEmpty() ? -1 : PRIMITIVE_DESCRIPTORS.indexOf(element);
        return (primitive < 0 ? element : PRIMITIVES.get(primitive)) + "[]".repeat(dimensions);
    }

    /** The descriptor of an erased type. */
    public static String descriptorOf(JavaType erased) {
        if (erased instanceof ArrayType array) {
            return "[" + descriptorOf(array.component());
        }
        return erased instanceof ClassType named
                ? "L" + named.name() + ";"
                : String.valueOf(PRIMITIVE_DESCRIPTORS.charAt(PRIMITIVES.indexOf(erased.toString())));
    }

    public static String type(JavaType type, Detail detail) {
        if (type instanceof ArrayType array) {
            return type(array.component(), detail) + "[]";
        } else if (type instanceof Wildcard wildcard) {
            return wildcard.equals(Wildcard.ANY)
                    ? "?"
                    : (wildcard.isSuper() ? "? super " : "? extends ") + type(wildcard.bound(), detail);
        } else if (type instanceof ClassType named) {
            String name = detail == Detail.QUALIFIED ? qualified(named) : unqualified(named.name());
            return detail == Detail.RAW || named.arguments().isEmpty()
                    ? name
                    : name + "<" + types(named.arguments(), detail) + ">";
        }
        return type.toString();
    }

    public static String types(List<JavaType> types, Detail detail) {
        return types.stream().map(type -> type(type, detail)).collect(Collectors.joining(", "));
    }

    /** Types or type parameters for a message, without their packages. */
    public static String brief(List<?> types) {
        return types.stream()
                .map(type -> PACKAGE.matcher(type.toString()).replaceAll(""))
                .collect(Collectors.joining(", "));
    }

    /** Two types for a message, without packages unless these are the difference. */
    public static String instead(Object now, Object old) {
        String is = brief(List.of(now));
        String was = brief(List.of(old));
        return is.equals(was) ? now + " instead of " + old : is + " instead of " + was;
    }

    /** {@code Store.flush(boolean)}, {@code new Store(Path)} or {@code Store.size}. */
    public static String member(String owner, MemberKey key) {
        return member(unqualified(owner), key.name(), parameters(key.descriptor()));
    }

    /** The same, with the owner's package. */
    public static String qualifiedMember(String owner, MemberKey key) {
        return member(binary(owner), key.name(), parameters(key.descriptor()));
    }

    /** The same for an owner and parameters that are in Java's notation already. */
    public static String member(String owner, String name, String parameters) {
        return switch (name) {
            case MemberKey.CONSTRUCTOR -> "new " + owner + parameters;
            case MemberKey.INITIALIZER -> "the static initializer of " + owner;
            default -> owner + "." + name + parameters;
        };
    }

    /** {@code (String, int)}, or nothing for a field. */
    public static String parameters(Descriptor descriptor) {
        StringJoiner parameters = new StringJoiner(", ", "(", ")");
        for (String parameter : descriptor.parameters()) {
            parameters.add(unqualified(typeOf(parameter)));
        }
        return descriptor.isMethod() ? parameters.toString() : "";
    }

    /** Such as {@code <T> (List<T>, int...)}. */
    public static String parameters(MemberType method, boolean isVarargs) {
        String parameters = brief(method.parameters());
        return (method.typeParameters().isEmpty() ? "" : "<" + brief(method.typeParameters()) + "> ") + "("
                + (isVarargs ? parameters.replaceFirst("\\[]$", "...") : parameters) + ")";
    }

    private static String qualified(ClassType type) {
        ClassType outer = type.outer();
        return outer == null || !type.name().startsWith(outer.name() + "$")
                ? binary(type.name())
                : outer + "." + type.name().substring(outer.name().length() + 1);
    }

    private static int dimensions(String type) {
        int dimensions = 0;
        while (dimensions < type.length() && type.charAt(dimensions) == '[') {
            dimensions++;
        }
        return dimensions;
    }
}
