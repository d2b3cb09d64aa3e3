package dev.ifaceaudit.testdata.worlds;

import java.lang.invoke.LambdaMetafactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Adds a class that holds one lambda, compiled when its interfaces may have been different. */
final class Lambdas {
    private static final String FACTORY = "java/lang/invoke/LambdaMetafactory";
    private static final String LEADING =
            "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/invoke/MethodType;";

    static final Handle METAFACTORY = bootstrap(
            "metafactory", "Ljava/lang/invoke/MethodType;Ljava/lang/invoke/MethodHandle;Ljava/lang/invoke/MethodType;");
    private static final Handle ALT_METAFACTORY = bootstrap("altMetafactory", "[Ljava/lang/Object;");

    private Lambdas() {}

    private static Handle bootstrap(String name, String parameters) {
        return new Handle(
                Opcodes.H_INVOKESTATIC, FACTORY, name, LEADING + parameters + ")Ljava/lang/invoke/CallSite;", false);
    }

    static void add(World world, Dice dice, List<Sketch> types, @Nullable Sketch mentioned, String holderName) {
        Sketch holder = world.add(dice.oneOf(Hierarchies.PACKAGES), holderName, Opcodes.ACC_PUBLIC);
        holder.loader = world.chain().size() - 1;
        List<Sketch> implemented = new ArrayList<>();
        for (int i = dice.oneOf(1, 1, 1, 2); i > 0; i--) {
            dice.oneOf(types, type -> !implemented.contains(type) && (type.isInterface() || dice.percent(4)))
                    .ifPresent(implemented::add);
        }
        implemented.replaceAll(type -> world.seenBy(holder, type));
        List<Sketch> needed = new ArrayList<>(implemented);
        String method = dice.oneOf(List.of("m", "m", "n"));
        boolean bridged = dice.percent(25);
        String descriptor = bridged || dice.percent(15) ? Hierarchies.RETURNS_STRING : Hierarchies.RETURNS_OBJECT;
        String returned = Hierarchies.RETURNS_STRING;
        if (mentioned != null && dice.percent(50)) {
            needed.add(world.seenBy(holder, mentioned));
            method = "t";
            descriptor = "()" + mentioned.descriptor();
            returned = descriptor;
        }
        String name = method;
        Handle body = new Handle(Opcodes.H_INVOKESTATIC, holder.name, "lambda$make$0", returned, false);
        List<Object> arguments = new ArrayList<>(List.of(Type.getType(descriptor), body, Type.getType(body.getDesc())));
        boolean alternative = bridged || implemented.size() > 1;
        if (alternative) {
            arguments.addAll(
                    alternativeArguments(dice.percent(30), implemented.subList(1, implemented.size()), bridged));
        }
        holder.members.add(new Member(
                Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC, body.getName(), body.getDesc()));
        holder.method(Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, "make", Hierarchies.RETURNS_OBJECT, out -> {
            out.visitInvokeDynamicInsn(
                    name,
                    "()" + implemented.get(0).descriptor(),
                    alternative ? ALT_METAFACTORY : METAFACTORY,
                    arguments.toArray());
            out.visitInsn(Opcodes.ARETURN);
        });
        holder.method(Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, "go", "()V", out -> {
            out.visitMethodInsn(Opcodes.INVOKESTATIC, holder.name, "make", Hierarchies.RETURNS_OBJECT, false);
            out.visitInsn(Opcodes.RETURN);
        });
        String what = "lambda " + method + arguments + " of "
                + implemented.stream().map(type -> type.name).toList();
        int links = world.askLinks(holder, "go", needed, outcome -> Optional.empty(), what);
        VirtualCalls.onLambda(world, holder, implemented, links, what);
    }

    private static List<Object> alternativeArguments(boolean serializable, List<Sketch> markers, boolean bridged) {
        List<Object> arguments = new ArrayList<>();
        arguments.add(LambdaMetafactory.FLAG_BRIDGES
                | (serializable ? LambdaMetafactory.FLAG_SERIALIZABLE : 0)
                | (markers.isEmpty() ? 0 : LambdaMetafactory.FLAG_MARKERS));
        if (!markers.isEmpty()) {
            arguments.add(markers.size());
            markers.forEach(marker -> arguments.add(Type.getObjectType(marker.name)));
        }
        arguments.addAll(bridged ? List.<Object>of(1, Type.getType(Hierarchies.RETURNS_OBJECT)) : List.<Object>of(0));
        return arguments;
    }
}
