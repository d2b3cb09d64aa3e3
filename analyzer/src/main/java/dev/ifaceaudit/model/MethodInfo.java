package dev.ifaceaudit.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A declared method, constructor or static initializer.
 *
 * @param index its position among the methods of its class
 * @param exceptions the classes in its throws clause
 */
public record MethodInfo(
        int index,
        int access,
        MemberKey key,
        @Nullable String signature,
        List<String> exceptions,
        List<AnnotationInfo> annotations,
        List<TypeAnnotation> typeAnnotations,
        Body body)
        implements MemberInfo {

    /** Whether it takes part in overriding and selection (JVMS 5.4.5, 5.4.6). */
    public boolean isVirtual() {
        return (access & (PRIVATE | STATIC)) == 0 && !key.isSpecial();
    }

    public boolean isBridge() {
        return (access & BRIDGE) != 0;
    }
}
