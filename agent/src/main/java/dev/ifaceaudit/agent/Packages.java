package dev.ifaceaudit.agent;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which classes are woven, by their binary names. */
final class Packages {
    private static final String[] JDK = {"java.", "jdk.", "sun.", "com.sun.tools.", "com.sun.source."};
    private static final String[] TEST_RUNNERS = {"org.junit.", "junit.", "org.testng.", "org.spockframework."};
    private static final String[] MOCK_TOOLS = {"org.mockito.", "org.easymock.", "org.jmock.", "io.mockk.", "mockit."};
    private static final String[] OTHER_TOOLS = {
        "org.apache.maven.",
        "org.codehaus.plexus.",
        "org.eclipse.aether.",
        "org.eclipse.sisu.",
        "org.gradle.",
        "worker.org.gradle.",
        "org.apache.tools.ant.",
        "org.jetbrains.kotlin.",
        "com.intellij.rt.",
        "org.opentest4j.",
        "org.assertj.",
        "org.hamcrest.",
        "io.kotest.",
        "net.bytebuddy.",
        "org.objenesis.",
        "org.powermock.",
        "org.jacoco.",
        "kotlinx.kover.",
        "org.pitest."
    };

    private final String[] include;
    private final String[] exclude;
    private final Set<String> own;

    Packages(List<String> include, List<String> exclude, List<String> own) {
        this.include = prefixes(include);
        this.exclude = prefixes(exclude);
        this.own = new HashSet<>(own);
    }

    boolean isOwn(String name) {
        return own.contains(name.substring(0, Math.max(0, name.lastIndexOf('.'))));
    }

    boolean weaves(String name) {
        if (name.contains("$$Clauses") || startsWithAny(name, exclude)) {
            return false;
        }
        // These are generated into a package of their generator's choice.
        if (name.startsWith("$Proxy", name.lastIndexOf('.') + 1) || name.contains("$MockitoMock$")) {
            return true;
        }
        return include.length > 0 ? startsWithAny(name, include) : !isPlumbing(name);
    }

    /** Whether it is of the JDK or of a tool, and so is not to blame for a call that it passes on. */
    boolean isPlumbing(String name) {
        return (isJdk(name) || isTestRunner(name) || isMockTool(name) || startsWithAny(name, OTHER_TOOLS))
                && !isOwn(name);
    }

    static boolean isJdk(String name) {
        return startsWithAny(name, JDK);
    }

    static boolean isTestRunner(String name) {
        return startsWithAny(name, TEST_RUNNERS);
    }

    static boolean isMockTool(String name) {
        return startsWithAny(name, MOCK_TOOLS);
    }

    /** Spring's proxies pass a call on through this package, whatever the interface and the target. */
    static boolean isSpringAop(String name) {
        return name.startsWith("org.springframework.aop.");
    }

    /** Whether this loader is one of the JDK's two, whose classes are never woven. */
    static boolean isJdkLoader(@Nullable ClassLoader loader) {
        return loader == null || loader == ClassLoader.getPlatformClassLoader();
    }

    static boolean containsAny(String name, String[] marks) {
        for (String mark : marks) {
            if (name.contains(mark)) {
                return true;
            }
        }
        return false;
    }

    private static boolean startsWithAny(String name, String[] prefixes) {
        for (String prefix : prefixes) {
            if (name.startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }

    private static String[] prefixes(List<String> packages) {
        String[] prefixes = new String[packages.size()];
        for (int i = 0; i < prefixes.length; i++) {
            prefixes[i] = packages.get(i) + ".";
        }
        return prefixes;
    }
}
