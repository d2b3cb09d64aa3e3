package dev.ifaceaudit.bytecode.parse;

import dev.ifaceaudit.bytecode.symbols.Symbols;
import dev.ifaceaudit.failure.Limits;
import dev.ifaceaudit.model.ClassSignature;
import dev.ifaceaudit.model.JavaType;
import dev.ifaceaudit.model.JavaType.ClassType;
import dev.ifaceaudit.model.MemberType;
import dev.ifaceaudit.model.TypeParameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.signature.SignatureVisitor;

/**
 * Parses generic signatures (JVMS 4.7.9.1), leaving their type variables unbound. The JVM does not check signatures, so
 * a malformed one gives null, and the caller goes by the descriptor. Safe for several threads.
 */
public final class Signatures {
    /** The same few signatures come up over and over. Keeping all of a large class path would cost too much memory. */
    private static final int MOST_KEPT = 5_000;

    private final Symbols names;
    private final Map<String, Declaration> kept = new ConcurrentHashMap<>();

    public Signatures(Symbols names) {
        this.names = names;
    }

    public @Nullable ClassSignature ofClass(String signature) {
        Declaration parts = parse(signature, false);
        if (parts == null || !parts.supertypes.stream().allMatch(ClassType.class::isInstance)) {
            return null;
        }
        List<ClassType> supertypes =
                parts.supertypes.stream().map(ClassType.class::cast).toList();
        return new ClassSignature(parts.typeParameters, supertypes);
    }

    public @Nullable MemberType ofMember(String signature, boolean isMethod) {
        Declaration parts = parse(signature, !isMethod);
        return parts == null || parts.result.size() != 1
                ? null
                : new MemberType(parts.typeParameters, parts.parameters, parts.result.get(0), parts.exceptions);
    }

    private @Nullable Declaration parse(String signature, boolean isType) {
        // The text of a field's type could also be read as that of a superclass.
        Declaration parts = isType ? null : kept.get(signature);
        if (parts == null) {
            parts = read(signature, isType);
            if (parts != null && !isType && kept.size() < MOST_KEPT) {
                kept.put(signature, parts);
            }
        }
        return parts;
    }

    private @Nullable Declaration read(String signature, boolean isType) {
        Declaration parts = new Declaration();
        try {
            if (isType) {
                new SignatureReader(signature).acceptType(parts.visitReturnType());
            } else {
                new SignatureReader(signature).accept(parts);
            }
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            return null;
        }
        parts.typeParameters.replaceAll(parameter -> new TypeParameter(
                parameter.name(),
                parameter.bounds().isEmpty() ? List.of(ClassType.OBJECT) : List.copyOf(parameter.bounds())));
        return parts;
    }

    private final class Declaration extends SignatureVisitor {
        final List<TypeParameter> typeParameters = new ArrayList<>();
        final List<JavaType> supertypes = new ArrayList<>();
        final List<JavaType> parameters = new ArrayList<>();
        final List<JavaType> result = new ArrayList<>();
        final List<JavaType> exceptions = new ArrayList<>();

        Declaration() {
            super(Opcodes.ASM9);
        }

        @Override
        public void visitFormalTypeParameter(String name) {
            typeParameters.add(new TypeParameter(names.name(name), new ArrayList<>()));
        }

        @Override
        public SignatureVisitor visitClassBound() {
            return into(typeParameters.get(typeParameters.size() - 1).bounds());
        }

        @Override
        public SignatureVisitor visitInterfaceBound() {
            return visitClassBound();
        }

        @Override
        public SignatureVisitor visitSuperclass() {
            return into(supertypes);
        }

        @Override
        public SignatureVisitor visitInterface() {
            return into(supertypes);
        }

        @Override
        public SignatureVisitor visitParameterType() {
            return into(parameters);
        }

        @Override
        public SignatureVisitor visitReturnType() {
            return into(result);
        }

        @Override
        public SignatureVisitor visitExceptionType() {
            return into(exceptions);
        }

        private SignatureVisitor into(List<JavaType> types) {
            return new TypeBuilder(0, types, INSTANCEOF);
        }
    }

    private final class TypeBuilder extends SignatureVisitor {
        private final int depth;
        private final List<JavaType> into;
        private final char wildcard;
        private int dimensions;
        private String name = "";
        private List<JavaType> arguments = new ArrayList<>();
        private @Nullable ClassType outer;

        TypeBuilder(int depth, List<JavaType> into, char wildcard) {
            super(Opcodes.ASM9);
            checkDepth(depth);
            this.depth = depth;
            this.into = into;
            this.wildcard = wildcard;
        }

        @Override
        public void visitBaseType(char descriptor) {
            finish(JavaType.ofDescriptor(String.valueOf(descriptor)));
        }

        @Override
        public void visitTypeVariable(String variable) {
            finish(new JavaType.Variable(JavaType.Variable.UNBOUND, 0, names.name(variable)));
        }

        @Override
        public SignatureVisitor visitArrayType() {
            checkDepth(depth + ++dimensions);
            return this;
        }

        @Override
        public void visitClassType(String className) {
            name = names.name(className);
        }

        @Override
        public void visitInnerClassType(String innerName) {
            ClassType enclosing = new ClassType(name, arguments, outer);
            outer = enclosing.isParameterized() ? enclosing : null;
            name = name + "$" + innerName;
            arguments = new ArrayList<>();
            checkDepth(name.length() - name.replace("$", "").length());
        }

        @Override
        public void visitTypeArgument() {
            arguments.add(JavaType.Wildcard.ANY);
        }

        @Override
        public SignatureVisitor visitTypeArgument(char kind) {
            return new TypeBuilder(depth + dimensions + 1, arguments, kind);
        }

        @Override
        public void visitEnd() {
            finish(new ClassType(name, List.copyOf(arguments), outer));
        }

        private void finish(JavaType element) {
            JavaType type = element;
            for (int i = 0; i < dimensions; i++) {
                type = new JavaType.ArrayType(type);
            }
            into.add(wildcard == INSTANCEOF ? type : new JavaType.Wildcard(wildcard == SUPER, type));
        }

        private static void checkDepth(int depth) {
            if (depth > Limits.SIGNATURE_DEPTH) {
                throw new IllegalArgumentException("nested too deeply");
            }
        }
    }
}
