package dev.ifaceaudit.agent;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** Which method a call on an object selects. Any other that runs on it was reached by {@code super}. */
final class Dispatch {
    private Dispatch() {}

    /** Whether this site is the one that answers for its method on objects of this class. */
    static boolean selects(Site site, Shape shape) {
        Plan plan = site.session.plan;
        if (shape.maker != null && (site.bridgeTarget != null || site.className.endsWith("$$Lambda"))) {
            return site.bridgeTarget == null;
        }
        Class<?> declarer = declarer(shape, site.key, plan);
        if (declarer == null || !declarer.getName().equals(site.className)) {
            return false;
        }
        if (site.bridgeTarget == null) {
            return true;
        }
        // A bridge answers only if its target does not: one that is inherited, or overridden without a new bridge.
        Class<?> implementer = declarer(shape, site.bridgeTarget, plan);
        Outline outline = implementer == null ? null : Outline.of(implementer, plan);
        Outline.Member target = outline == null || !outline.woven ? null : outline.members.get(site.bridgeTarget);
        return target == null || !target.keys.contains(site.key);
    }

    /** Whether a call of this method on such an object was seen to change something. */
    static boolean writes(Shape shape, String key, Plan plan) {
        for (Class<?> type = shape.type; type != null; type = type.getSuperclass()) {
            Outline outline = Outline.of(type, plan);
            Outline.Member member = outline == null ? null : outline.members.get(key);
            if (outline != null
                    && member != null
                    && (outline.writers.contains(key) || outline.writers.contains(member.target))) {
                return true;
            }
        }
        return false;
    }

    private static @Nullable Class<?> declarer(Shape shape, String key, Plan plan) {
        for (Class<?> type = shape.type; type != null; type = type.getSuperclass()) {
            if (declares(type, key, plan)) {
                return type;
            }
        }
        Class<?> best = null;
        for (Class<?> type : shape.supertypes().values()) {
            if (!type.isInterface()) {
                continue;
            }
            // The more specific interface wins, and of two unrelated ones that with a default method.
            if ((best == null || best.isAssignableFrom(type))
                    ? declares(type, key, plan)
                    : (!type.isAssignableFrom(best) && hasCode(type, key, plan))) {
                best = type;
            }
        }
        return best;
    }

    private static boolean hasCode(Class<?> type, String key, Plan plan) {
        Outline.Member member = Outline.member(type, key, plan);
        return member != null && member.hasCode;
    }

    private static boolean declares(Class<?> type, String key, Plan plan) {
        Outline outline = Outline.of(type, plan);
        if (outline != null) {
            return outline.members.containsKey(key);
        }
        try {
            Method method = declared(type, key);
            return method != null && (method.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE)) == 0;
        } catch (LinkageError e) {
            // Its methods name a class that is absent. To assume an override leaves the call unjudged.
            return true;
        }
    }

    static @Nullable Method declared(Class<?> type, String key) {
        String name = Keys.nameOf(key);
        for (Method method : type.getDeclaredMethods()) {
            if (method.getName().equals(name) && key.equals(name + Type.getMethodDescriptor(method))) {
                return method;
            }
        }
        return null;
    }
}
