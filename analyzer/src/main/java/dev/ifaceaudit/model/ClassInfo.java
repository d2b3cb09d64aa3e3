package dev.ifaceaudit.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A class or interface as its class file declares it.
 *
 * @param superName null for Object alone
 * @param permittedSubclasses empty unless it is sealed
 */
public record ClassInfo(
        String name,
        int majorVersion,
        int access,
        @Nullable String superName,
        List<String> interfaces,
        @Nullable String signature,
        List<String> permittedSubclasses,
        Nesting nesting,
        List<AnnotationInfo> annotations,
        List<TypeAnnotation> typeAnnotations,
        Language language,
        Fields fields,
        Methods methods)
        implements Flags {

    public static final String OBJECT = "java/lang/Object";

    @Override
    public boolean has(int anyOf) {
        return (access & anyOf) != 0;
    }

    public boolean isInterface() {
        return (access & INTERFACE) != 0;
    }

    public boolean isConcrete() {
        return (access & (INTERFACE | ABSTRACT)) == 0;
    }

    public boolean isSealed() {
        return !permittedSubclasses.isEmpty();
    }

    /** The superclass, then the interfaces. */
    public List<String> directSupertypes() {
        List<String> names = new ArrayList<>(interfaces);
        if (superName != null) {
            names.add(0, superName);
        }
        return names;
    }

    /** The fields, then the methods. */
    public Stream<MemberInfo> members() {
        return Stream.concat(fields.stream(), methods.stream());
    }

    /** The declared field or method of a key. */
    public @Nullable MemberInfo member(MemberKey key) {
        return key.descriptor().isMethod() ? methods.find(key) : fields.find(key);
    }

    /** A class that the JVM generates, and that has no class file. */
    public static ClassInfo generated(String name, List<String> interfaces, List<MemberKey> keys) {
        Methods.Builder methods = new Methods.Builder();
        for (MemberKey key : keys) {
            methods.add(PUBLIC, key, null, List.of(), List.of(), List.of(), Body.EMPTY);
        }
        int access = FINAL | SYNTHETIC;
        Nesting nesting = new Nesting(null, List.of(), Nesting.Kind.ANONYMOUS, null, access, List.of());
        return new ClassInfo(
                name,
                0,
                access,
                OBJECT,
                interfaces,
                null,
                List.of(),
                nesting,
                List.of(),
                List.of(),
                Language.JAVA,
                Fields.of(List.of()),
                methods.build());
    }
}
