package dev.ifaceaudit.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A declared field or method. */
public sealed interface MemberInfo extends Flags permits FieldInfo, MethodInfo {
    MemberKey key();

    /** The generic signature (JVMS 4.7.9.1), where the declaration has one. */
    @Nullable
    String signature();

    List<AnnotationInfo> annotations();

    default String name() {
        return key().name();
    }

    default Descriptor descriptor() {
        return key().descriptor();
    }
}
