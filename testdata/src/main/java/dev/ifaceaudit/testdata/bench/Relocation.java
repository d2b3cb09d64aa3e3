package dev.ifaceaudit.testdata.bench;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;

/** Copies the classes of a class path into other packages, to make a larger one of the same kind. */
final class Relocation extends Remapper {
    private final String prefix;
    private final Set<String> jdkPackages = new HashSet<>();

    Relocation(String prefix) {
        super(Opcodes.ASM9);
        this.prefix = prefix;
        for (Module module : ModuleLayer.boot().modules()) {
            module.getPackages().forEach(name -> jdkPackages.add(name.replace('.', '/')));
        }
    }

    @Override
    public String map(String name) {
        return jdkPackages.contains(name.substring(0, Math.max(0, name.lastIndexOf('/')))) ? name : prefix + "/" + name;
    }

    /** Writes the copy of a jar into a folder, and returns it. */
    Path copy(Path jar, Path folder) {
        Path copy = folder.resolve(prefix + "-" + jar.getFileName());
        try (ZipFile in = new ZipFile(jar.toFile());
                ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)))) {
            Set<String> written = new HashSet<>();
            for (ZipEntry entry : Collections.list(in.entries())) {
                String path = entry.getName();
                if (path.endsWith(".class")
                        && !path.startsWith("META-INF/")
                        && !path.equals("module-info.class")
                        && written.add(path)) {
                    ClassWriter writer = new ClassWriter(0);
                    try (InputStream bytes = in.getInputStream(entry)) {
                        new ClassReader(bytes).accept(new ClassRemapper(writer, this), 0);
                    }
                    out.putNextEntry(new ZipEntry(map(path)));
                    out.write(writer.toByteArray());
                }
            }
            out.putNextEntry(new ZipEntry(prefix + "/"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return copy;
    }
}
