package dev.ifaceaudit.frameworks;

import java.util.regex.Pattern;

/** The names of classes that are made at run time, which differ from one JVM to the next. */
public final class GeneratedClasses {
    private static final Pattern PROXY = Pattern.compile("(?:.*\\.)?\\$Proxy[0-9]+");

    private static final Pattern SUFFIX = Pattern.compile(
            "(?:\\$\\$Lambda|\\$+(?:EnhancerBy|SpringCGLIB|MockitoMock|EasyMock|ByteBuddy|HibernateProxy|SpockMock)"
                    + "|_\\$\\$_|/0x).*");

    private static final Pattern MOCK = Pattern.compile("\\$(?:MockitoMock|EasyMock|SpockMock|EnhancerByMockito)");

    private GeneratedClasses() {}

    /** Whether it is one of {@code java.lang.reflect.Proxy}, whose name tells nothing. */
    public static boolean isProxy(String binaryName) {
        return PROXY.matcher(binaryName).matches();
    }

    public static boolean isMock(String binaryName) {
        return MOCK.matcher(binaryName).find();
    }

    /** The class that a generated one is named after; any other name as it is. */
    public static String namesakeOf(String binaryName) {
        return SUFFIX.matcher(binaryName).replaceFirst("");
    }
}
