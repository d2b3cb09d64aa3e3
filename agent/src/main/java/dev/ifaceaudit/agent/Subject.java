package dev.ifaceaudit.agent;

import java.io.File;
import java.lang.reflect.Proxy;
import java.net.URISyntaxException;
import java.net.URL;
import java.security.CodeSource;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Who is to blame for a breach.
 *
 * @param key its method, if known
 * @param line a line of that class, or 0
 * @param made "lambda" or "proxy" if the class only made the object
 */
record Subject(
        Class<?> type,
        @Nullable String key,
        int line,
        @Nullable String made) {

    String className() {
        return hostOf(type);
    }

    /** The jar or folder that the class is from, if it is a file. */
    @Nullable
    String origin() {
        try {
            CodeSource source = type.getProtectionDomain().getCodeSource();
            URL location = source == null ? null : source.getLocation();
            return location == null ? null : new File(location.toURI()).getPath();
        } catch (URISyntaxException | RuntimeException e) {
            return null;
        }
    }

    /** The object's class, or the class that made the object. The line is one of the site. */
    static Subject of(Object self, @Nullable Site site, int line) {
        Class<?> type = self.getClass();
        Subject maker = Shape.of(type).maker;
        if (maker != null) {
            return maker;
        }
        if (Proxy.isProxyClass(type)) {
            // Spring's handler serves every interface, and so is not where a fault is mended.
            Class<?> handler = Proxy.getInvocationHandler(self).getClass();
            return new Subject(Packages.isSpringAop(handler.getName()) ? type : handler, null, 0, "proxy");
        }
        if (type.isHidden()) {
            return new Subject(type, null, 0, "lambda");
        }
        if (Shape.of(type).intercepted) {
            // A generated name differs from run to run.
            Class<?> parent = type.getSuperclass();
            type = parent == Object.class && type.getInterfaces().length > 0 ? type.getInterfaces()[0] : parent;
        }
        String name = Objects.requireNonNull(type).getName();
        return site == null
                ? new Subject(type, null, 0, null)
                : new Subject(type, site.key, site.className.equals(name) ? line : 0, null);
    }

    /** The name of a class; for a lambda's class, of the one that made it. */
    static String hostOf(Class<?> type) {
        String name = type.getName();
        int end = name.indexOf("$$Lambda");
        end = end < 0 ? name.indexOf('/') : end;
        return end < 0 ? name : name.substring(0, end);
    }
}
