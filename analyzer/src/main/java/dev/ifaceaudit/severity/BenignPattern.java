package dev.ifaceaudit.severity;

import dev.ifaceaudit.findings.JarNames;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Selection;
import dev.ifaceaudit.linker.Selector;
import dev.ifaceaudit.model.Use;
import dev.ifaceaudit.rules.linkage.Fault;
import dev.ifaceaudit.rules.linkage.Site;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Faults that compilers and well-known generators leave in programs that work. */
enum BenignPattern {
    /** reify, deftype, defrecord and proxy may leave out any method. */
    CLOJURE_PARTIAL_TYPE("Clojure lets a type implement an interface in part") {
        private static final Set<String> MARKERS =
                Set.of("clojure/lang/IType", "clojure/lang/IRecord", "clojure/lang/IObj", "clojure/lang/IProxy");

        @Override
        boolean matches(Fault fault, LinkedClass type) {
            return isHole(fault) && type.info().interfaces().stream().anyMatch(MARKERS::contains);
        }
    },

    ASPECTJ_POINTCUT("AspectJ compiles a pointcut to a method that nothing calls") {
        @Override
        boolean matches(Fault fault, LinkedClass type) {
            return isHole(fault) && targetMember(fault).startsWith("ajc$pointcut$");
        }
    },

    /** Kotlin's and other libraries' TypeVariable classes keep to the interface of Java 6, which Android also has. */
    TYPE_VARIABLE_ANNOTATIONS("a TypeVariable that keeps to the interface as it was before Java 8") {
        @Override
        boolean matches(Fault fault, LinkedClass type) {
            return isHole(fault)
                    && type.name().endsWith("TypeVariableImpl")
                    && type.isSubtypeOf("java/lang/reflect/TypeVariable")
                    && targetMember(fault).contains("Annotat");
        }
    },

    SCALA_ARRAY_STUB("scala.Array is a stub that the compiler replaces") {
        @Override
        boolean matches(Fault fault, LinkedClass type) {
            return type.name().equals("scala/Array") && fault.site() instanceof Site.Code;
        }
    },

    /** The bridge methods that javac adds to an abstract class can call an abstract method through super. */
    ABSTRACT_SUPER_CALL("compilers emit such calls in methods that every subclass overrides") {
        @Override
        boolean matches(Fault fault, LinkedClass type) {
            return fault.rule() == Rule.ABSTRACT_SUPER_CALL;
        }
    },

    /** Code that has a branch for each version of the JDK looks up, by name, an internal class that only one version has. */
    VERSION_PROBE("its class checks by name for a class in that member's signature") {
        @Override
        boolean matches(Fault fault, LinkedClass type) {
            if (!(fault.site() instanceof Site.Code code)
                    || fault.rule() != Rule.MISSING_METHOD
                    || Objects.requireNonNull(fault.conflictsWith()).role() != Origin.Role.JDK) {
                return false;
            }
            String descriptor = code.reference().member().descriptor().text();
            return type.info().methods().stream()
                    .flatMap(method -> method.body().references().stream())
                    .anyMatch(name -> name.use() == Use.NAME
                            && !name.owner().startsWith("java/")
                            && descriptor.contains("L" + name.owner() + ";"));
        }
    },

    /** An introspection of a type with no methods, or none to instantiate, leaves those parts unfinished. */
    MICRONAUT_INTROSPECTION("Micronaut generates introspections with parts that it never calls") {
        @Override
        boolean matches(Fault fault, LinkedClass type) {
            return type.isSubtypeOf("io/micronaut/core/beans/BeanIntrospection")
                    && type.name().endsWith("$Introspection")
                    && (fault.rule() == Rule.ABSTRACT_INSTANTIATION
                            || (isHole(fault) && targetMember(fault).equals("getTargetMethodByIndex")));
        }
    },

    /** JAXB reads this file itself, and calls a static method of the class that it names. */
    JAXB_CONTEXT_FACTORY("JAXB's file for JAXBContext names a factory, not a subclass") {
        private static final Set<String> SERVICES =
                Set.of("javax/xml/bind/JAXBContext", "jakarta/xml/bind/JAXBContext");

        @Override
        boolean matches(Fault fault, LinkedClass type) {
            return fault.site() instanceof Site.Provider
                    && SERVICES.contains(fault.targetClass())
                    && type.info().methods().stream()
                            .anyMatch(method -> method.name().equals("createContext"));
        }
    },

    /** Version 7 moved the old access API to a jar of its own and kept the packages. Mixed versions are a real fault. */
    SPRING_SECURITY_ACCESS("that class is in the optional module spring-security-access") {
        private static final List<String> PACKAGES =
                List.of("org/springframework/security/access/", "org/springframework/security/web/access/");

        @Override
        boolean matches(Fault fault, LinkedClass type) {
            Origin holder = fault.conflictsWith();
            return fault.rule() == Rule.MISSING_CLASS
                    && type.name().startsWith("org/springframework/security/config/")
                    && PACKAGES.stream().anyMatch(fault.targetClass()::startsWith)
                    && holder != null
                    && versionOf(holder).equals(versionOf(type.origin()));
        }

        private String versionOf(Origin jar) {
            return jar.name().substring(JarNames.withoutVersion(jar.name()).length());
        }
    },

    /**
     * Commons Compress 1.21 writes Pack200 with ASM 3, an optional dependency, and other libraries bring a newer ASM. Its
     * factory of streams reaches every format, so reach says nothing. Uber-jars often relocate both.
     */
    COMPRESS_PACK200("only the writing of Pack200, a format that Java has dropped, needs ASM 3") {
        @Override
        boolean matches(Fault fault, LinkedClass type) {
            return fault.rule() == Rule.INCOMPATIBLE_SUPERTYPE
                    && type.name().contains("/compress/harmony/pack200/")
                    && fault.targetClass().endsWith("Visitor");
        }
    },

    /** javac does not see such a method, so it cannot warn, and the class's author never calls it either. */
    JDK_METHOD_HIDES_DEFAULT("a package-private method of the JDK happens to hide a default method") {
        @Override
        boolean matches(Fault fault, LinkedClass type) {
            return fault.rule() == Rule.INACCESSIBLE_IMPLEMENTATION
                    && fault.site() instanceof Site.Call call
                    && !call.declaration().isAbstract()
                    && Selector.select(type, call.declaration()) instanceof Selection.Concrete selected
                    && selected.method().owner().isJdk()
                    && selected.method().isPackagePrivate();
        }
    };

    private final String reason;

    BenignPattern(String reason) {
        this.reason = reason;
    }

    /** Why a fault does no harm, or null if no pattern covers it. */
    static @Nullable String reasonFor(Fault fault) {
        LinkedClass type = fault.site().type();
        for (BenignPattern pattern : values()) {
            if (type != null && pattern.matches(fault, type)) {
                return pattern.reason;
            }
        }
        return null;
    }

    abstract boolean matches(Fault fault, LinkedClass type);

    private static boolean isHole(Fault fault) {
        return fault.rule() == Rule.UNIMPLEMENTED_METHOD && fault.site() instanceof Site.Call;
    }

    private static String targetMember(Fault fault) {
        return Objects.requireNonNullElse(fault.target().member(), "");
    }
}
