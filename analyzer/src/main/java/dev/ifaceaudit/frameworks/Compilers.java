package dev.ifaceaudit.frameworks;

import dev.ifaceaudit.model.AnnotationInfo;
import dev.ifaceaudit.model.ClassInfo;
import dev.ifaceaudit.model.Language;
import java.util.List;
import java.util.Set;

/** What the compilers of other languages leave in class files. */
public final class Compilers {
    /** What follows the name of a Scala {@code var} in that of its setter. */
    public static final String SCALA_SETTER_SUFFIX = "_$eq";

    private static final Set<String> CLOJURE_MARKERS =
            Set.of("clojure/lang/IType", "clojure/lang/IRecord", "clojure/lang/IObj", "clojure/lang/IProxy");

    private Compilers() {}

    /** The language that a class was written in, by the marks that its compiler leaves. */
    public static Language languageOf(
            String className, List<String> interfaces, List<AnnotationInfo> annotations, boolean hasScalaAttribute) {
        for (AnnotationInfo annotation : annotations) {
            if (annotation.type().equals("kotlin/Metadata")) {
                return Language.KOTLIN;
            }
        }
        for (String supertype : interfaces) {
            if (supertype.equals("groovy/lang/GroovyObject")
                    || supertype.equals("org/codehaus/groovy/runtime/GeneratedClosure")) {
                return Language.GROOVY;
            }
            if (CLOJURE_MARKERS.contains(supertype) && !className.startsWith("clojure/lang/")) {
                return Language.CLOJURE;
            }
        }
        return hasScalaAttribute ? Language.SCALA : Language.JAVA;
    }

    public static boolean isScalaAttribute(String name) {
        return name.startsWith("Scala") || name.equals("TASTY");
    }

    /** Made by reify, deftype, defrecord or proxy, which may leave out any method. */
    public static boolean isClojureType(ClassInfo type) {
        return type.interfaces().stream().anyMatch(CLOJURE_MARKERS::contains);
    }

    public static boolean isAspectJPointcut(String method) {
        return method.startsWith("ajc$pointcut$");
    }

    /** What the companion of a case class extends in Scala 2, unless its source declares one. */
    public static boolean isScalaFunctionBase(String className) {
        return className.startsWith("scala/runtime/AbstractFunction");
    }

    public static boolean isScalaArray(String className) {
        return className.equals("scala/Array");
    }

    /** Whether an annotation holds what Kotlin's or Scala's compiler knows of a class. */
    static boolean isMetadata(String annotation) {
        return annotation.equals("kotlin/Metadata") || annotation.startsWith("scala/reflect/");
    }

    /** The method through which the code of a nested Scala trait gets at the enclosing instance. */
    public static boolean isScalaOuterAccessor(String method) {
        return method.endsWith("$$outer");
    }
}
