package dev.ifaceaudit.gradle;

import java.io.File;
import java.io.IOException;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/** Tells whether a project's output holds anything to audit. */
final class ClassFiles {
    private ClassFiles() {}

    /** In a folder or a jar. One that cannot be read counts, so that the audit says what is wrong with it. */
    static boolean areIn(File entry) {
        if (!entry.isFile()) {
            return areBelow(entry);
        }
        try (ZipFile jar = new ZipFile(entry)) {
            return jar.stream().anyMatch(file -> isClass(file.getName()));
        } catch (IOException e) {
            return true;
        }
    }

    private static boolean areBelow(File file) {
        File[] children = file.listFiles();
        return children == null ? isClass(file.getName()) : Stream.of(children).anyMatch(ClassFiles::areBelow);
    }

    private static boolean isClass(String name) {
        return name.endsWith(".class") && !name.endsWith("module-info.class") && !name.endsWith("package-info.class");
    }
}
