package dev.ifaceaudit.testdata.worlds;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Code that takes a value of one type for another without a cast, as javac does where the one is a subtype of the
 * other. A value taken for an interface is then called through it, which is when the JVM finds out.
 */
final class ValueUses {
    private enum Source {
        NEW,
        FIELD,
        RESULT,
        CAST,
        LOCAL,
        ARRAY_ELEMENT
    }

    private enum Use {
        PASSED,
        STORED,
        RETURNED,
        CALLED,
        MERGED,
        PASSED_IN_ARRAY,
        THROWN,
        CAUGHT,
        KEPT_FOR_HANDLER
    }

    private static final int SHARED = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC;

    private final Site site;
    private final Sketch actual;
    private final Sketch expected;
    private final Source source;

    private ValueUses(Site site, Sketch actual, Sketch expected, Source source) {
        this.site = site;
        this.actual = site.need(actual);
        this.expected = site.need(expected);
        this.source = source;
    }

    static void any(Site site) {
        Dice dice = site.dice;
        List<Sketch> visible = site.library.types.stream()
                .map(type -> site.world.seenBy(site.type, type))
                .filter(type -> Library.isVisible(type, site.type))
                .toList();
        Optional<Sketch> actual = dice.oneOf(visible, type -> !type.has(Opcodes.ACC_ABSTRACT));
        if (actual.isEmpty()) {
            TypeUses.any(site);
            return;
        }
        site.maybeAge();
        List<Sketch> ancestry = site.world.ancestry(actual.get());
        Sketch expected = dice.oneOf(visible, type -> ancestry.contains(type) && type != actual.get())
                .filter(type -> dice.percent(50))
                .orElseGet(() -> dice.oneOf(visible));
        new ValueUses(site, actual.get(), expected, dice.oneOf(List.of(Source.values())))
                .write(dice.oneOf(List.of(Use.values())));
    }

    private void write(Use use) {
        Sketch caller = site.type;
        if (expected.declared(pingName() + "()V").isEmpty()) {
            expected.members.add(new Member(Opcodes.ACC_PUBLIC, pingName(), "()V"));
        }
        if (source == Source.FIELD) {
            caller.members.add(new Member(SHARED, "source", actual.descriptor()));
        } else if (source == Source.RESULT) {
            caller.method(SHARED, "source", "()" + actual.descriptor(), out -> {
                actual.instantiate(out);
                out.visitInsn(Opcodes.ARETURN);
            });
        }
        Consumer<MethodVisitor> code = switch (use) {
            case PASSED -> passed(false);
            case PASSED_IN_ARRAY -> passed(true);
            case STORED -> stored();
            case RETURNED -> returned();
            case MERGED -> this::merged;
            case CALLED ->
                out -> {
                    push(out);
                    ping(out);
                };
            case THROWN -> thrown();
            case CAUGHT -> this::caught;
            case KEPT_FOR_HANDLER -> this::keptForHandler;
        };
        site.enterBy(source + " " + actual.name + " " + use + " as " + expected.name, code);
    }

    private Consumer<MethodVisitor> passed(boolean inArray) {
        String descriptor = "(" + (inArray ? "[" : "") + expected.descriptor() + "J)V";
        site.type.method(SHARED, "sink", descriptor, out -> {
            out.visitVarInsn(Opcodes.ALOAD, 0);
            if (inArray) {
                firstElement(out);
            }
            ping(out);
            out.visitInsn(Opcodes.RETURN);
        });
        return out -> {
            push(out);
            if (inArray) {
                wrapInArray(out);
            }
            out.visitInsn(Opcodes.LCONST_0);
            out.visitMethodInsn(Opcodes.INVOKESTATIC, site.type.name, "sink", descriptor, false);
        };
    }

    private Consumer<MethodVisitor> stored() {
        site.type.members.add(new Member(SHARED, "sink", expected.descriptor()));
        return out -> {
            push(out);
            throughField(out, "sink", expected);
            ping(out);
        };
    }

    private Consumer<MethodVisitor> returned() {
        site.type.method(SHARED, "convert", "()" + expected.descriptor(), out -> {
            push(out);
            out.visitInsn(Opcodes.ARETURN);
        });
        return out -> {
            out.visitMethodInsn(Opcodes.INVOKESTATIC, site.type.name, "convert", "()" + expected.descriptor(), false);
            ping(out);
        };
    }

