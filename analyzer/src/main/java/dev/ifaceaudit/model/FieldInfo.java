package dev.ifaceaudit.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A declared field.
 *
 * @param constant the number or string of its ConstantValue attribute (JVMS 4.7.2)
 */
public record FieldInfo(
        int access,
        MemberKey key,
        @Nullable String signature,
        List<AnnotationInfo> annotations,
        @Nullable Object constant)
        implements MemberInfo {}
