package dev.ifaceaudit.testdata.worlds;

import dev.ifaceaudit.testdata.judge.Outcome;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Calls, on one object, every method that any of its supertypes declares, each through the type that declares it. */
final class VirtualCalls {
    private static final String MAP = "java/util/Properties";

    private final World world;
    private final Sketch subject;
    private final List<Sketch> supertypes;
    private final Consumer<MethodVisitor> pushReceiver;
    private final int requires;

    private VirtualCalls(
            World world, Sketch subject, List<Sketch> supertypes, Consumer<MethodVisitor> pushReceiver, int requires) {
        this.world = world;
        this.subject = subject;
        this.supertypes = supertypes;
        this.pushReceiver = pushReceiver;
        this.requires = requires;
    }

    static void onInstanceOf(World world, Sketch type, int loads) {
        Sketch scaffold = world.scaffoldBeside(type);
        String factory = "make" + loads;
        scaffold.method(Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, factory, Hierarchies.RETURNS_OBJECT, out -> {
            type.instantiate(out);
            out.visitInsn(Opcodes.ARETURN);
        });
        new VirtualCalls(world, type, world.ancestry(type), result(scaffold, factory), loads).askAll("");
    }

    static void onLambda(World world, Sketch holder, List<Sketch> interfaces, int links, String what) {
        List<Sketch> supertypes = interfaces.stream()
                .flatMap(type -> world.ancestry(type).stream())
                .distinct()
                .toList();
        new VirtualCalls(world, holder, supertypes, result(holder, "make"), links).askAll(what);
    }

    private static Consumer<MethodVisitor> result(Sketch owner, String factory) {
        return out -> out.visitMethodInsn(Opcodes.INVOKESTATIC, owner.name, factory, Hierarchies.RETURNS_OBJECT, false);
    }

    /** A parent loader cannot name the receiver's class, so its probes get the object from a map that all loaders see. */
    private Consumer<MethodVisitor> shareReceiver() {
        Sketch scaffold = world.scaffoldBeside(subject);
        String name = "share" + scaffold.members.size();
        scaffold.method(Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, name, "()V", out -> {
            pushMapAndKey(out);
            pushReceiver.accept(out);
            out.visitMethodInsn(
                    Opcodes.INVOKEVIRTUAL,
                    MAP,
                    "put",
                    "(Ljava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;",
                    false);
            out.visitInsn(Opcodes.RETURN);
        });
        world.probe(scaffold, name, requires);
        return out -> {
            pushMapAndKey(out);
            out.visitMethodInsn(Opcodes.INVOKEVIRTUAL, MAP, "get", "(Ljava/lang/Object;)Ljava/lang/Object;", false);
        };
    }

    private static void pushMapAndKey(MethodVisitor out) {
        out.visitMethodInsn(Opcodes.INVOKESTATIC, "java/lang/System", "getProperties", "()L" + MAP + ";", false);
        out.visitLdcInsn("receiver");
    }

    private void askAll(String what) {
        Consumer<MethodVisitor> receiver = world.hasSeveralLoaders() ? shareReceiver() : pushReceiver;
        Map<String, List<Integer>> calls = new TreeMap<>();
        Map<String, Integer> directCalls = new HashMap<>();
        for (Sketch owner : supertypes) {
            for (Member method : owner.members) {
                if (method.isVirtual()) {
                    calls.computeIfAbsent(method.signature(), key -> new ArrayList<>())
                            .add(call(receiver, owner, method));
                    // The audit is not shown the probes, so they must impose no loader constraint of their own.
                    if (supertypes.contains(subject) && !world.mentionsCopies(method)) {
                        directCalls.computeIfAbsent(method.signature(), key -> call(receiver, subject, method));
                    }
                }
            }
        }
        calls.forEach((signature, probes) ->
                world.ask(outcomes -> outcomes.get(requires).failed()
                        ? Optional.empty()
                        : Optional.of(rule(
                                signature,
                                probes.stream().map(outcomes::get).toList(),
                                Optional.ofNullable(directCalls.get(signature)).map(outcomes::get),
                                what))));
    }

    /**
     * A call through the class itself may fail for reasons of its own, so it only adds a name for a failure: JDK 17
     * calls two defaults a conflict there, but AbstractMethodError through an interface.
     */
    private Ruling rule(String signature, List<Outcome> calls, Optional<Outcome> direct, String what) {
        Set<String> errors = new TreeSet<>();
        calls.stream().filter(Outcome::failed).forEach(outcome -> errors.add(outcome.error()));
        boolean odd = errors.equals(Set.of("AbstractMethodError"))
                && hasDefaultBehindNonVirtual(supertypes, supertypes, signature);
        if (!errors.isEmpty()) {
            direct.filter(outcome -> outcome.message().startsWith("Conflicting default"))
                    .ifPresent(outcome -> errors.add(outcome.error()));
        }
        return new Ruling(
                Ruling.Question.ANSWERS,
                World.binaryName(subject),
                signature,
                errors,
                Set.of(),
                odd ? Optional.of(Oddity.DEFAULT_BEHIND_PRIVATE_OR_STATIC_METHOD) : Optional.empty(),
                what + " => " + calls);
    }

    /** Whether the classes have the method, but only as private or static, and one of the supertypes has a default. */
    static boolean hasDefaultBehindNonVirtual(List<Sketch> classes, List<Sketch> supertypes, String signature) {
        List<Member> own = declared(classes, false, signature);
        return !own.isEmpty()
                && own.stream().noneMatch(Member::isVirtual)
                && declared(supertypes, true, signature).stream()
                        .anyMatch(method -> method.isVirtual() && !method.has(Opcodes.ACC_ABSTRACT));
    }

    private static List<Member> declared(List<Sketch> types, boolean inInterface, String signature) {
        return types.stream()
                .filter(type -> type.isInterface() == inInterface)
                .flatMap(type -> type.declared(signature).stream())
                .toList();
    }

    private int call(Consumer<MethodVisitor> receiver, Sketch owner, Member method) {
        Sketch scaffold = world.scaffoldBeside(owner);
        String name = "call" + scaffold.members.size();
        scaffold.method(Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, name, "()V", out -> {
            receiver.accept(out);
            out.visitTypeInsn(Opcodes.CHECKCAST, owner.name);
            int opcode = owner.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
            out.visitMethodInsn(opcode, owner.name, method.name(), method.descriptor(), owner.isInterface());
            out.visitInsn(Opcodes.RETURN);
        });
        return world.probe(scaffold, name, requires);
    }
}
