package dev.ifaceaudit.reports.wording;

import dev.ifaceaudit.findings.Location;
import java.util.Objects;
import java.util.StringJoiner;

/** Classes and members as a programmer writes them. A damaged class may hold any descriptor, so none is refused. */
public final class JavaNotation {
    private static final int LONG_PARAMETERS = 28;
    private static final String INITIALIZER_OF = "the static initializer of ";

    private JavaNotation() {}

    /** Such as {@code com.acme.Store.flush(boolean)}; the origin where there is no class. */
    public static String qualified(Location place) {
        String owner = place.className();
        if (owner == null) {
            return Objects.requireNonNullElse(place.origin(), "the class path");
        }
        if (place.member() == null) {
            return owner;
        }
        if (isInitializer(place)) {
            return INITIALIZER_OF + owner;
        }
        return isConstructor(place) ? "new " + owner + parameters(place) : owner + "." + member(place);
    }

    /** Such as {@code Store.flush(boolean)}. */
    public static String brief(Location place) {
        String owner = place.className();
        if (owner == null || place.member() == null) {
            return owner == null ? qualified(place) : simpleName(owner);
        }
        if (isInitializer(place)) {
            return INITIALIZER_OF + simpleName(owner);
        }
        return isConstructor(place) ? member(place) : simpleName(owner) + "." + member(place);
    }

    /** Such as {@code flush(boolean)}, {@code new Disk(int)} or {@code size}. */
    public static String member(Location place) {
        if (isConstructor(place)) {
            return "new " + simpleName(Objects.requireNonNullElse(place.className(), "")) + parameters(place);
        }
        return isInitializer(place) ? "the static initializer" : place.member() + parameters(place);
    }

    /** For a place that is only context: a long list of parameters becomes {@code (...)}. */
    public static String withoutLongParameters(String text) {
        int open = text.indexOf('(');
        int close = text.indexOf(')');
        return open >= 0 && close - open > LONG_PARAMETERS
                ? text.substring(0, open + 1) + "..." + text.substring(close)
                : text;
    }

    public static String simpleName(String className) {
        return className.substring(className.lastIndexOf('.') + 1);
    }

    /** Empty for the unnamed package. */
    public static String packageOf(String className) {
        return className.substring(0, Math.max(0, className.lastIndexOf('.')));
    }

    private static boolean isConstructor(Location place) {
        return "<init>".equals(place.member());
    }

    private static boolean isInitializer(Location place) {
        return "<clinit>".equals(place.member());
    }

    private static String parameters(Location place) {
        String descriptor = place.descriptor();
        if (descriptor == null || !descriptor.startsWith("(")) {
            return "";
        }
        StringJoiner types = new StringJoiner(", ", "(", ")");
        int dimensions = 0;
        for (int at = 1; at < descriptor.length() && descriptor.charAt(at) != ')'; at++) {
            char tag = descriptor.charAt(at);
            if (tag == '[') {
                dimensions++;
                continue;
            }
            int end = tag == 'L' ? descriptor.indexOf(';', at) : at;
            if (end < 0) {
                return descriptor;
            }
            String type =
                    tag == 'L' ? simpleName(descriptor.substring(at + 1, end).replace('/', '.')) : primitive(tag);
            types.add(type + "[]".repeat(dimensions));
            dimensions = 0;
            at = end;
        }
        return types.toString();
    }

    private static String primitive(char tag) {
        return switch (tag) {
            case 'Z' -> "boolean";
            case 'B' -> "byte";
            case 'C' -> "char";
            case 'S' -> "short";
            case 'I' -> "int";
            case 'J' -> "long";
            case 'F' -> "float";
            case 'D' -> "double";
            default -> String.valueOf(tag);
        };
    }
}
