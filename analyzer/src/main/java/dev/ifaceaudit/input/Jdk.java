package dev.ifaceaudit.input;

import dev.ifaceaudit.artifacts.Artifact;
import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.wording.Option;
import dev.ifaceaudit.wording.Phrase;
import java.lang.module.ModuleDescriptor;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class library that the audited code will run on. Classes are read only when they are asked for. */
public abstract class Jdk implements AutoCloseable {
    /** The major version of class files is the feature release plus this. */
    public static final int VERSION_OFFSET = 44;

    private final int release;
    private final Origin origin;

    Jdk(int release) {
        this.release = release;
        this.origin = new Origin(
                Artifact.named("JDK " + release), "", false, Origin.Role.JDK, Map.of(), Map.of(), Launch.NONE);
    }

    /**
     * Opens the JDK or JRE at a path, or the running one for null.
     *
     * @throws UsageException if there is none there
     */
    public static Jdk open(@Nullable Path home, Archives archives) {
        if (home == null) {
            return RunningJdk.get();
        }
        for (Path root : List.of(home, home.resolve("Contents/Home"))) {
            if (Files.isRegularFile(root.resolve("lib/modules"))) {
                return ImageJdk.at(root);
            }
            for (Path lib : List.of(root.resolve("jre/lib"), root.resolve("lib"))) {
                if (Files.isRegularFile(lib.resolve("rt.jar"))) {
                    return LegacyJdk.at(lib, archives);
                }
            }
        }
        String problem =
                Files.exists(home) ? "not the home of a JDK (it has no lib/modules and no rt.jar)" : "no such folder";
        throw new UsageException(Phrase.of("", Option.JDK, " " + home + ": " + problem));
    }

    static int releaseOf(byte[] classFile) {
        return ByteBuffer.wrap(classFile).getChar(6) - VERSION_OFFSET;
    }

    public int release() {
        return release;
    }

    public Origin origin() {
        return origin;
    }

    /** The class file of an internal name, or null if the JDK has none. */
    public abstract byte @Nullable [] read(String className);

    /** The same as an entry, which is empty if the JDK has no such class. */
    public Entry entry(String className) {
        return new JdkEntry(this, className);
    }

    /** What the JDK holds under a package name written with slashes; null if it has no such package. */
    public abstract @Nullable JdkPackage findPackage(String name);

    /** Whether a module of the JDK keeps the class path out of this class's package, or, before modules, has the class. */
    public abstract boolean hides(String className);

    /** Whether the JDK looks for providers of a service, given by its internal name, while it runs an application. */
    public abstract boolean loadsService(String className);

    /** Empty before Java 9. */
    public List<ModuleDescriptor> modules() {
        return List.of();
    }

    @Override
    public void close() {}

    private record JdkEntry(Jdk jdk, String className) implements Entry {
        @Override
        public String path() {
            return className + ".class";
        }

        @Override
        public byte[] read() {
            return Objects.requireNonNullElse(jdk.read(className), new byte[0]);
        }

        @Override
        public long size() {
            return read().length;
        }
    }

    static String packageOf(String className) {
        return className.substring(0, Math.max(0, className.lastIndexOf('/')));
    }
}
