package dev.ifaceaudit.frameworks;

/** How Quarkus starts an application, and what its build leaves that links badly and works. */
public final class Quarkus {
    /** The Main-Class of a fast-jar's runner. */
    public static final String LAUNCHER = "io.quarkus.bootstrap.runner.QuarkusEntryPoint";

    /** The class that the build writes to start every extension. Each main method has it loaded by name. */
    public static final String APPLICATION = "io/quarkus/runner/ApplicationImpl";

    private static final String MAIN = "io/quarkus/runner/GeneratedMain";

    /** Each class here is a step of an extension, and {@link #APPLICATION} runs them all through one interface. */
    private static final String STEPS = "io/quarkus/runner/recorded/";

    private static final String NETTY_CLEANER = "io/netty/util/internal/CleanerJava9";

    private Quarkus() {}

    /** Whether the build writes a class of this internal name to start the application. */
    public static boolean isStarter(String className) {
        return className.equals(APPLICATION) || className.equals(MAIN) || className.startsWith(STEPS);
    }

    public static boolean runsAtStart(String className, String method) {
        if (className.startsWith(STEPS)) {
            return method.equals("deploy");
        }
        return className.equals(APPLICATION)
                ? method.equals("<clinit>") || method.equals("doStart")
                : className.equals(MAIN) && method.equals("main");
    }

    /** It extends a builder only to call that one's protected static methods, and is named only to be initialized. */
    public static boolean isLeftOutOfSharedConfig(String className, String method) {
        return className.equals("io/quarkus/runtime/generated/SharedConfig") && method.equals("configBuilder");
    }

    /**
     * The build rewrites Netty's cleaner without its synthetic accessor. The inner class that calls this is left as it
     * was, and runs only under a security manager.
     */
    public static boolean isAccessorOfNettyCleaner(String user, String owner, String method) {
        return owner.equals(NETTY_CLEANER) && user.startsWith(NETTY_CLEANER + "$") && method.startsWith("access$");
    }
}
