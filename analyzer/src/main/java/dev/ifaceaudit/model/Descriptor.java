package dev.ifaceaudit.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A field or method descriptor (JVMS 4.3), checked and split into the operand stack slots that it stands for. */
public final class Descriptor {
    /** JVMS 4.3.3. */
    private static final int MOST_SLOTS = 255;

    private static final @Nullable String[] NO_SLOTS = {};

    private final String text;
    private final @Nullable String[] arguments;
    private final @Nullable String resultType;
    private final byte resultSlots;
    private final boolean isMethod;

    /**
     * Parses a descriptor; each class name in it passes through {@code intern}.
     *
     * @throws IllegalArgumentException if it is malformed
     */
    public Descriptor(String text, UnaryOperator<String> intern) {
        this.text = text;
        this.isMethod = charAt(0) == '(';
        int at = 0;
        if (isMethod) {
            List<@Nullable String> slots = new ArrayList<>();
            for (at = 1; charAt(at) != ')'; ) {
                int end = endOfType(at);
                slots.add(referenceType(at, end, intern));
                if (isWide(at)) {
                    slots.add(null);
                }
                at = end;
            }
            if (slots.size() > MOST_SLOTS) {
                throw new IllegalArgumentException("a method descriptor has more than " + MOST_SLOTS + " parameters");
            }
            at++;
            this.arguments = slots.isEmpty() ? NO_SLOTS : slots.toArray(new String[slots.size()]);
        } else {
            this.arguments = NO_SLOTS;
        }
        boolean isVoid = at > 0 && charAt(at) == 'V';
        if ((isVoid ? at + 1 : endOfType(at)) != text.length()) {
            throw malformed();
        }
        this.resultType = referenceType(at, text.length(), intern);
        this.resultSlots = (byte) (isVoid ? 0 : isWide(at) ? 2 : 1);
    }

    public String text() {
        return text;
    }

    public boolean isMethod() {
        return isMethod;
    }

    public int argumentSlots() {
        return arguments.length;
    }

    /** The class name or array descriptor in an argument slot; null for a primitive. */
    public @Nullable String argumentSlot(int slot) {
        return arguments[slot];
    }

    /** False only if no two parameters have the same type. */
    public boolean mayRepeatType() {
        for (int slot = 1; slot < arguments.length; slot++) {
            for (int earlier = 0; earlier < slot; earlier++) {
                if (Objects.equals(arguments[slot], arguments[earlier])) {
                    return true;
                }
            }
        }
        return false;
    }

    /** How many slots a method's result or a field's value takes. */
    public int resultSlots() {
        return resultSlots;
    }

    /** The class name or array descriptor of a result or field; null for a primitive or void. */
    public @Nullable String resultType() {
        return resultType;
    }

    public int parameterCount() {
        int count = 0;
        for (int at = 1; isMethod() && text.charAt(at) != ')'; at = endOfType(at)) {
            count++;
        }
        return count;
    }

    /** The descriptor of each parameter. */
    public List<String> parameters() {
        List<String> parameters = new ArrayList<>();
        for (int at = 1; isMethod() && text.charAt(at) != ')'; at = endOfType(at)) {
            parameters.add(text.substring(at, endOfType(at)));
        }
        return parameters;
    }

    /** The descriptor of the result, or of the field. */
    public String result() {
        int at = isMethod() ? 1 : 0;
        while (isMethod() && text.charAt(at) != ')') {
            at = endOfType(at);
        }
        return isMethod() ? text.substring(at + 1) : text;
    }

    private @Nullable String referenceType(int at, int end, UnaryOperator<String> intern) {
        return switch (text.charAt(at)) {
            case 'L' -> intern.apply(text.substring(at + 1, end - 1));
            case '[' -> intern.apply(text.substring(at, end));
            default -> null;
        };
    }

    private boolean isWide(int at) {
        char type = text.charAt(at);
        return type == 'J' || type == 'D';
    }

    private int endOfType(int start) {
        int at = start;
        char first = charAt(at);
        while (first == '[') {
            first = charAt(++at);
        }
        if (first == 'L') {
            int end = text.indexOf(';', at);
            if (end <= at + 1 || text.charAt(at + 1) == '[') {
                throw malformed();
            }
            return end + 1;
        }
        return switch (first) {
            case 'Z', 'B', 'C', 'S', 'I', 'J', 'F', 'D' -> at + 1;
            default -> throw malformed();
        };
    }

    private char charAt(int at) {
        if (at >= text.length()) {
            throw malformed();
        }
        return text.charAt(at);
    }

    private IllegalArgumentException malformed() {
        return new IllegalArgumentException("malformed descriptor " + text);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Descriptor descriptor && text.equals(descriptor.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
