package dev.ifaceaudit.testdata.worlds;

import dev.ifaceaudit.testdata.judge.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** A class with one doubtful use of the library. It has no other, since the verifier rejects a class as a whole. */
final class Site {
    /** The kind of method that holds the use. */
    enum Host {
        STATIC_METHOD("run", Opcodes.ACC_STATIC),
        INSTANCE_METHOD("run", 0),
        CONSTRUCTOR("<init>", 0),
        STATIC_INITIALIZER("<clinit>", Opcodes.ACC_STATIC);

        private final String method;
        private final int access;

        Host(String method, int access) {
            this.method = method;
            this.access = access;
        }
    }

    final World world;
    final Dice dice;
    final Library library;
    final Sketch type;

    private final List<Sketch> needed = new ArrayList<>();
    private Function<Outcome, Optional<Oddity>> oddity = outcome -> Optional.empty();

    Site(World world, Dice dice, Library library, String name, int loader) {
        this.world = world;
        this.dice = dice;
        this.library = library;
        type = world.add(dice.oneOf(Hierarchies.PACKAGES), name, Opcodes.ACC_PUBLIC);
        type.loader = loader;
        type.version = dice.oneOf(Opcodes.V1_8, Opcodes.V9, Opcodes.V11, Opcodes.V17, Opcodes.V17);
        library.inherit(type, 70);
        if (dice.percent(25)) {
            joinNest(dice.oneOf(library.types));
        }
    }

    /** Either side may have forgotten the other. */
    private void joinNest(Sketch host) {
        if (dice.percent(85)) {
            type.nestHost = host.name;
        }
        if (host.nestHost == null && dice.percent(80)) {
            host.nestMembers.add(type.name);
            dice.oneOf(library.types, other -> other != host && other.nestHost == null && other.nestMembers.isEmpty())
                    .ifPresent(mate -> {
                        mate.nestHost = host.name;
                        host.nestMembers.add(mate.name);
                    });
        }
    }

    /** Sometimes makes this a class file from before stack maps, which another verifier checks. */
    void maybeAge() {
        if (dice.percent(12)) {
            type.version = Opcodes.V1_5;
        }
    }

    Sketch need(Sketch other) {
        Sketch seen = world.seenBy(type, other);
        needed.add(seen);
        return seen;
    }

    Sketch anyType() {
        return need(dice.oneOf(library.types));
    }

    /** A type to look a member up in: any of the library's, or this class. */
    Sketch anyOwner() {
        return dice.percent(12) ? type : anyType();
    }

    /** The declared type of a receiver: the owner, or a subtype of it such as this class. */
    Sketch receiverFor(Sketch owner) {
        List<Sketch> candidates = new ArrayList<>(library.types);
        candidates.addAll(List.of(type, type));
        return dice.percent(40)
                ? owner
                : need(dice.oneOf(
                                candidates,
                                other -> world.ancestry(world.seenBy(type, other))
                                        .contains(owner))
                        .orElse(owner));
    }

    /** Whether the code takes a type for an interface: mostly as it is. */
    boolean takesForInterface(Sketch owner) {
        return owner.isInterface() != dice.percent(7);
    }

    /** Whether the code takes a member for static: mostly as the nearest declaration has it. */
    boolean takesForStatic(Sketch owner, Member member) {
        boolean declaredStatic = declarer(owner, member)
                .flatMap(declarer -> declarer.declared(member.signature()))
                .filter(found -> found.has(Opcodes.ACC_STATIC))
                .isPresent();
        return declaredStatic != dice.percent(12);
    }

    Optional<Sketch> declarer(Sketch owner, Member member) {
        return world.ancestry(owner).stream()
                .filter(other -> other.declared(member.signature()).isPresent())
                .findFirst();
    }

    void mayMeet(Function<Outcome, Optional<Oddity>> quirk) {
        oddity = quirk;
    }

    /** Puts the code in a static method without parameters. */
    void finish(String what, Consumer<MethodVisitor> code) {
        finish(what, Host.STATIC_METHOD, "Ljava/lang/Object;", code);
    }

    /** Puts the code in a method whose one parameter, of the given descriptor, is null when it runs. */
    void finish(String what, Host host, String parameter, Consumer<MethodVisitor> code) {
        String descriptor = host == Host.STATIC_INITIALIZER ? "()V" : "(" + parameter + ")V";
        type.method(host.access, host.method, descriptor, out -> {
            code.accept(out);
            out.visitInsn(Opcodes.RETURN);
        });
        enterBy(what + " in " + host + descriptor, out -> {
            switch (host) {
                case STATIC_METHOD -> callWithNull(out, Opcodes.INVOKESTATIC, host, descriptor);
                case INSTANCE_METHOD -> {
                    type.instantiate(out);
                    callWithNull(out, Opcodes.INVOKEVIRTUAL, host, descriptor);
                }
                case CONSTRUCTOR -> {
                    out.visitTypeInsn(Opcodes.NEW, type.name);
                    callWithNull(out, Opcodes.INVOKESPECIAL, host, descriptor);
                }
                case STATIC_INITIALIZER -> out.visitInsn(Opcodes.NOP);
            }
        });
    }

    private void callWithNull(MethodVisitor out, int opcode, Host host, String descriptor) {
        out.visitInsn(Opcodes.ACONST_NULL);
        out.visitMethodInsn(opcode, type.name, host.method, descriptor, false);
    }

    /** Adds the method that the judge calls. */
    void enterBy(String what, Consumer<MethodVisitor> code) {
        type.method(Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, "go", "()V", out -> {
            code.accept(out);
            out.visitInsn(Opcodes.RETURN);
        });
        world.askLinks(type, "go", needed, oddity, what);
    }

    /** Pushes a zero or null for each parameter of a method, or for the value of a field. */
    static void pushDefaults(MethodVisitor out, String descriptor) {
        Type[] types =
                descriptor.startsWith("(") ? Type.getArgumentTypes(descriptor) : new Type[] {Type.getType(descriptor)};
        for (Type each : types) {
            out.visitInsn(each.getSort() == Type.INT ? Opcodes.ICONST_0 : Opcodes.ACONST_NULL);
        }
    }
}
