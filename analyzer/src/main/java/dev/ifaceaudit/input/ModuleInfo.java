package dev.ifaceaudit.input;

import java.lang.module.InvalidModuleDescriptorException;
import java.lang.module.ModuleDescriptor;
import java.nio.ByteBuffer;
import java.util.Set;
import java.util.function.Supplier;

/** Has the running JDK read a {@code module-info.class} as the target JDK would, which may be a newer one. */
public final class ModuleInfo {
    public static final String FILE = "module-info.class";

    private static final int HEADER_BYTES = 8;
    private static final int FIRST_RELEASE = 9;

    /** It allows {@code requires transitive java.base} again, as Java 9 did. */
    private static final int TRANSITIVE_BASE = 25;

    private ModuleInfo() {}

    /**
     * The packages are asked for only if the file does not list them.
     *
     * @throws InvalidModuleDescriptorException if that JDK would refuse it
     */
    public static ModuleDescriptor read(byte[] bytes, int release, Supplier<Set<String>> packages) {
        return ModuleDescriptor.read(withKnownVersion(bytes, release), packages);
    }

    /** Those of a JDK's image list each package that they do not otherwise name. */
    static ModuleDescriptor readOfJdk(byte[] bytes, int release) {
        return ModuleDescriptor.read(withKnownVersion(bytes, release));
    }

    private static ByteBuffer withKnownVersion(byte[] bytes, int release) {
        ByteBuffer file = ByteBuffer.wrap(bytes.clone());
        if (bytes.length >= HEADER_BYTES && file.getInt(0) == 0xCAFEBABE) {
            int compiledFor = Jdk.releaseOf(bytes);
            if (compiledFor > release) {
                throw new InvalidModuleDescriptorException(
                        FILE + " was compiled for Java " + compiledFor + ", and JDK " + release + " will run it");
            }
            int known = release >= TRANSITIVE_BASE
                    ? FIRST_RELEASE
                    : Runtime.version().feature();
            file.putChar(4, (char) 0).putChar(6, (char) (Math.min(compiledFor, known) + Jdk.VERSION_OFFSET));
        }
        return file;
    }
}
