package dev.ifaceaudit.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A declared field or method. It is a class because every rule asks for keys and flags, and interface calls are slow. */
public abstract sealed class MemberInfo implements Flags permits FieldInfo, MethodInfo {
    private final int access;
    private final MemberKey key;

    MemberInfo(int access, MemberKey key) {
        this.access = access;
        this.key = key;
    }

    @Override
    public final int access() {
        return access;
    }

    @Override
    public final boolean has(int anyOf) {
        return (access & anyOf) != 0;
    }

    public final MemberKey key() {
        return key;
    }

    public final String name() {
        return key.name();
    }

    public final Descriptor descriptor() {
        return key.descriptor();
    }

    /** The generic signature (JVMS 4.7.9.1), where the declaration has one. */
    public abstract @Nullable String signature();

    public abstract List<AnnotationInfo> annotations();
}
