package dev.ifaceaudit.agent;

import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Tells mocks and spies from real objects. */
final class Mocks {
    private static final String MOCKITO = "org.mockito.internal.util.MockUtil";
    private static final String[] GENERATED = {"$MockitoMock$", "ByMockito", "$EasyMock$", "$SpockMock$"};

    /** An inline mock keeps its class, which is redefined for it. */
    private static final Set<String> REDEFINED = ConcurrentHashMap.newKeySet();

    private static final ClassValue<Method> IS_MOCK = new ClassValue<>() {
        @Override
        protected Method computeValue(Class<?> mockito) {
            try {
                Method method = mockito.getMethod("isMock", Object.class);
                method.setAccessible(true);
                return method;
            } catch (NoSuchMethodException e) {
                throw new IllegalStateException(e);
            }
        }
    };

    private static volatile @Nullable WeakReference<ClassLoader> mockitoLoader;
    private static volatile boolean otherInlineTool;

    private Mocks() {}

    static void loading(String name, ClassLoader loader) {
        if (name.equals(MOCKITO)) {
            mockitoLoader = new WeakReference<>(loader);
        } else if (name.startsWith("io.mockk.") || name.startsWith("mockit.")) {
            otherInlineTool = true;
        }
    }

    static void redefined(Class<?> type) {
        REDEFINED.add(type.getName());
    }

    static boolean isMockClass(String name) {
        return Packages.containsAny(name, GENERATED);
    }

    /** The thread must be marked as busy. In doubt, it is a mock. */
    static boolean isMock(@Nullable Object object) {
        if (object == null) {
            return false;
        }
        Class<?> type = object.getClass();
        if (Shape.of(type).mock || (otherInlineTool && type.getName().matches(".*\\$Subclass\\d+"))) {
            return true;
        }
        if (object instanceof Proxy && Proxy.isProxyClass(type)) {
            String handler = Proxy.getInvocationHandler(object).getClass().getName();
            return Packages.isMockTool(handler) || Packages.isTestRunner(handler);
        }
        return REDEFINED.contains(type.getName()) && (otherInlineTool || mockitoKnows(object));
    }

    private static boolean mockitoKnows(Object object) {
        WeakReference<ClassLoader> known = mockitoLoader;
        ClassLoader loader = known == null ? null : known.get();
        try {
            return loader != null
                    && (Boolean)
                            IS_MOCK.get(Class.forName(MOCKITO, false, loader)).invoke(null, object);
        } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
            return true;
        }
    }
}
