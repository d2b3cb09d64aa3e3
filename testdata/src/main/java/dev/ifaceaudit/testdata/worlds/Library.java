package dev.ifaceaudit.testdata.worlds;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;

/** The types that call sites use. They load unless one of them is missing, so that the faults are the callers'. */
final class Library {
    static final String CONSTRUCTOR = "(I)V";

    final List<Sketch> types = new ArrayList<>();
    /** Occurs in the descriptors of some members. */
    final Sketch mentioned;

    private final Dice dice;

    /** The percentage of members whose descriptors mention no class. */
    private final int plainShare;

    Library(World world, Dice dice) {
        this.dice = dice;
        this.plainShare = world.hasSeveralLoaders() ? 45 : 75;
        int interfaces = dice.between(1, 3);
        int count = interfaces + dice.between(2, 4);
        for (int i = 0; i < count; i++) {
            boolean isInterface = i < interfaces;
            int kind = isInterface ? Hierarchies.INTERFACE : dice.oneOf(0, 0, Opcodes.ACC_ABSTRACT);
            Sketch type = world.add(
                    dice.oneOf(Hierarchies.PACKAGES),
                    (isInterface ? "I" : "C") + i,
                    kind | (dice.percent(85) ? Opcodes.ACC_PUBLIC : 0));
            if (!isInterface && dice.percent(35)) {
                type.superName = "java/lang/RuntimeException";
            }
            inherit(type, 75);
            types.add(type);
        }
        mentioned = dice.oneOf(types);
        types.forEach(this::declareMembers);
        if (dice.percent(20)) {
            dice.oneOf(types).missing = true;
        }
        if (world.hasSeveralLoaders()) {
            Spread.over(world, dice, types, mentioned);
        }
        world.defined().forEach(world::askLoads);
    }

    /** Gives a type supertypes that it has access to. */
    void inherit(Sketch type, int chanceOfSuperclass) {
        List<Sketch> visible = types.stream()
                .filter(other -> !other.missing && isVisible(other, type))
                .toList();
        if (!type.isInterface() && dice.percent(chanceOfSuperclass)) {
            dice.oneOf(visible, other -> !other.isInterface()).ifPresent(parent -> type.superName = parent.name);
        }
        visible.stream()
                .filter(other -> other.isInterface() && dice.percent(30))
                .forEach(other -> type.interfaces.add(other.name));
    }

    static boolean isVisible(Sketch type, Sketch from) {
        return type.has(Opcodes.ACC_PUBLIC) || type.packageName().equals(from.packageName());
    }

    /** What a call site may ask for; its flags are made up by the caller. */
    Member someMethod() {
        return new Member(0, "m", dice.percent(plainShare) ? "()V" : "(" + mentioned.descriptor() + ")V");
    }

    Member someField() {
        return new Member(0, "f", dice.percent(plainShare) ? "I" : mentioned.descriptor());
    }

    private void declareMembers(Sketch type) {
        for (int i = 0; i < 2; i++) {
            declare(type, someMethod(), methodFlags(type));
            declare(type, someField(), fieldFlags(type));
        }
        if (!type.isInterface() && dice.percent(75)) {
            type.members.add(new Member(anyAccess(), "<init>", CONSTRUCTOR));
        }
    }

    private void declare(Sketch type, Member member, int flags) {
        if (dice.percent(60) && type.declared(member.signature()).isEmpty()) {
            type.members.add(new Member(flags, member.name(), member.descriptor()));
        }
    }

    private int methodFlags(Sketch type) {
        if (type.isInterface()) {
            return dice.percent(70)
                    ? Opcodes.ACC_PUBLIC | dice.oneOf(0, Opcodes.ACC_ABSTRACT)
                    : dice.oneOf(Opcodes.ACC_PRIVATE, Opcodes.ACC_PUBLIC, Opcodes.ACC_PUBLIC)
                            | dice.oneOf(0, Opcodes.ACC_STATIC, Opcodes.ACC_STATIC);
        }
        int access = anyAccess();
        boolean mayBeAbstract = type.has(Opcodes.ACC_ABSTRACT) && access != Opcodes.ACC_PRIVATE;
        return access | dice.oneOf(0, 0, Opcodes.ACC_STATIC, mayBeAbstract ? Opcodes.ACC_ABSTRACT : 0);
    }

    private int fieldFlags(Sketch type) {
        return type.isInterface()
                ? Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL
                : anyAccess() | dice.oneOf(0, 0, Opcodes.ACC_STATIC) | dice.oneOf(0, 0, 0, Opcodes.ACC_FINAL);
    }

    private int anyAccess() {
        return dice.oneOf(
                Opcodes.ACC_PUBLIC,
                Opcodes.ACC_PUBLIC,
                Opcodes.ACC_PROTECTED,
                Opcodes.ACC_PROTECTED,
                0,
                Opcodes.ACC_PRIVATE);
    }
}
