package dev.ifaceaudit.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A declared method, constructor or static initializer. It is a view: two that are equal need not be one object. */
public final class MethodInfo extends MemberInfo {
    private final Methods methods;
    private final int index;

    MethodInfo(Methods methods, int index, int access) {
        super(access, methods.keyAt(index));
        this.methods = methods;
        this.index = index;
    }

    /** Its position among the methods of its class. */
    public int index() {
        return index;
    }

    @Override
    public @Nullable String signature() {
        return methods.signatureAt(index);
    }

    /** The classes in its throws clause. */
    public List<String> exceptions() {
        return methods.extrasAt(index).exceptions();
    }

    @Override
    public List<AnnotationInfo> annotations() {
        return methods.extrasAt(index).annotations();
    }

    public List<TypeAnnotation> typeAnnotations() {
        return methods.extrasAt(index).typeAnnotations();
    }

    public Body body() {
        return methods.bodyAt(index);
    }

    /** Whether it takes part in overriding and selection (JVMS 5.4.5, 5.4.6). */
    public boolean isVirtual() {
        return (access() & (PRIVATE | STATIC)) == 0 && !key().isSpecial();
    }

    public boolean isBridge() {
        return has(BRIDGE);
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
        return other instanceof MethodInfo method && methods == method.methods && index == method.index;
    }

    @Override
    public int hashCode() {
        return key().hashCode();
    }
}
