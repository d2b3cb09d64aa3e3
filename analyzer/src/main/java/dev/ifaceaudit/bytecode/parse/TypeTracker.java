package dev.ifaceaudit.bytecode.parse;

import dev.ifaceaudit.bytecode.flow.Assignment;
import dev.ifaceaudit.bytecode.flow.ValueAnalysis;
import dev.ifaceaudit.model.Descriptor;
import dev.ifaceaudit.model.Use;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Follows the types of values through a method in one pass, as the verifier does (JVMS 4.10.1), and records each
 * distinct conversion that it would check. That costs little, and leaves the exact analysis of {@link ValueAnalysis} to
 * the few methods with a conversion that does not hold.
 */
final class TypeTracker {
    final Slots stack = new Slots();
    final Slots locals = new Slots();

    private final BodyBuilder body;

    /** The locals of the last stack map frame, one entry for a long or a double: the next frame is relative to them. */
    private final List<Object> frameLocals = new ArrayList<>();

    private String className = "";
    private boolean mayLackFrames;
    private boolean fallsThrough;
    private @Nullable Label lastLabel;

    private static final class State {
        final @Nullable String[] locals;
        final @Nullable String[] stack;

        State(@Nullable String[] locals, @Nullable String[] stack) {
            this.locals = locals;
            this.stack = stack;
        }
    }

    /** What is known at a jump target: the states that wait for it, and then the one that it declared. */
    private static final class Target {
        final List<State> arrivals = new ArrayList<>(2);
        /** The handlers of the try blocks that begin here. */
        final List<Target> handlers = new ArrayList<>(0);

        @Nullable
        State declared;

        Use check = Use.CONVERSION;
    }

    TypeTracker(BodyBuilder body) {
        this.body = body;
    }

    void begin(String owner, int majorVersion, boolean isStatic, Descriptor descriptor) {
        className = owner;
        mayLackFrames = majorVersion < Opcodes.V1_7;
        fallsThrough = true;
        lastLabel = null;
        stack.drop(stack.size());
        locals.drop(locals.size());
        frameLocals.clear();
        if (!isStatic) {
            locals.push(owner);
            frameLocals.add(owner);
        }
        for (int slot = 0; slot < descriptor.argumentSlots(); slot++) {
            String type = descriptor.argumentSlot(slot);
            locals.push(type);
            frameLocals.add(type == null ? Opcodes.TOP : type);
        }
    }

    /** Pops a value that is used as a type. */
    void popAs(@Nullable String expected) {
        convert(Use.CONVERSION, stack.pop(), expected);
    }

    void popArguments(Descriptor descriptor) {
        for (int slot = descriptor.argumentSlots() - 1; slot >= 0; slot--) {
            popAs(descriptor.argumentSlot(slot));
        }
    }

    void popResult(Descriptor descriptor) {
        for (int slot = descriptor.resultSlots(); slot > 0; slot--) {
            popAs(descriptor.resultType());
        }
    }

    void pushResult(Descriptor descriptor) {
        for (int slot = descriptor.resultSlots(); slot > 0; slot--) {
            stack.push(descriptor.resultType());
        }
    }

    void endBlock() {
        fallsThrough = false;
    }

    void jump(Label label) {
        arrive(targetAt(label), snapshot());
    }

    private void arrive(Target target, State state) {
        if (target.declared == null) {
            target.arrivals.add(state);
        } else {
            convert(target.check, state, target.declared);
        }
    }

    void handler(Label start, Label label, String exception) {
        Target target = targetAt(label);
        target.arrivals.add(new State(new String[0], new String[] {exception}));
        if (!mayLackFrames) {
            targetAt(start).handlers.add(target);
        }
    }

    /** The variables with which a try block begins have to fit the frames of its handlers. */
    private void enterTry(Label label) {
        if (label.info instanceof Target start) {
            for (int i = 0; i < start.handlers.size(); i++) {
                arrive(start.handlers.get(i), new State(locals.snapshot(), new String[0]));
            }
        }
    }

    /** Without a frame, the first state to arrive stands in for it, and the others have to fit that one. */
    void label(Label label) {
        lastLabel = label;
        if (!mayLackFrames) {
            if (fallsThrough) {
                enterTry(label);
            }
            return;
        }
        Target target = targetAt(label);
        for (State arrival : target.arrivals) {
            if (!fallsThrough) {
                stack.restore(arrival.stack);
                if (arrival.locals.length > 0) {
                    locals.restore(arrival.locals);
                }
                fallsThrough = true;
            }
            merge(arrival.stack, stack);
            merge(arrival.locals, locals);
        }
        target.declared = snapshot();
        target.check = Use.MERGE;
    }

    void frame(int kind, int localCount, Object[] localTypes, int stackCount, Object[] stackTypes) {
        State before = fallsThrough && !mayLackFrames ? snapshot() : null;
        if (kind == Opcodes.F_FULL || kind == Opcodes.F_NEW) {
            frameLocals.clear();
        }
        for (int i = 0; i < localCount; i++) {
            if (kind != Opcodes.F_CHOP) {
                frameLocals.add(localTypes[i]);
            } else if (!frameLocals.isEmpty()) {
                frameLocals.remove(frameLocals.size() - 1);
            }
        }
        locals.drop(locals.size());
        for (int i = 0; i < frameLocals.size() && locals.size() < Slots.MOST_KEPT; i++) {
            declare(locals, frameLocals.get(i));
        }
        stack.drop(stack.size());
        for (int i = 0; i < stackCount; i++) {
            declare(stack, stackTypes[i]);
        }
        fallsThrough = true;
        State declared = snapshot();
        if (before != null) {
            convert(Use.CONVERSION, before, declared);
        }
        if (lastLabel != null) {
            Target target = targetAt(lastLabel);
            for (State arrival : target.arrivals) {
                convert(Use.CONVERSION, arrival, declared);
            }
            target.declared = declared;
            target.check = Use.CONVERSION;
            enterTry(lastLabel);
        }
    }

    private void declare(Slots slots, Object type) {
        if (type instanceof String name) {
            slots.push(name);
        } else if (type instanceof Label) {
            // An object under construction stays in its slot across the branches of its arguments.
            slots.pushUnchanged();
        } else {
            slots.push(Opcodes.UNINITIALIZED_THIS.equals(type) ? className : null);
            if (Opcodes.LONG.equals(type) || Opcodes.DOUBLE.equals(type)) {
                slots.push(null);
            }
        }
    }

    private void merge(@Nullable String[] arriving, Slots slots) {
        for (int slot = 0; slot < arriving.length && slot < slots.size(); slot++) {
            if (slots.get(slot) == null) {
                slots.set(slot, arriving[slot]);
            } else {
                convert(Use.MERGE, arriving[slot], slots.get(slot));
            }
        }
    }

    private void convert(Use check, State from, State to) {
        for (int slot = Math.min(from.locals.length, to.locals.length) - 1; slot >= 0; slot--) {
            convert(check, from.locals[slot], to.locals[slot]);
        }
        for (int slot = Math.min(from.stack.length, to.stack.length) - 1; slot >= 0; slot--) {
            convert(check, from.stack[slot], to.stack[slot]);
        }
    }

    private void convert(Use check, @Nullable String actual, @Nullable String expected) {
        if (actual != null && expected != null && Assignment.canFail(actual, expected)) {
            body.add(check, 0, actual, expected, null);
        }
    }

    private State snapshot() {
        return new State(locals.snapshot(), stack.snapshot());
    }

    private static Target targetAt(Label label) {
        if (label.info == null) {
            label.info = new Target();
        }
        return (Target) label.info;
    }
}
