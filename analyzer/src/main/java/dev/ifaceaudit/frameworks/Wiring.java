package dev.ifaceaudit.frameworks;

import dev.ifaceaudit.model.AnnotationInfo;
import dev.ifaceaudit.model.ClassInfo;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The files and annotations that tell a framework which classes to load and which methods to call. */
public final class Wiring {
    private static final List<String> CONFIGURATION_TYPES = List.of(".xml", ".properties", ".yml", ".yaml");

    private static final Set<String> DESCRIPTIVE_ANNOTATIONS = Set.of(
            "Deprecated",
            "SafeVarargs",
            "Nullable",
            "CheckForNull",
            "NonNull",
            "Nonnull",
            "CheckReturnValue",
            "API",
            "Beta",
            "Experimental",
            "Incubating",
            "VisibleForTesting");

    private Wiring() {}

    /** Whether a framework may read this resource of an application. Maven's and GraalVM's serve the build alone. */
    public static boolean isConfiguration(String path) {
        return CONFIGURATION_TYPES.stream().anyMatch(path::endsWith)
                && !path.startsWith("META-INF/maven/")
                && !path.startsWith("META-INF/native-image/");
    }

    /** Whether a file in the META-INF of an uber-jar is the application's, as those of JPA and Spring's contexts are. */
    public static boolean belongsToApplication(String path) {
        return path.equals("META-INF/persistence.xml")
                || (path.startsWith("META-INF/spring/") && path.endsWith(".xml"));
    }

    /** The order of the jars in an application's folder. Quarkus rewrites classes, which mask their originals on purpose. */
    public static int rankOf(Path jar) {
        return jar.endsWith("quarkus/transformed-bytecode.jar")
                ? 0
                : jar.endsWith("quarkus/generated-bytecode.jar") ? 1 : 2;
    }

    /** The lists from which Spring and Sisu take their components. */
    public static boolean isComponentIndex(String path) {
        return path.equals(Spring.FACTORIES)
                || (path.startsWith("META-INF/spring/") && path.endsWith(".imports"))
                || (path.startsWith("META-INF/sisu/") && path.endsWith(".inject.Named"));
    }

    /** Whether a framework may act on an annotation: it is kept at run time, and does more than describe. */
    public static boolean isDirective(AnnotationInfo annotation) {
        return annotation.visible()
                && !Compilers.isMetadata(annotation.type())
                && !isAudienceMark(annotation.type())
                && !DESCRIPTIVE_ANNOTATIONS.contains(annotation.simpleName());
    }

    /** Hadoop and the projects around it say in this way who may use nearly every class. */
    private static boolean isAudienceMark(String annotation) {
        return annotation.contains("/InterfaceAudience$") || annotation.contains("/InterfaceStability$");
    }

    /** Whether a container decides if a class is to be used at all, as for Spring's {@code @ConditionalOnClass}. */
    public static boolean isConditional(ClassInfo type) {
        return Stream.concat(
                        type.annotations().stream(),
                        type.methods().stream().flatMap(method -> method.annotations().stream()))
                .anyMatch(annotation -> annotation.type().contains("Conditional"));
    }
}
