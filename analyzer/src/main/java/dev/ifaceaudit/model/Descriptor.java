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

    private final String text;
    private final UnaryOperator<String> intern;
    private final short argumentSlots;
    private final byte resultSlots;
    private final boolean isMethod;

    /** The type in each argument slot, then that of the result. Little but the parser asks, so it is made on demand. */
    private volatile @Nullable String @Nullable [] types;

    /**
     * Checks a descriptor; each class name in it passes through {@code intern}.
     *
     * @throws IllegalArgumentException if it is malformed
     */
    public Descriptor(String text, UnaryOperator<String> intern) {
        this.text = text;
        this.intern = intern;
        this.isMethod = charAt(0) == '(';
        int at = 0;
        int slots = 0;
        if (isMethod) {
            for (at = 1; charAt(at) != ')'; at = endOfType(at)) {
                slots += slotsOf(at);
            }
            if (slots > MOST_SLOTS) {
                throw new IllegalArgumentException("a method descriptor has more than " + MOST_SLOTS + " parameters");
            }
            at++;
        }
        boolean isVoid = at > 0 && charAt(at) == 'V';
        if ((isVoid ? at + 1 : endOfType(at)) != text.length()) {
            throw malformed();
        }
        this.argumentSlots = (short) slots;
        this.resultSlots = (byte) (isVoid ? 0 : slotsOf(at));
    }

    public String text() {
        return text;
    }

    public boolean isMethod() {
        return isMethod;
    }

    public int argumentSlots() {
        return argumentSlots;
    }

    /** The class name or array descriptor in an argument slot; null for a primitive. */
    public @Nullable String argumentSlot(int slot) {
        return types()[slot];
    }

    /** False only if no two parameters have the same type. */
    public boolean mayRepeatType() {
        for (int slot = 1; slot < argumentSlots; slot++) {
            for (int earlier = 0; earlier < slot; earlier++) {
                if (Objects.equals(argumentSlot(slot), argumentSlot(earlier))) {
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
        return types()[argumentSlots];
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

    private @Nullable String[] types() {
        @Nullable String[] known = types;
        return known != null ? known : split();
    }

    private @Nullable String[] split() {
        @Nullable String[] found = new String[argumentSlots + 1];
        int at = isMethod ? 1 : 0;
        for (int slot = 0; slot < argumentSlots; ) {
            int end = endOfType(at);
            found[slot] = referenceType(at, end);
            slot += slotsOf(at);
            at = end;
        }
        found[argumentSlots] = referenceType(isMethod ? at + 1 : 0, text.length());
        types = found;
        return found;
    }

    private @Nullable String referenceType(int at, int end) {
        return switch (text.charAt(at)) {
            case 'L' -> intern.apply(text.substring(at + 1, end - 1));
            case '[' -> intern.apply(text.substring(at, end));
            default -> null;
        };
    }

    private int slotsOf(int at) {
        char type = text.charAt(at);
        return type == 'J' || type == 'D' ? 2 : 1;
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
