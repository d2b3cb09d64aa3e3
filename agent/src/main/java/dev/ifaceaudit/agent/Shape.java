package dev.ifaceaudit.agent;

import java.lang.reflect.Proxy;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What is known of a loaded class, as {@link Outline} is of its file. The class holds it, so that both can be unloaded. */
final class Shape {
    private static final ClassValue<Shape> ALL = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            return new Shape(type);
        }
    };

    /** In the names that cglib, Spring, Guice, Hibernate, and Weld or Javassist give. */
    private static final String[] SUBCLASS_PROXIES = {"CGLIB$$", "$$EnhancerBy", "$HibernateProxy", "_$$_"};

    final Class<?> type;
    final boolean mock;

    /** Whether calls on it go to a handler or an interceptor, which may count them. */
    final boolean intercepted;

    /** Whether it is a generated subclass whose interceptors, such as a transaction's, would run for a clause's calls. */
    final boolean subclassProxy;

    /** Whether a call on such an object has suspended, and so may be half done while another starts. */
    volatile boolean suspended;

    /** For a relay, where its lambda was made. */
    volatile @Nullable Subject maker;

    private final Map<Site, Binding> bindings = new ConcurrentHashMap<>();
    private volatile @Nullable Map<String, Class<?>> supertypes;
    private volatile @Nullable Boolean hashCodeWrites;

    private Shape(Class<?> type) {
        this.type = type;
        String name = type.getName();
        mock = Mocks.isMockClass(name);
        subclassProxy = !mock && Packages.containsAny(name, SUBCLASS_PROXIES);
        intercepted = mock || subclassProxy || Proxy.class.isAssignableFrom(type) || name.contains("$ByteBuddy$");
    }

    static Shape of(Class<?> type) {
        return ALL.get(type);
    }

    Binding binding(Site site) {
        Binding binding = bindings.get(site);
        if (binding == null) {
            Stacks.requireRoom();
            Binding made = new Binding(site, this, Dispatch.selects(site, this));
            binding = bindings.putIfAbsent(site, made);
            return binding == null ? made : binding;
        }
        return binding;
    }

    /** The class and all above it, by binary name. */
    Map<String, Class<?>> supertypes() {
        Map<String, Class<?>> known = supertypes;
        if (known == null) {
            known = new LinkedHashMap<>();
            collect(type, known);
            supertypes = known;
        }
        return known;
    }

    /** A hash code that is cached before the program asks for it could be a stale one later. */
    boolean hashCodeWrites(Plan plan) {
        Boolean known = hashCodeWrites;
        if (known == null) {
            known = Dispatch.writes(this, Keys.HASH_CODE, plan);
            hashCodeWrites = known;
        }
        return known;
    }

    private static void collect(@Nullable Class<?> type, Map<String, Class<?>> found) {
        if (type != null && found.putIfAbsent(type.getName(), type) == null) {
            collect(type.getSuperclass(), found);
            for (Class<?> implemented : type.getInterfaces()) {
                collect(implemented, found);
            }
        }
    }
}
