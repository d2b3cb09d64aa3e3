package dev.ifaceaudit.agent;

import java.lang.invoke.LambdaMetafactory;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** No transformer sees a lambda's class. So a second {@code invokedynamic} hands each new lambda to {@link Relay}. */
final class LambdaWeaver extends MethodVisitor {
    private static final Handle BOOTSTRAP = new Handle(
            Opcodes.H_INVOKESTATIC,
            MethodWeaver.HOOKS,
            "relay",
            "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/invoke/MethodType;"
                    + "[Ljava/lang/Object;)Ljava/lang/invoke/CallSite;",
            false);

    /** Where {@code altMetafactory} has its flags. Without markers, the count of bridges and the bridges follow. */
    private static final int FLAGS = 3;

    private final String owner;
    private final String maker;
    private final Outline outline;
    private final Plan plan;
    private int line;

    LambdaWeaver(MethodVisitor next, String owner, String maker, Outline outline, Plan plan) {
        super(Opcodes.ASM9, next);
        this.owner = owner;
        this.maker = maker;
        this.outline = outline;
        this.plan = plan;
    }

    static boolean concerns(String method, Plan plan) {
        return plan.hasClauseOnName(method) || (method.equals("compare") && plan.law(Law.COMPARE.key) != null);
    }

    @Override
    public void visitLineNumber(int number, Label start) {
        line = number;
        super.visitLineNumber(number, start);
    }

    @Override
    public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
        super.visitInvokeDynamicInsn(name, descriptor, bootstrap, arguments);
        if (!bootstrap.getOwner().equals("java/lang/invoke/LambdaMetafactory") || !concerns(name, plan)) {
            return;
        }
        int flags = arguments.length > FLAGS ? (Integer) arguments[FLAGS] : 0;
        if ((flags & (LambdaMetafactory.FLAG_SERIALIZABLE | LambdaMetafactory.FLAG_MARKERS)) != 0) {
            return;
        }
        StringBuilder descriptors = new StringBuilder(arguments[0].toString());
        for (int i = FLAGS + 2; i < arguments.length; i++) {
            descriptors.append('.').append(arguments[i]);
        }
        Handle body = (Handle) arguments[1];
        boolean writes = body.getOwner().equals(owner) && outline.writers.contains(body.getName() + body.getDesc());
        Type type = Type.getReturnType(descriptor);
        super.visitInvokeDynamicInsn(
                name,
                Type.getMethodDescriptor(type, type),
                BOOTSTRAP,
                descriptors.toString(),
                maker,
                line,
                descriptor.startsWith("()") ? 1 : 0,
                writes ? 1 : 0);
    }
}
