package dev.ifaceaudit.frameworks;

import dev.ifaceaudit.model.AnnotationInfo;
import dev.ifaceaudit.model.ClassInfo;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The annotations, by simple name, with which a library tells its clients not to extend or implement a type. */
public final class ReservedTypes {
    /** Those that reserve a type for the jar that holds it. */
    public static final Set<String> FOR_ITS_JAR = Set.of("NonExtendable", "NoImplement", "NoExtend", "DoNotImplement");

    /** Those of Akka and Pekko, Google's clients, OSGi and others, whose types other jars rightly implement. */
    private static final Set<String> FOR_PROVIDERS =
            Set.of("DoNotInherit", "InternalExtensionOnly", "ProviderType", "NotExtensible");

    private ReservedTypes() {}

    /** The mark by which a type is API for callers only; null if it has none. */
    public static @Nullable String markOn(ClassInfo type) {
        for (AnnotationInfo annotation : type.annotations()) {
            String name = annotation.simpleName();
            if (FOR_ITS_JAR.contains(name) || FOR_PROVIDERS.contains(name)) {
                return name;
            }
        }
        return null;
    }
}
