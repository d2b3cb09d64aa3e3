package dev.ifaceaudit.testdata.worlds;

import java.util.List;
import org.objectweb.asm.Opcodes;

/** Makes up hierarchies whose classes were each compiled against some other version of the rest. */
public final class Hierarchies {
    static final List<String> PACKAGES = List.of("a", "a", "b", "b", "c");
    static final int INTERFACE = Opcodes.ACC_INTERFACE | Opcodes.ACC_ABSTRACT;
    static final String RETURNS_OBJECT = "()Ljava/lang/Object;";
    static final String RETURNS_STRING = "()Ljava/lang/String;";

    private final World world;
    private final Dice dice;

    private Hierarchies(long seed, Chain chain) {
        world = new World(seed, chain);
        dice = new Dice(seed);
    }

    public static World generate(long seed) {
        return generate(seed, Chain.ONE);
    }

    public static World generate(long seed, Chain chain) {
        return new Hierarchies(seed, chain).build();
    }

    private World build() {
        int interfaces = dice.between(0, 4);
        int classes = dice.between(2, 5);
        for (int i = 0; i < interfaces + classes; i++) {
            addType(i, i < interfaces);
        }
        List<Sketch> types = world.types();
        if (dice.percent(35)) {
            breakLoading(dice.oneOf(types), types);
        }
        Sketch mentioned = world.hasSeveralLoaders() ? spread(types) : null;
        for (Sketch type : world.defined()) {
            int loads = world.askLoads(type);
            if (!type.has(Opcodes.ACC_ABSTRACT)) {
                VirtualCalls.onInstanceOf(world, type, loads);
            }
        }
        for (int i = dice.between(0, Math.min(2, interfaces)); i > 0; i--) {
            Lambdas.add(world, dice, types, mentioned, "Holder" + i);
        }
        return world;
    }

    /** Gives the types a method that returns one of them, which is returned, and deals them out to the loaders. */
    private Sketch spread(List<Sketch> types) {
        Sketch mentioned = dice.oneOf(dice.percent(60) ? types.subList(0, 2) : types);
        types.forEach(type -> maybeDeclare(type, 65, "t", "()" + mentioned.descriptor()));
        Spread.over(world, dice, types, mentioned);
        return mentioned;
    }

    private void addType(int index, boolean isInterface) {
        List<Sketch> earlier = world.types();
        int kind = isInterface ? INTERFACE : dice.oneOf(0, 0, Opcodes.ACC_ABSTRACT);
        Sketch type = world.add(
                dice.oneOf(PACKAGES),
                (isInterface ? "I" : "C") + index,
                kind | (dice.percent(94) ? Opcodes.ACC_PUBLIC : 0));
        if (!isInterface && !earlier.isEmpty() && dice.percent(85)) {
            Sketch latest = earlier.get(earlier.size() - 1);
            dice.oneOf(dice.percent(60) ? List.of(latest) : earlier, other -> !other.isInterface())
                    .ifPresent(parent -> type.superName = parent.name);
        }
        for (Sketch other : earlier) {
            if (other.isInterface() && dice.percent(35)) {
                type.interfaces.add(dice.between(0, type.interfaces.size()), other.name);
            }
        }
        maybeDeclare(type, 65, "m", RETURNS_OBJECT);
        maybeDeclare(type, 20, "m", RETURNS_STRING);
        maybeDeclare(type, 35, "n", RETURNS_OBJECT);
        maybeDeclare(type, 6, "clone", RETURNS_OBJECT);
        if (dice.percent(5)) {
            type.members.add(
                    new Member(Opcodes.ACC_PUBLIC | (type.access & Opcodes.ACC_ABSTRACT), "toString", RETURNS_STRING));
        }
    }

    private void maybeDeclare(Sketch type, int chance, String name, String descriptor) {
        if (dice.percent(chance)) {
            type.members.add(new Member(methodFlags(type), name, descriptor));
        }
    }

    private int methodFlags(Sketch type) {
        if (type.isInterface()) {
            return dice.percent(88)
                    ? Opcodes.ACC_PUBLIC | dice.oneOf(0, Opcodes.ACC_ABSTRACT)
                    : dice.oneOf(Opcodes.ACC_PRIVATE, Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC);
        }
        int access =
                dice.percent(40) ? Opcodes.ACC_PUBLIC : dice.oneOf(0, 0, Opcodes.ACC_PROTECTED, Opcodes.ACC_PRIVATE);
        if (type.has(Opcodes.ACC_ABSTRACT) && access != Opcodes.ACC_PRIVATE && dice.percent(55)) {
            return access | Opcodes.ACC_ABSTRACT;
        }
        return access | (dice.percent(10) ? Opcodes.ACC_STATIC : 0) | (dice.percent(7) ? Opcodes.ACC_FINAL : 0);
    }

    private void breakLoading(Sketch type, List<Sketch> types) {
        switch (dice.between(0, 5)) {
            case 0 -> type.missing = true;
            case 1 -> type.access |= type.has(Opcodes.ACC_ABSTRACT) ? 0 : Opcodes.ACC_FINAL;
            case 2 -> type.access &= ~Opcodes.ACC_PUBLIC;
            case 3 -> inheritFromAnything(type, dice.oneOf(types));
            default -> {
                type.permitted.add(type.packageName() + "/Gone");
                types.stream().filter(other -> dice.percent(70)).forEach(other -> type.permitted.add(other.name));
            }
        }
    }

    /** Gives wrong kinds and cycles. */
    private void inheritFromAnything(Sketch type, Sketch parent) {
        if (type == parent || type.supertypes().contains(parent.name)) {
            return;
        }
        if (type.isInterface() || dice.percent(40)) {
            type.interfaces.add(parent.name);
        } else {
            type.superName = parent.name;
        }
    }
}
