package dev.ifaceaudit.frameworks;

import java.util.List;
import java.util.Set;

/** The annotations by which Spring finds its beans. Each counts also where it stands on another annotation. */
public final class Spring {
    private static final String CONTEXT = "org/springframework/context/annotation/";

    public static final String COMPONENT = "org/springframework/stereotype/Component";
    public static final String COMPONENT_SCAN = CONTEXT + "ComponentScan";
    public static final String IMPORT = CONTEXT + "Import";
    public static final String BEAN = CONTEXT + "Bean";

    /** An imported class of these types names beans, and is none itself. */
    public static final List<String> IMPORT_HELPERS =
            List.of(CONTEXT + "ImportSelector", CONTEXT + "ImportBeanDefinitionRegistrar");

    private static final Set<String> DEFERRING = Set.of(CONTEXT + "Lazy", CONTEXT + "Scope");

    private Spring() {}

    /** Whether a bean with this annotation may never be made. */
    public static boolean mayWithhold(String annotation) {
        return annotation.contains("Conditional") || DEFERRING.contains(annotation);
    }
}
