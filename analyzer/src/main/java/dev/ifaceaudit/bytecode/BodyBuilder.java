package dev.ifaceaudit.bytecode;

import dev.ifaceaudit.model.Body;
import dev.ifaceaudit.model.Lambda;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.model.Use;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the distinct references of one method at a time. */
final class BodyBuilder {
    private static final int RECENT_SIZE = 1 << 12;

    private final Symbols symbols;
    private final List<Lambda> lambdas = new ArrayList<>();

    /** The references met last, by hash, in front of the shared table; and where each stands in the current body. */
    private final @Nullable Reference[] recent = new Reference[RECENT_SIZE];

    private final int[] recentPositions = new int[RECENT_SIZE];

    private Reference[] references = new Reference[64];
    private int[] guards = new int[64];
    private int[] lines = new int[64];
    private int size;
    private boolean anyGuard;
    private int guard;
    private int line;
    private int firstLine;

    BodyBuilder(Symbols symbols) {
        this.symbols = symbols;
    }

    void begin() {
        size = 0;
        anyGuard = false;
        guard = 0;
        line = 0;
        firstLine = 0;
        lambdas.clear();
    }

    /** Sets the errors that are caught around the instructions that follow. */
    void guard(int errors) {
        guard = errors;
        anyGuard |= errors != 0;
    }

    void line(int number) {
        line = number;
        firstLine = firstLine == 0 ? number : Math.min(firstLine, number);
    }

    void addType(Use use, String type) {
        add(use, 0, type, null, null);
    }

    void addLambda(List<String> interfaces, List<MemberKey> methods, Lambda.@Nullable Forwarding forwarding) {
        lambdas.add(new Lambda(List.copyOf(interfaces), List.copyOf(methods), forwarding, guard, line));
    }

    Reference add(Use use, int traits, String owner, @Nullable String name, @Nullable String descriptor) {
        int hash = Reference.hash(use, traits, owner, name, descriptor);
        int slot = hash & (RECENT_SIZE - 1);
        Reference reference = recent[slot];
        int position = recentPositions[slot];
        if (reference == null
                || reference.hashCode() != hash
                || !reference.matches(use, traits, owner, name, descriptor)) {
            // Only an eviction by another reference of this same body can have hidden an earlier use.
            boolean evicts = reference != null && holds(position, reference);
            reference = symbols.reference(use, traits, owner, name, descriptor);
            position = evicts ? positionOf(reference) : size;
            recent[slot] = reference;
        }
        if (holds(position, reference)) {
            guards[position] &= guard;
        } else {
            position = append(reference);
        }
        recentPositions[slot] = position;
        return reference;
    }

    Body build(int traits) {
        if (size == 0 && firstLine == 0 && traits == 0) {
            return Body.EMPTY;
        }
        Reference[] used = new Reference[size];
        System.arraycopy(references, 0, used, 0, size);
        return new Body(
                used,
                anyGuard ? Arrays.copyOf(guards, size) : null,
                firstLine != 0 ? Arrays.copyOf(lines, size) : null,
                lambdas.isEmpty() ? List.of() : List.copyOf(lambdas),
                firstLine,
                traits);
    }

    private boolean holds(int position, Reference reference) {
        return position < size && references[position].id() == reference.id();
    }

    private int positionOf(Reference reference) {
        int position = 0;
        while (position < size && !holds(position, reference)) {
            position++;
        }
        return position;
    }

    private int append(Reference reference) {
        if (size == references.length) {
            references = Arrays.copyOf(references, size * 2);
            guards = Arrays.copyOf(guards, size * 2);
            lines = Arrays.copyOf(lines, size * 2);
        }
        references[size] = reference;
        guards[size] = guard;
        lines[size] = line;
        return size++;
    }
}
