package dev.ifaceaudit.frameworks;

import dev.ifaceaudit.model.AnnotationInfo;
import dev.ifaceaudit.model.Names;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The annotations by which Spring finds its beans. Each counts also where it stands on another annotation. */
public final class Spring {
    private static final String CONTEXT = "org/springframework/context/annotation/";
    private static final String BOOT = "org/springframework/boot/";
    private static final String CONDITION = BOOT + "autoconfigure/condition/ConditionalOn";

    public static final String COMPONENT = "org/springframework/stereotype/Component";
    public static final String COMPONENT_SCAN = CONTEXT + "ComponentScan";
    public static final String IMPORT = CONTEXT + "Import";
    public static final String BEAN = CONTEXT + "Bean";

    /** An imported class of these types names beans, and is none itself. */
    public static final List<String> IMPORT_HELPERS =
            List.of(CONTEXT + "ImportSelector", CONTEXT + "ImportBeanDefinitionRegistrar");

    public static final String ENABLE_PROPERTIES = BOOT + "context/properties/EnableConfigurationProperties";
    public static final String ENABLE_AUTO_CONFIGURATION = BOOT + "autoconfigure/EnableAutoConfiguration";

    /** Boot 2 lists its auto-configurations under a key of this file. */
    public static final String FACTORIES = "META-INF/spring.factories";

    public static final String AUTO_CONFIGURATION_KEY = ENABLE_AUTO_CONFIGURATION.replace('/', '.');

    /** Boot 2.7 and later list them here. */
    public static final String AUTO_CONFIGURATION_IMPORTS =
            "META-INF/spring/org.springframework.boot.autoconfigure.AutoConfiguration.imports";

    public static final String SINCE_BOOT_2_7 = BOOT + "context/annotation/ImportCandidates";
    public static final String SINCE_BOOT_3 = BOOT + "SpringApplicationAotProcessor";

    public static final String ON_CLASS = CONDITION + "Class";
    public static final String ON_MISSING_CLASS = CONDITION + "MissingClass";
    public static final String ON_BEAN = CONDITION + "Bean";
    public static final String ON_MISSING_BEAN = CONDITION + "MissingBean";

    /** What Boot's own code registers for every application with auto-configuration. */
    public static final Set<String> BUILT_IN_BEANS =
            Set.of(BOOT + "context/properties/ConfigurationPropertiesBindingPostProcessor");

    private static final Set<String> DEFERRING = Set.of(CONTEXT + "Lazy", CONTEXT + "Scope");

    private Spring() {}

    /** A condition takes class literals, and names for the classes that may be absent. */
    public static Stream<String> classesAskedFor(AnnotationInfo condition) {
        return Stream.concat(
                condition.classValues().stream(), condition.texts().stream().map(Names::internal));
    }

    /** Whether a bean with this annotation may never be made. */
    public static boolean mayWithhold(String annotation) {
        return annotation.contains("Conditional") || DEFERRING.contains(annotation);
    }
}
