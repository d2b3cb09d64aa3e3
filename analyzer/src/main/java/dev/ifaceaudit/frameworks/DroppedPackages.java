package dev.ifaceaudit.frameworks;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The APIs that Java 8 shipped and a later JDK removed, which libraries of that time use without declaring them. */
public final class DroppedPackages {
    /** By the prefix of a class name, with the artifact that now provides it. */
    private static final Map<String, String> REPLACEMENTS = Map.ofEntries(
            Map.entry("javax/xml/bind/", "javax.xml.bind:jaxb-api"),
            Map.entry("javax/xml/ws/", "javax.xml.ws:jaxws-api"),
            Map.entry("javax/xml/soap/", "javax.xml.soap:javax.xml.soap-api"),
            Map.entry("javax/jws/", "javax.jws:javax.jws-api"),
            Map.entry("javax/activation/", "com.sun.activation:javax.activation"),
            Map.entry("javax/annotation/PostConstruct", "javax.annotation:javax.annotation-api"),
            Map.entry("javax/annotation/PreDestroy", "javax.annotation:javax.annotation-api"),
            Map.entry("javax/annotation/Resource", "javax.annotation:javax.annotation-api"),
            Map.entry("javax/annotation/Generated", "javax.annotation:javax.annotation-api"));

    private static final List<String> WITHOUT_REPLACEMENT = List.of(
            "org/omg/",
            "javax/rmi/CORBA/",
            "javax/rmi/PortableRemoteObject",
            "javax/activity/",
            "java/security/acl/",
            "java/rmi/activation/",
            "java/applet/",
            "jdk/nashorn/",
            "com/sun/corba/",
            "com/sun/net/ssl/",
            "com/sun/image/codec/",
            "com/sun/xml/internal/",
            "sun/");

    private DroppedPackages() {}

    /** Whether an absent class was part of Java 8. */
    public static boolean contains(String className) {
        return replacementFor(className) != null || WITHOUT_REPLACEMENT.stream().anyMatch(className::startsWith);
    }

    public static @Nullable String replacementFor(String className) {
        for (Map.Entry<String, String> entry : REPLACEMENTS.entrySet()) {
            if (className.startsWith(entry.getKey())) {
                return entry.getValue();
            }
        }
        return null;
    }
}
