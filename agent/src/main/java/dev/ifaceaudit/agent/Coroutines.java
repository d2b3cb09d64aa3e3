package dev.ifaceaudit.agent;

import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/** Kotlin runs one call of a suspending function as several calls of its method, whose last argument is its state. */
final class Coroutines {
    private static final String STATE = "kotlin.coroutines.jvm.internal.ContinuationImpl";
    private static final String MARKERS = "kotlin.coroutines.intrinsics.CoroutineSingletons";

    private Coroutines() {}

    static boolean isSuspending(String key) {
        return key.endsWith("Lkotlin/coroutines/Continuation;)Ljava/lang/Object;");
    }

    /** Whether the call goes on with an earlier one. Its other arguments are then null or zero. */
    static boolean resumes(@Nullable Object continuation) {
        Class<?> type = continuation == null ? null : continuation.getClass();
        Class<?> parent = type == null ? null : type.getSuperclass();
        if (type == null || parent == null || !parent.getName().equals(STATE)) {
            return false;
        }
        Stacks.requireRoom();
        try {
            // The sign bit is how the method itself tells.
            Field label = type.getDeclaredField("label");
            return !label.trySetAccessible() || label.getInt(continuation) < 0;
        } catch (ReflectiveOperationException e) {
            // An obfuscator has renamed it. In doubt, the call goes unjudged.
            return true;
        }
    }

    /** Whether the method has returned only to go on later. */
    static boolean suspends(@Nullable Object result) {
        return result != null && result.getClass().getName().equals(MARKERS);
    }
}
