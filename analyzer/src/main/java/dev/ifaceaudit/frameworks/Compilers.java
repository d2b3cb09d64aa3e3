package dev.ifaceaudit.frameworks;

import dev.ifaceaudit.model.ClassInfo;
import java.util.Set;

/** What the compilers of other languages leave in class files. */
public final class Compilers {
    private static final Set<String> CLOJURE_MARKERS =
            Set.of("clojure/lang/IType", "clojure/lang/IRecord", "clojure/lang/IObj", "clojure/lang/IProxy");

    private Compilers() {}

    /** Made by reify, deftype, defrecord or proxy, which may leave out any method. */
    public static boolean isClojureType(ClassInfo type) {
        return type.interfaces().stream().anyMatch(CLOJURE_MARKERS::contains);
    }

    public static boolean isAspectJPointcut(String method) {
        return method.startsWith("ajc$pointcut$");
    }

    public static boolean isScalaArray(String className) {
        return className.equals("scala/Array");
    }

    /** Whether an annotation holds what Kotlin's or Scala's compiler knows of a class. */
    static boolean isMetadata(String annotation) {
        return annotation.equals("kotlin/Metadata") || annotation.startsWith("scala/reflect/");
    }
}
