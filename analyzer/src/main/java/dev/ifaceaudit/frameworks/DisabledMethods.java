package dev.ifaceaudit.frameworks;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a JDK's bytecode cannot tell about a method that only throws: since when, and what to do instead. */
public final class DisabledMethods {
    private static final String INTERRUPT = "Interrupt the thread, and let it end by itself";
    private static final String PAUSE = "Let the thread wait on a lock or a condition of its own";
    private static final String NO_MANAGER = "Do without the Security Manager, which is gone";

    private static final Map<String, History> KNOWN = Map.of(
            "java/lang/Thread.stop(Ljava/lang/Throwable;)V", new History(8, INTERRUPT),
            "java/lang/Thread.stop()V", new History(20, INTERRUPT),
            "java/lang/Thread.suspend()V", new History(20, PAUSE),
            "java/lang/Thread.resume()V", new History(20, PAUSE),
            "java/lang/ThreadGroup.stop()V", new History(20, INTERRUPT),
            "java/lang/ThreadGroup.suspend()V", new History(20, PAUSE),
            "java/lang/ThreadGroup.resume()V", new History(20, PAUSE),
            // From 18 and 23 on, the first and the last already threw unless a flag allowed a manager.
            "java/lang/System.setSecurityManager(Ljava/lang/SecurityManager;)V", new History(24, NO_MANAGER),
            "java/security/Policy.setPolicy(Ljava/security/Policy;)V", new History(24, NO_MANAGER),
            "javax/security/auth/Subject.getSubject(Ljava/security/AccessControlContext;)Ljavax/security/auth/Subject;",
                    new History(24, "Call Subject.current() instead"));

    /** {@code since} is the first release in which the method does nothing else. */
    public record History(int since, String remedy) {}

    private DisabledMethods() {}

    /** The method is its name and descriptor. */
    public static @Nullable History of(String className, String method) {
        return KNOWN.get(className + "." + method);
    }

    /** Whether code calls this only where a Security Manager is set, if it asks for one first. */
    public static boolean servesSecurityManager(String methodName) {
        return methodName.equals("getSubject");
    }
}