    /** The exception is caught, so that only the verifier can object. */
    private Consumer<MethodVisitor> thrown() {
        site.type.method(SHARED, "raise", "()V", out -> {
            push(out);
            out.visitInsn(Opcodes.ATHROW);
        });
        return out -> {
            Label start = new Label();
            Label handler = new Label();
            out.visitTryCatchBlock(start, handler, handler, "java/lang/RuntimeException");
            out.visitLabel(start);
            out.visitMethodInsn(Opcodes.INVOKESTATIC, site.type.name, "raise", "()V", false);
            out.visitInsn(Opcodes.RETURN);
            out.visitLabel(handler);
            frame(out, new Object[0], "java/lang/RuntimeException");
        };
    }

    /** A variable of the expected type that holds the value where two paths meet. */
    private void merged(MethodVisitor out) {
        Label meeting = new Label();
        push(out);
        out.visitVarInsn(Opcodes.ASTORE, 0);
        out.visitInsn(Opcodes.ICONST_1);
        out.visitJumpInsn(Opcodes.IFNE, meeting);
        out.visitInsn(Opcodes.ACONST_NULL);
        out.visitVarInsn(Opcodes.ASTORE, 0);
        out.visitLabel(meeting);
        frame(out, new Object[] {expected.name});
        out.visitVarInsn(Opcodes.ALOAD, 0);
        ping(out);
    }

    /** A handler of several classes takes each for the supertype that they had in common. */
    private void caught(MethodVisitor out) {
        Label start = new Label();
        Label handler = new Label();
        out.visitTryCatchBlock(start, handler, handler, actual.name);
        out.visitLabel(start);
        push(out);
        out.visitInsn(Opcodes.ATHROW);
        out.visitLabel(handler);
        frame(out, new Object[0], expected.name);
        ping(out);
    }

    /** A variable of the expected type that only a handler reads. */
    private void keptForHandler(MethodVisitor out) {
        Label start = new Label();
        Label handler = new Label();
        out.visitTryCatchBlock(start, handler, handler, null);
        push(out);
        out.visitVarInsn(Opcodes.ASTORE, 0);
        out.visitLabel(start);
        Sketch.throwNull(out);
        out.visitLabel(handler);
        frame(out, new Object[] {expected.name}, "java/lang/Throwable");
        out.visitVarInsn(Opcodes.ALOAD, 0);
        ping(out);
    }

    private void frame(MethodVisitor out, Object[] locals, Object... stack) {
        if (site.type.version > Opcodes.V1_5) {
            out.visitFrame(Opcodes.F_FULL, locals.length, locals, stack.length, stack);
        }
    }

    private void push(MethodVisitor out) {
        if (source == Source.RESULT) {
            out.visitMethodInsn(Opcodes.INVOKESTATIC, site.type.name, "source", "()" + actual.descriptor(), false);
            return;
        }
        actual.instantiate(out);
        switch (source) {
            case FIELD -> throughField(out, "source", actual);
            case CAST -> out.visitTypeInsn(Opcodes.CHECKCAST, actual.name);
            case LOCAL -> {
                out.visitVarInsn(Opcodes.ASTORE, 0);
                out.visitVarInsn(Opcodes.ALOAD, 0);
            }
            case ARRAY_ELEMENT -> {
                wrapInArray(out);
                firstElement(out);
            }
            default -> out.visitInsn(Opcodes.NOP);
        }
    }

    private void throughField(MethodVisitor out, String field, Sketch type) {
        out.visitFieldInsn(Opcodes.PUTSTATIC, site.type.name, field, type.descriptor());
        out.visitFieldInsn(Opcodes.GETSTATIC, site.type.name, field, type.descriptor());
    }

    private void wrapInArray(MethodVisitor out) {
        out.visitVarInsn(Opcodes.ASTORE, 0);
        out.visitInsn(Opcodes.ICONST_1);
        out.visitTypeInsn(Opcodes.ANEWARRAY, actual.name);
        out.visitInsn(Opcodes.DUP);
        out.visitInsn(Opcodes.ICONST_0);
        out.visitVarInsn(Opcodes.ALOAD, 0);
        out.visitInsn(Opcodes.AASTORE);
    }

    private static void firstElement(MethodVisitor out) {
        out.visitInsn(Opcodes.ICONST_0);
        out.visitInsn(Opcodes.AALOAD);
    }

    private void ping(MethodVisitor out) {
        int opcode = expected.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
        out.visitMethodInsn(opcode, expected.name, pingName(), "()V", expected.isInterface());
    }

    /** Each type's method has a name of its own, so that no two defaults meet. */
    private String pingName() {
        return "ping" + expected.name.substring(expected.name.lastIndexOf('/') + 1) + "_".repeat(expected.loader);
    }
}
