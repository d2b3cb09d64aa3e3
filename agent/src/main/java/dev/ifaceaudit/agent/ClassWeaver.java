package dev.ifaceaudit.agent;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Weaves one class. It changes code alone and adds no member, so reflection and serialization see no difference. */
final class ClassWeaver extends ClassVisitor {
    private final Outline outline;
    private final Session session;
    private final String owner;
    private boolean hasFrames;

    private ClassWeaver(ClassWriter writer, String owner, Outline outline, Session session) {
        super(Opcodes.ASM9, writer);
        this.owner = owner;
        this.outline = outline;
        this.session = session;
    }

    static byte[] weave(ClassReader reader, Outline outline, Session session) {
        // The writer computes nothing, so it loads no class, and it copies the methods that are left alone.
        ClassWriter writer = new ClassWriter(reader, 0);
        reader.accept(new ClassWeaver(writer, reader.getClassName(), outline, session), ClassReader.EXPAND_FRAMES);
        return writer.toByteArray();
    }

    @Override
    public void visit(
            int version,
            int access,
            String name,
            @Nullable String signature,
            @Nullable String parent,
            String @Nullable [] interfaces) {
        hasFrames = (version & 0xFFFF) >= Opcodes.V1_6;
        super.visit(version, access, name, signature, parent, interfaces);
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
        MethodVisitor next = super.visitMethod(access, name, descriptor, signature, exceptions);
        if ((access & (Opcodes.ACC_ABSTRACT | Opcodes.ACC_NATIVE)) != 0) {
            return next;
        }
        String key = name + descriptor;
        Outline.Member member = outline.members.get(key);
        Site site = null;
        if (member != null && !member.keys.isEmpty()) {
            boolean writes = outline.writers.contains(key);
            site = Site.add(new Site(session, owner.replace('/', '.'), key, member.keys, member.target, writes));
        }
        boolean forgets = outline.iterator
                && (access & (Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE | Opcodes.ACC_BRIDGE)) == 0
                && !name.equals("<init>")
                && (site == null || site.law == null || site.law.rule != Rule.ITERATOR);
        if (site != null || forgets) {
            next = new MethodWeaver(access, name, descriptor, next, site, forgets, hasFrames);
        }
        return outline.makesLambdas ? new LambdaWeaver(next, owner, key, outline, session.plan) : next;
    }
}
