package dev.ifaceaudit.agent;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** The first, quick pass over a class file. It reads the code only of bridges and of methods that a law may call. */
final class OutlineReader extends ClassVisitor {
    private static final int INVOKE_DYNAMIC_TAG = 18;
    private static final Set<String> READS =
            Set.of("get", "getOrDefault", "containsKey", "contains", "size", "isEmpty");

    private final Outline outline = new Outline();
    private final Plan plan;
    private boolean makesComparators;

    private OutlineReader(Plan plan) {
        super(Opcodes.ASM9);
        this.plan = plan;
    }

    static Outline read(ClassReader reader, Plan plan) {
        OutlineReader visitor = new OutlineReader(plan);
        visitor.findLambdas(reader);
        reader.accept(visitor, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
        Outline outline = visitor.outline;
        for (Map.Entry<String, Outline.Member> entry : outline.members.entrySet()) {
            Outline.Member target = outline.members.get(entry.getValue().target);
            if (target != null && plan.isChecked(entry.getKey())) {
                target.keys.add(entry.getKey());
            }
        }
        // A subclass may only add a method such as reset(); its name is all that tells so early that it iterates.
        String parent = reader.getSuperName();
        outline.iterator = plan.law(Law.NEXT.key) != null
                && (outline.members.containsKey(Law.NEXT.key)
                        || outline.members.containsKey(Law.HAS_NEXT.key)
                        || reader.getClassName().endsWith("Iterator")
                        || (parent != null && parent.contains("Iterator")));
        return outline;
    }

    private void findLambdas(ClassReader reader) {
        char[] buffer = null;
        for (int i = 1; i < reader.getItemCount(); i++) {
            int offset = reader.getItem(i);
            if (offset > 0 && reader.readByte(offset - 1) == INVOKE_DYNAMIC_TAG) {
                if (buffer == null) {
                    buffer = new char[reader.getMaxStringLength()];
                }
                String name = reader.readUTF8(reader.getItem(reader.readUnsignedShort(offset + 2)), buffer);
                makesComparators |= name.equals("compare");
                outline.makesLambdas |= LambdaWeaver.concerns(name, plan);
            }
        }
    }

    @Override
    public @Nullable MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
        boolean named = (access & (Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE)) == 0
                && (plan.isCheckedName(name) || name.equals("hashCode"));
        if (!named && !makesComparators) {
            return null;
        }
        String key = name + descriptor;
        Outline.Member bridge = null;
        if (named) {
            Outline.Member member = new Outline.Member();
            member.hasCode = (access & (Opcodes.ACC_ABSTRACT | Opcodes.ACC_NATIVE)) == 0;
            if (plan.isChecked(key)) {
                member.keys.add(key);
            }
            outline.members.put(key, member);
            bridge = (access & Opcodes.ACC_BRIDGE) != 0 ? member : null;
        }
        if ((access & Opcodes.ACC_SYNCHRONIZED) != 0) {
            outline.writers.add(key);
        }
        boolean calledByLaw = makesComparators
                || name.startsWith("compare")
                || name.equals("hashCode")
                || (plan.symmetricEquals && name.equals("equals"));
        return bridge != null || calledByLaw ? new Body(name, descriptor, bridge) : null;
    }

    /** Finds a bridge's target, and the plain signs that a method counts, logs, caches or locks. */
    private final class Body extends MethodVisitor {
        private final String name;
        private final String descriptor;
        private final Outline.@Nullable Member bridge;
        private boolean makesArray;
        private boolean makesObject;

        Body(String name, String descriptor, Outline.@Nullable Member bridge) {
            super(Opcodes.ASM9);
            this.name = name;
            this.descriptor = descriptor;
            this.bridge = bridge;
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String called, String type, boolean isInterface) {
            if (bridge != null
                    && opcode != Opcodes.INVOKESTATIC
                    && called.equals(name)
                    && !type.equals(descriptor)
                    && Keys.alike(type, descriptor)) {
                bridge.target = called + type;
            }
            writesIf(owner.equals("java/io/PrintStream")
                    || owner.endsWith("Random")
                    || owner.endsWith("Logger")
                    || (owner.equals("java/lang/Math") && called.equals("random"))
                    || (owner.startsWith("java/util/concurrent/") && changesSharedState(owner, called))
                    || (!makesObject && collects(owner, called)));
        }

        /** The {@code add} of a {@code BigDecimal} or {@code BigInteger} only makes a sum. */
        private static boolean collects(String owner, String called) {
            return !owner.startsWith("java/math/")
                    && (called.equals("add") || called.equals("put") || called.equals("append"));
        }

        private static boolean changesSharedState(String owner, String called) {
            return !owner.endsWith("TimeUnit") && !READS.contains(called) && !called.endsWith("Value");
        }

        @Override
        public void visitFieldInsn(int opcode, String owner, String field, String type) {
            writesIf(opcode == Opcodes.PUTFIELD || opcode == Opcodes.PUTSTATIC);
        }

        @Override
        public void visitIntInsn(int opcode, int operand) {
            makesArray |= opcode == Opcodes.NEWARRAY;
        }

        @Override
        public void visitTypeInsn(int opcode, String type) {
            makesArray |= opcode == Opcodes.ANEWARRAY;
            makesObject |= opcode == Opcodes.NEW;
        }

        @Override
        public void visitInsn(int opcode) {
            // Not BASTORE, which is how a coverage tool's probes write.
            boolean stores = opcode >= Opcodes.IASTORE && opcode <= Opcodes.AASTORE;
            writesIf(opcode == Opcodes.MONITORENTER || (stores && !makesArray));
        }

        private void writesIf(boolean writes) {
            if (writes) {
                outline.writers.add(name + descriptor);
            }
        }
    }
}
