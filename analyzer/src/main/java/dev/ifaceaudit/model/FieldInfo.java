package dev.ifaceaudit.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A declared field. */
public record FieldInfo(int access, MemberKey key, @Nullable String signature, List<AnnotationInfo> annotations)
        implements MemberInfo {}
