package dev.ifaceaudit.bytecode.parse;

import dev.ifaceaudit.bytecode.symbols.Symbols;
import dev.ifaceaudit.frameworks.Compilers;
import dev.ifaceaudit.model.AnnotationInfo;
import dev.ifaceaudit.model.Body;
import dev.ifaceaudit.model.ClassInfo;
import dev.ifaceaudit.model.FieldInfo;
import dev.ifaceaudit.model.Fields;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Methods;
import dev.ifaceaudit.model.Nesting;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.Attribute;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.TypePath;

/** Builds the {@link ClassInfo} of one class file. */
final class DeclarationReader extends ClassVisitor {

    private final Symbols symbols;
    private final CodeReader code;
    private final int majorVersion;
    private final AnnotationReader classAnnotations;
    private final AnnotationReader memberAnnotations;

    private final List<FieldInfo> fields = new ArrayList<>();
    private final Methods.Builder methods;
    private final List<String> permitted = new ArrayList<>();
    private final List<String> nestMembers = new ArrayList<>();
    private final List<String> memberClasses = new ArrayList<>();

    private String name = "";
    private int access;
    private int declaredAccess;
    private boolean hasScalaAttribute;
    private List<String> interfaces = List.of();
    private Nesting.Kind kind = Nesting.Kind.TOP_LEVEL;
    private @Nullable String superName;
    private @Nullable String signature;
    private @Nullable String nestHost;
    private @Nullable String outer;

    DeclarationReader(Symbols symbols, CodeReader code, Methods.Builder methods, int majorVersion) {

        super(Opcodes.ASM9);
        this.methods = methods;
        this.symbols = symbols;
        this.code = code;
        this.majorVersion = majorVersion;
        this.classAnnotations = new AnnotationReader(symbols);
        this.memberAnnotations = new AnnotationReader(symbols);
    }

    ClassInfo result() {
        List<AnnotationInfo> annotations = classAnnotations.take();
        return new ClassInfo(
                name,
                majorVersion,
                access,
                superName,
                interfaces,
                signature,
                List.copyOf(permitted),
                new Nesting(
                        nestHost, List.copyOf(nestMembers), kind, outer, declaredAccess, List.copyOf(memberClasses)),
                annotations,
                classAnnotations.takeOnTypes(),
                Compilers.languageOf(name, interfaces, annotations, hasScalaAttribute),
                Fields.of(fields),
                methods.build());
    }

    @Override
    public void visit(
            int version,
            int flags,
            String className,
            @Nullable String genericSignature,
            @Nullable String superclass,
            String[] interfaceNames) {
        name = Objects.requireNonNull(className);
        access = flags;
        declaredAccess = flags;
        signature = genericSignature;
        superName = superclass;
        interfaces = List.of(interfaceNames);
        FormatRules.checkClass(name, access, superName, interfaces);
        methods.clear();
        code.beginClass(name, majorVersion, memberAnnotations);
    }

    @Override
    public void visitNestHost(String host) {
        nestHost = majorVersion >= Opcodes.V11 ? host : null;
    }

    @Override
    public void visitNestMember(String member) {
        if (majorVersion >= Opcodes.V11) {
            nestMembers.add(member);
        }
    }

    @Override
    public void visitPermittedSubclass(String subclass) {
        if (majorVersion >= Opcodes.V17) {
            permitted.add(subclass);
        }
    }

    @Override
    public void visitOuterClass(String owner, @Nullable String method, @Nullable String descriptor) {
        outer = owner;
    }

    @Override
    public void visitInnerClass(String inner, @Nullable String owner, @Nullable String simpleName, int flags) {
        if (name.equals(inner)) {
            declaredAccess = flags;
            kind = simpleName == null
                    ? Nesting.Kind.ANONYMOUS
                    : owner == null ? Nesting.Kind.LOCAL : Nesting.Kind.MEMBER;
            outer = owner == null ? outer : owner;
        } else if (name.equals(owner)) {
            memberClasses.add(inner);
        }
    }

    @Override
    public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
        return classAnnotations.read(descriptor, visible);
    }

    @Override
    public @Nullable AnnotationVisitor visitTypeAnnotation(
            int reference, @Nullable TypePath path, String descriptor, boolean visible) {
        return classAnnotations.readOnType(reference, path, descriptor);
    }

    @Override
    public void visitAttribute(Attribute attribute) {
        hasScalaAttribute |= Compilers.isScalaAttribute(attribute.type);
    }

    @Override
    public FieldVisitor visitField(
            int flags, String fieldName, String descriptor, @Nullable String genericSignature, @Nullable Object value) {
        MemberKey key = symbols.key(fieldName, descriptor);
        FormatRules.checkField(key);
        Object constant = value instanceof Number || value instanceof String ? value : null;
        return new FieldVisitor(Opcodes.ASM9) {
            @Override
            public @Nullable AnnotationVisitor visitAnnotation(String type, boolean visible) {
                return memberAnnotations.read(type, visible);
            }

            @Override
            public void visitEnd() {
                fields.add(new FieldInfo(flags, key, genericSignature, memberAnnotations.take(), constant));
            }
        };
    }

    @Override
    public MethodVisitor visitMethod(
            int flags,
            String methodName,
            String descriptor,
            @Nullable String genericSignature,
            String @Nullable [] thrown) {
        MemberKey key = symbols.key(methodName, descriptor);
        FormatRules.checkMethod(flags, key);
        List<String> exceptions = thrown == null ? List.of() : List.of(thrown);
        // No lambda: JDK 17 cannot archive those of a class that extends one of ASM's.
        code.begin(flags, key, new Consumer<>() {
            @Override
            public void accept(Body body) {
                methods.add(
                        flags,
                        key,
                        genericSignature,
                        exceptions,
                        memberAnnotations.take(),
                        memberAnnotations.takeOnTypes(),
                        body);
            }
        });
        return code;
    }
}
