package dev.ifaceaudit.contracts;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Finds the methods of a type for which the JVM would select no code in a class (JVMS 5.4.6). */
final class Implementations {
    private Implementations() {}

    /** Each in Java's notation, sorted. */
    static List<String> missing(Class<?> type, Class<?> implementation) {
        List<Method> wanted = new ArrayList<>(List.of(type.getMethods()));
        for (Class<?> base = type; base != null; base = base.getSuperclass()) {
            wanted.addAll(List.of(base.getDeclaredMethods()));
        }
        return wanted.stream()
                .filter(method -> isVirtual(method) && !isImplemented(method, implementation))
                .map(Implementations::written)
                .distinct()
                .sorted()
                .collect(Collectors.toList());
    }

    private static boolean isImplemented(Method wanted, Class<?> implementation) {
        for (Class<?> type = implementation; type != null; type = type.getSuperclass()) {
            for (Method method : type.getDeclaredMethods()) {
                if (canStandFor(method, wanted)) {
                    return !Modifier.isAbstract(method.getModifiers())
                            && (Modifier.isPublic(method.getModifiers())
                                    || !wanted.getDeclaringClass().isInterface());
                }
            }
        }
        // These are the most specific ones alone. Two defaults among them conflict.
        return Arrays.stream(implementation.getMethods())
                        .filter(method -> method.isDefault() && canStandFor(method, wanted))
                        .count()
                == 1;
    }

    private static boolean canStandFor(Method method, Method wanted) {
        return isVirtual(method)
                && method.getName().equals(wanted.getName())
                && method.getReturnType() == wanted.getReturnType()
                && Arrays.equals(method.getParameterTypes(), wanted.getParameterTypes());
    }

    private static boolean isVirtual(Method method) {
        return (method.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE)) == 0;
    }

    private static String written(Method method) {
        return method.getReturnType().getSimpleName() + " "
                + method.getDeclaringClass().getName() + "." + method.getName()
                + Arrays.stream(method.getParameterTypes())
                        .map(Class::getSimpleName)
                        .collect(Collectors.joining(", ", "(", ")"));
    }
}
