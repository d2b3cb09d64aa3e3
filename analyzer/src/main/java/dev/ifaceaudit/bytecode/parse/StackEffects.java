package dev.ifaceaudit.bytecode.parse;

import org.objectweb.asm.Opcodes;

/** How many slots the instructions without an operand take and leave, where those slots hold only primitives. */
final class StackEffects {
    private static final byte[] TAKEN = new byte[256];
    private static final byte[] LEFT = new byte[256];

    static {
        set(0, 1, Opcodes.ACONST_NULL, Opcodes.FCONST_2);
        set(0, 2, Opcodes.LCONST_0, Opcodes.LCONST_1);
        set(0, 2, Opcodes.DCONST_0, Opcodes.DCONST_1);
        set(2, 1, Opcodes.IALOAD, Opcodes.SALOAD);
        set(3, 0, Opcodes.IASTORE, Opcodes.SASTORE);
        setEach(2, 2, Opcodes.LALOAD, Opcodes.DALOAD, Opcodes.L2D, Opcodes.D2L);
        setEach(4, 0, Opcodes.LASTORE, Opcodes.DASTORE);
        // Arithmetic comes in pairs: the narrow form, then the wide one.
        for (int opcode = Opcodes.IADD; opcode <= Opcodes.LXOR; opcode += 2) {
            boolean negates = opcode >= Opcodes.INEG && opcode <= Opcodes.DNEG;
            boolean shifts = opcode >= Opcodes.ISHL && opcode <= Opcodes.LUSHR;
            setEach(negates ? 1 : 2, 1, opcode);
            setEach(negates ? 2 : shifts ? 3 : 4, 2, opcode + 1);
        }
        setEach(1, 2, Opcodes.I2L, Opcodes.I2D, Opcodes.F2L, Opcodes.F2D);
        setEach(1, 1, Opcodes.I2F, Opcodes.F2I, Opcodes.I2B, Opcodes.I2C, Opcodes.I2S, Opcodes.ARRAYLENGTH);
        setEach(2, 1, Opcodes.L2I, Opcodes.L2F, Opcodes.D2I, Opcodes.D2F, Opcodes.FCMPL, Opcodes.FCMPG);
        setEach(4, 1, Opcodes.LCMP, Opcodes.DCMPL, Opcodes.DCMPG);
        setEach(1, 0, Opcodes.POP, Opcodes.MONITORENTER, Opcodes.MONITOREXIT);
        setEach(2, 0, Opcodes.POP2);
    }

    private StackEffects() {}

    static void apply(int opcode, Slots stack) {
        stack.drop(TAKEN[opcode]);
        for (int i = LEFT[opcode]; i > 0; i--) {
            stack.push(null);
        }
    }

    private static void set(int taken, int left, int first, int last) {
        for (int opcode = first; opcode <= last; opcode++) {
            setEach(taken, left, opcode);
        }
    }

    private static void setEach(int taken, int left, int... opcodes) {
        for (int opcode : opcodes) {
            TAKEN[opcode] = (byte) taken;
            LEFT[opcode] = (byte) left;
        }
    }
}
