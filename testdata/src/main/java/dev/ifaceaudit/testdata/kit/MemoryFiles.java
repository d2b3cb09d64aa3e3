package dev.ifaceaudit.testdata.kit;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;

/** Gives javac a class path in memory, in place of the test's own, and keeps what it writes. */
final class MemoryFiles extends ForwardingJavaFileManager<StandardJavaFileManager> {
    private static final String SUFFIX = ".class";

    private final Map<String, byte[]> classPath;
    private final Map<String, byte[]> written = new TreeMap<>();

    MemoryFiles(StandardJavaFileManager jdk, Map<String, byte[]> classPath) {
        super(jdk);
        this.classPath = classPath;
    }

    Map<String, byte[]> written() {
        return written;
    }

    @Override
    public Iterable<JavaFileObject> list(
            Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse) throws IOException {
        if (location != StandardLocation.CLASS_PATH) {
            return super.list(location, packageName, kinds, recurse);
        }
        String folder = packageName.isEmpty() ? "" : packageName.replace('.', '/') + "/";
        List<JavaFileObject> found = new ArrayList<>();
        classPath.forEach((path, bytes) -> {
            if (kinds.contains(JavaFileObject.Kind.CLASS)
                    && path.endsWith(SUFFIX)
                    && path.startsWith(folder)
                    && (recurse || path.indexOf('/', folder.length()) < 0)) {
                found.add(new ClassFile(path, bytes));
            }
        });
        return found;
    }

    @Override
    public String inferBinaryName(Location location, JavaFileObject file) {
        return file instanceof ClassFile known ? known.binaryName() : super.inferBinaryName(location, file);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
            Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
        return new ClassFile(className.replace('.', '/') + SUFFIX, new byte[0]);
    }

    private final class ClassFile extends SimpleJavaFileObject {
        private final String path;
        private final byte[] content;

        ClassFile(String path, byte[] content) {
            super(URI.create("memory:///" + path), Kind.CLASS);
            this.path = path;
            this.content = content;
        }

        String binaryName() {
            return path.substring(0, path.length() - SUFFIX.length()).replace('/', '.');
        }

        @Override
        public InputStream openInputStream() {
            return new ByteArrayInputStream(content);
        }

        @Override
        public OutputStream openOutputStream() {
            return new ByteArrayOutputStream() {
                @Override
                public void close() {
                    written.put(path, toByteArray());
                }
            };
        }
    }
}
