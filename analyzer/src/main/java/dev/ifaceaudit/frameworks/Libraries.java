package dev.ifaceaudit.frameworks;

import dev.ifaceaudit.model.ClassInfo;
import dev.ifaceaudit.model.Names;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The parts of well-known libraries that link badly and work. */
public final class Libraries {
    private static final List<String> JSR_250 = List.of(
            "javax/annotation/Generated",
            "javax/annotation/ManagedBean",
            "javax/annotation/PostConstruct",
            "javax/annotation/PreDestroy",
            "javax/annotation/Priority",
            "javax/annotation/Resource");

    private static final List<String> PACK200_WRITERS = List.of(
            "compressors/pack200/Pack200CompressorOutputStream",
            "compressors/pack200/Pack200Utils",
            "harmony/pack200/Archive",
            "harmony/pack200/Pack200PackerAdapter");

    private Libraries() {}

    /** Whether the class works only within a running OSGi framework, which supplies it. Code that starts one needs the jar. */
    public static boolean isOfOsgiHost(String className) {
        return (className.startsWith("org/osgi/framework/") && !className.startsWith("org/osgi/framework/launch/"))
                || className.startsWith("org/osgi/service/")
                || className.startsWith("org/osgi/util/tracker/");
    }

    /** Kotlin's and other libraries' TypeVariable classes keep to the interface of Java 6, which Android also has. */
    public static boolean isTypeVariableAnnotationMethod(
            String className, Predicate<String> isSubtypeOf, String method) {
        return className.endsWith("TypeVariableImpl")
                && isSubtypeOf.test("java/lang/reflect/TypeVariable")
                && method.contains("Annotat");
    }

    /** An introspection of a type with no methods, or none to instantiate, leaves those parts unfinished. */
    public static boolean isMicronautIntrospection(String className, Predicate<String> isSubtypeOf) {
        return className.endsWith("$Introspection") && isSubtypeOf.test("io/micronaut/core/beans/BeanIntrospection");
    }

    public static boolean isOptionalInIntrospection(String method) {
        return method.equals("getTargetMethodByIndex");
    }

    /** Jython generates a class for each field that it shows to Python, and reads a static one as if of an instance. */
    public static boolean isJythonDescriptor(String className, Predicate<String> isSubtypeOf) {
        return className.endsWith("_descriptor") && isSubtypeOf.test("org/python/core/PyDataDescr");
    }

    /** JAXB reads this service's file itself, and calls a static method of the class that it names. */
    public static boolean isJaxbContextFactory(ClassInfo provider, String service) {
        return (service.equals("javax/xml/bind/JAXBContext") || service.equals("jakarta/xml/bind/JAXBContext"))
                && provider.methods().stream().anyMatch(method -> method.name().equals("createContext"));
    }

    /** Version 7 moved the old access API to a jar of its own, and kept the packages. */
    public static boolean isSpringSecurityAccess(String user, String used) {
        return user.startsWith("org/springframework/security/config/")
                && (used.startsWith("org/springframework/security/access/")
                        || used.startsWith("org/springframework/security/web/access/"));
    }

    /**
     * Commons Compress 1.21 writes Pack200 with ASM 3, an optional dependency, and other libraries bring a newer ASM. Its
     * factory of streams reaches every format, so reach alone says nothing. Uber-jars often relocate both.
     */
    public static boolean isPack200Visitor(String className, String supertype) {
        return className.contains("/compress/harmony/pack200/") && supertype.endsWith("Visitor");
    }

    /** The package of that copy of Commons Compress which has this visitor, with a slash at the end. */
    public static String homeOfPack200Visitor(String className) {
        return className.substring(0, className.lastIndexOf("harmony/pack200/"));
    }

    /** Whether a call of Commons Compress, by its class below that package, has no use but to write Pack200. */
    public static boolean writesPack200(String className, String method) {
        return PACK200_WRITERS.contains(className)
                || (className.equals("java/util/jar/Pack200") && method.equals("newPacker"));
    }

    /** Whether a method of Commons Compress writes the format whose name it is given. */
    public static boolean writesNamedFormat(String method) {
        return method.equals("createCompressorOutputStream");
    }

    public static boolean isNameOfPack200(String text) {
        return text.equalsIgnoreCase("pack200");
    }

    /**
     * Where unrelated libraries share a class's package, as JSR 250 and JSR 305 do, a class that every version of its
     * own library has; else null.
     */
    public static @Nullable String markerInSharedPackage(String className) {
        if (!Names.packageOf(className).equals("javax/annotation")) {
            return null;
        }
        return JSR_250.stream().anyMatch(className::startsWith)
                ? "javax/annotation/PostConstruct"
                : "javax/annotation/Nullable";
    }
}
