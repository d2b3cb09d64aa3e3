package dev.ifaceaudit.input;

import dev.ifaceaudit.failure.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ModuleVisitor;
import org.objectweb.asm.Opcodes;

/** Another JDK of Java 9 or later, older or newer than the running one, read through its jrt file system. */
final class ImageJdk extends ModularJdk {
    private final FileSystem image;
    private final List<byte[]> descriptors = new ArrayList<>();

    private ImageJdk(FileSystem image) throws IOException {
        super(releaseOf(Files.readAllBytes(image.getPath("/modules/java.base/java/lang/Object.class"))));
        this.image = image;
        try (DirectoryStream<Path> modules = Files.newDirectoryStream(image.getPath("/modules"))) {
            for (Path module : modules) {
                byte[] descriptor = Files.readAllBytes(module.resolve(ModuleInfo.FILE));
                descriptors.add(descriptor);
                // Most scans need only the packages, and ASM reads those faster.
                new ClassReader(descriptor).accept(new DescriptorReader(), 0);
            }
        }
        openPackagesOfJava8();
    }

    static Jdk at(Path home) {
        try {
            return new ImageJdk(FileSystems.newFileSystem(URI.create("jrt:/"), Map.of("java.home", home.toString())));
        } catch (IOException | IllegalArgumentException | LinkageError e) {
            throw new InputException(home, "cannot read this JDK (" + e.getMessage() + ")", e);
        }
    }

    @Override
    byte @Nullable [] readFile(String module, String path) throws IOException {
        try {
            return Files.readAllBytes(image.getPath("/modules", module, path));
        } catch (NoSuchFileException | InvalidPathException e) {
            return null;
        }
    }

    @Override
    public List<ModuleDescriptor> modules() {
        return descriptors.stream()
                .map(bytes -> ModuleInfo.readOfJdk(bytes, release()))
                .sorted()
                .toList();
    }

    @Override
    public void close() {
        try {
            image.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private final class DescriptorReader extends ClassVisitor {
        DescriptorReader() {
            super(Opcodes.ASM9);
        }

        @Override
        public ModuleVisitor visitModule(String module, int access, @Nullable String version) {
            return new ModuleVisitor(Opcodes.ASM9) {
                @Override
                public void visitPackage(String name) {
                    addPackage(module, name, false);
                }

                @Override
                public void visitExport(String name, int flags, String @Nullable ... targets) {
                    addPackage(module, name, targets == null || targets.length == 0);
                }

                @Override
                public void visitUse(String service) {
                    addService(module, service);
                }
            };
        }
    }
}
