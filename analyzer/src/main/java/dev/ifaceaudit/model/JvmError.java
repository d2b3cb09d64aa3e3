package dev.ifaceaudit.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The errors that a fault leads to. A set of them, such as those that a handler catches, is an int of their bits. The
 * call graph has room for sixteen; exceptions come last, and are in no set.
 */
public enum JvmError {
    ABSTRACT_METHOD("AbstractMethodError", "IncompatibleClassChangeError"),
    ILLEGAL_ACCESS("IllegalAccessError", "IncompatibleClassChangeError"),
    INSTANTIATION("InstantiationError", "IncompatibleClassChangeError"),
    NO_SUCH_FIELD("NoSuchFieldError", "IncompatibleClassChangeError"),
    NO_SUCH_METHOD("NoSuchMethodError", "IncompatibleClassChangeError"),
    INCOMPATIBLE_CLASS_CHANGE("IncompatibleClassChangeError", "LinkageError"),
    NO_CLASS_DEF_FOUND("NoClassDefFoundError", "LinkageError"),
    CLASS_CIRCULARITY("ClassCircularityError", "LinkageError"),
    CLASS_FORMAT("ClassFormatError", "LinkageError"),
    UNSUPPORTED_CLASS_VERSION("UnsupportedClassVersionError", "ClassFormatError"),
    VERIFY("VerifyError", "LinkageError"),
    BOOTSTRAP_METHOD("BootstrapMethodError", "LinkageError"),
    LINKAGE("LinkageError", "LinkageError"),
    INTERNAL("InternalError", "VirtualMachineError"),
    SERVICE_CONFIGURATION("ServiceConfigurationError", "Error"),
    /** Only a change to an API leads to it, where Scala casts to what the JVM does not know of a trait. */
    CLASS_CAST("ClassCastException", "RuntimeException"),
    SECURITY("SecurityException", "RuntimeException"),
    UNSUPPORTED_OPERATION("UnsupportedOperationException", "RuntimeException");

    private static final Map<String, Integer> CAUGHT = caught();

    private final String simpleName;
    private final String superclass;

    JvmError(String simpleName, String superclass) {
        this.simpleName = simpleName;
        this.superclass = superclass;
    }

    /**
     * The errors that a handler of this class is there for. A handler of Error or Throwable is there for none of them:
     * most only log a failure or pass it on.
     */
    public static int guardedBy(String catchType) {
        return CAUGHT.getOrDefault(catchType, 0);
    }

    public String simpleName() {
        return simpleName;
    }

    public boolean isIn(int set) {
        return (set & bit()) != 0;
    }

    @SuppressWarnings("EnumOrdinal") // The bits never leave the process.
    private int bit() {
        return 1 << ordinal();
    }

    private static Map<String, Integer> caught() {
        Map<String, Integer> caught = new HashMap<>();
        for (JvmError error : values()) {
            if (error != INTERNAL && error != SERVICE_CONFIGURATION && error.simpleName.endsWith("Error")) {
                for (String name : List.of(error.simpleName, error.superclass, "LinkageError")) {
                    caught.merge("java/lang/" + name, error.bit(), (some, more) -> some | more);
                }
            }
        }
        return Map.copyOf(caught);
    }
}
