package dev.ifaceaudit.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A declared field. */
public final class FieldInfo extends MemberInfo {
    private final @Nullable String signature;
    private final List<AnnotationInfo> annotations;
    private final @Nullable Object constant;

    public FieldInfo(
            int access,
            MemberKey key,
            @Nullable String signature,
            List<AnnotationInfo> annotations,
            @Nullable Object constant) {
        super(access, key);
        this.signature = signature;
        this.annotations = annotations;
        this.constant = constant;
    }

    @Override
    public @Nullable String signature() {
        return signature;
    }

    @Override
    public List<AnnotationInfo> annotations() {
        return annotations;
    }

    /** The number or string of its ConstantValue attribute (JVMS 4.7.2). */
    public @Nullable Object constant() {
        return constant;
    }
}
