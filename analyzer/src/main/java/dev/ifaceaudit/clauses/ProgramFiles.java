package dev.ifaceaudit.clauses;

import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.Names;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Shows javac the classes of a linked program, in whatever layout they lie, and keeps its output in memory. */
final class ProgramFiles extends ForwardingJavaFileManager<StandardJavaFileManager> {
    private final Map<String, List<LinkedClass>> packages;
    private final SortedMap<String, byte[]> written = new TreeMap<>();

    ProgramFiles(StandardJavaFileManager standard, Program program) throws IOException {
        super(standard);
        // Otherwise javac would look in the tool's own class path, for plugins too.
        standard.setLocation(StandardLocation.CLASS_PATH, List.of());
        packages = program.classes().stream().collect(Collectors.groupingBy(LinkedClass::packageName));
    }

    static URI uriOf(String name, JavaFileObject.Kind kind) {
        return URI.create("memory:/" + URLEncoder.encode(name, StandardCharsets.UTF_8) + kind.extension);
    }

    /** By internal name. */
    SortedMap<String, byte[]> written() {
        return written;
    }

    @Override
    public Iterable<JavaFileObject> list(
            Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse) throws IOException {
        if (location != StandardLocation.CLASS_PATH) {
            return super.list(location, packageName, kinds, recurse);
        }
        List<JavaFileObject> files = new ArrayList<>();
        if (kinds.contains(JavaFileObject.Kind.CLASS)) {
            packages.getOrDefault(Names.internal(packageName), List.of()).forEach(type -> files.add(new Input(type)));
        }
        return files;
    }

    @Override
    public String inferBinaryName(Location location, JavaFileObject file) {
        return file instanceof Input input ? input.type.toString() : super.inferBinaryName(location, file);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
            Location location, String className, JavaFileObject.Kind kind, @Nullable FileObject sibling) {
        return new SimpleJavaFileObject(uriOf(className, kind), kind) {
            @Override
            public OutputStream openOutputStream() {
                return new ByteArrayOutputStream() {
                    @Override
                    public void close() {
                        written.put(Names.internal(className), toByteArray());
                    }
                };
            }
        };
    }

    private static final class Input extends SimpleJavaFileObject {
        private final LinkedClass type;

        Input(LinkedClass type) {
            super(uriOf(type.toString(), Kind.CLASS), Kind.CLASS);
            this.type = type;
        }

        @Override
        public InputStream openInputStream() {
            return new ByteArrayInputStream(
                    type.readAgain().forCompiler(Runtime.version().feature()));
        }
    }
}
