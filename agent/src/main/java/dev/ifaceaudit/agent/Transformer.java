package dev.ifaceaudit.agent;

import java.lang.instrument.ClassFileTransformer;
import java.lang.reflect.InvocationTargetException;
import java.security.ProtectionDomain;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;

/** Decides whether a class that loads is woven. One that cannot be runs as it is, and is recorded. */
final class Transformer implements ClassFileTransformer {
    private final Session session;
    private volatile boolean hooksLoaded;

    Transformer(Session session) {
        this.session = session;
    }

    @Override
    public byte @Nullable [] transform(
            @Nullable ClassLoader loader,
            @Nullable String internalName,
            @Nullable Class<?> redefined,
            @Nullable ProtectionDomain domain,
            byte[] bytes) {
        if (redefined != null) {
            Mocks.redefined(redefined);
        }
        if (loader == null || Packages.isJdkLoader(loader)) {
            return null;
        }
        // A loader need not say which class it defines.
        String name = (internalName != null ? internalName : new ClassReader(bytes).getClassName()).replace('/', '.');
        try {
            return weave(loader, name, bytes);
        } catch (RuntimeException | LinkageError | VirtualMachineError e) {
            session.recorder.unwoven(name, Values.describe(e));
            return null;
        }
    }

    private byte @Nullable [] weave(ClassLoader loader, String name, byte[] bytes) {
        Mocks.loading(name, loader);
        if (session.plan.packages.isOwn(name)) {
            session.ownClassLoads();
        }
        Tripwire tripwire = Tripwire.in(name);
        if (tripwire != null && seesHooks(loader)) {
            loadHooks();
            byte[] wired = tripwire.weave(bytes);
            return Objects.requireNonNullElse(weaveChecks(loader, name, wired), wired);
        }
        return weaveChecks(loader, name, bytes);
    }

    private byte @Nullable [] weaveChecks(ClassLoader loader, String name, byte[] bytes) {
        if (!session.plan.packages.weaves(name)) {
            return null;
        }
        ClassReader reader = new ClassReader(bytes);
        Outline outline = OutlineReader.read(reader, session.plan);
        outline.register(name, loader);
        if (!outline.needsWeaving()) {
            return null;
        }
        if (!seesHooks(loader)) {
            session.recorder.unwoven(name, "its class loader does not see the agent on the boot class path");
            return null;
        }
        loadHooks();
        byte[] woven = ClassWeaver.weave(reader, outline, session);
        outline.woven = true;
        return woven;
    }

    /** What a hook uses before it has made sure of room: the JVM complains of a class that loads on a full stack. */
    private void loadHooks() {
        if (hooksLoaded) {
            return;
        }
        hooksLoaded = true;
        Class<?>[] used = {
            Stacks.class,
            Keys.class,
            Shape.class,
            ThreadState.class,
            Laws.class,
            IteratorLaw.class,
            Memo.Entry.class,
            Call.class,
            Overlaps.class,
            Coroutines.class,
            Check.Verdict.class,
            Invariants.class,
            Subject.class,
            Breach.class,
            Breach.Thrown.class,
            Tripwire.Cut.class,
            InvocationTargetException.class,
            NoSuchElementException.class
        };
        try {
            for (Class<?> type : used) {
                Class.forName(type.getName(), true, null);
            }
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    private static boolean seesHooks(ClassLoader loader) {
        try {
            return Class.forName(Hooks.class.getName(), false, loader) == Hooks.class;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }
}
