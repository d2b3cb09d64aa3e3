package dev.ifaceaudit.bytecode.parse;

import dev.ifaceaudit.bytecode.symbols.ClassReferences;
import dev.ifaceaudit.bytecode.symbols.Symbols;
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
    private final ClassReferences ofClass;
    private final List<Lambda> lambdas = new ArrayList<>();

    /** By a reference's number in the class, where it last stood in a body. */
    private int[] positions = new int[256];

    private Reference[] references = new Reference[64];
    private int[] guards = new int[64];
    private int[] lines = new int[64];
    private int size;
    private boolean anyGuard;
    private boolean namesClass;
    private int guard;
    private int line;
    private int firstLine;

    BodyBuilder(Symbols symbols) {
        this.ofClass = new ClassReferences(symbols);
    }

    void beginClass(String name) {
        ofClass.begin(name);
    }

    void begin() {
        size = 0;
        anyGuard = false;
        namesClass = false;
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
        namesClass |= use == Use.CLASS_LITERAL || use == Use.NAME;
        add(use, 0, type, null, null);
    }

    void addLambda(List<String> interfaces, List<MemberKey> methods, Lambda.@Nullable Forwarding forwarding) {
        lambdas.add(new Lambda(List.copyOf(interfaces), List.copyOf(methods), forwarding, guard, line));
    }

    Reference add(Use use, int traits, String owner, @Nullable String name, @Nullable String descriptor) {
        int number = ofClass.numberOf(use, traits, owner, name, descriptor);
        Reference reference = ofClass.get(number);
        if (number >= positions.length) {
            positions = Arrays.copyOf(positions, number * 2);
        }
        int position = positions[number];
        if (position < size && references[position].id() == reference.id()) {
            // The use that a finding shows is the least guarded one.
            if ((guards[position] & ~guard) != 0) {
                guards[position] &= guard;
                lines[position] = line;
            }
        } else {
            positions[number] = append(reference);
        }
        return reference;
    }

    /** A view that holds until the next method begins. */
    Body build(int traits) {
        Body.Marks marks = anyGuard || firstLine != 0 || !lambdas.isEmpty()
                ? new Body.Marks(
                        anyGuard ? Arrays.copyOf(guards, size) : null,
                        firstLine != 0 ? Arrays.copyOf(lines, size) : null,
                        List.copyOf(lambdas),
                        firstLine)
                : Body.Marks.NONE;
        return new Body(references, 0, size, marks, namesClass ? traits | Body.NAMES_CLASS : traits);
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
