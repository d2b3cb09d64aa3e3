package dev.ifaceaudit.generics;

import dev.ifaceaudit.bytecode.parse.Signatures;
import dev.ifaceaudit.failure.Limits;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.ClassSignature;
import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.JavaType;
import dev.ifaceaudit.model.JavaType.ClassType;
import dev.ifaceaudit.model.JavaType.Variable;
import dev.ifaceaudit.model.MemberInfo;
import dev.ifaceaudit.model.MemberType;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.model.Nesting;
import dev.ifaceaudit.model.TypeParameter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The generic types of one program's classes and members, parsed when first asked for. Safe for several threads. */
public final class Generics {
    /** Type arguments can double with each supertype; past this many parts a supertype is taken as raw. */
    private static final int MOST_PARTS = 1_000;

    private final Program program;
    private final Signatures parser;
    private final Map<LinkedClass, ClassSignature> signatures = new ConcurrentHashMap<>();
    private final Map<LinkedClass, List<TypeParameter>> unboundParameters = new ConcurrentHashMap<>();

    private final Map<LinkedClass, NameIndex> indexes = new ConcurrentHashMap<>();

    /** Only the members that subtypes ask about are asked about often. */
    private final Map<Member, MemberType> inheritedTypes = new ConcurrentHashMap<>();

    public Generics(Program program) {
        this.program = program;
        this.parser = program.signatures();
    }

    public Program program() {
        return program;
    }

    /** Null if it is no class type, or its class is missing. */
    public @Nullable LinkedClass classOf(JavaType type) {
        return type instanceof ClassType named ? program.find(named.name()) : null;
    }

    public ClassSignature signatureOf(LinkedClass type) {
        return signatures.computeIfAbsent(type, this::read);
    }

    /** The type of {@code this} within a class: the class with its own variables as arguments. */
    public ClassType thisType(LinkedClass type) {
        ClassType result = null;
        List<LinkedClass> scopes = scopesOf(type, true);
        Collections.reverse(scopes);
        for (LinkedClass scope : scopes) {
            List<JavaType> variables = new ArrayList<>();
            for (TypeParameter parameter : parametersOf(scope)) {
                variables.add(new Variable(scope.name(), variables.size(), parameter.name()));
            }
            result = new ClassType(scope.name(), variables, result != null && result.isParameterized() ? result : null);
        }
        return Objects.requireNonNull(result);
    }

    /** A member's type as it is declared. */
    public MemberType typeOf(Member member) {
        return member.info().signature() == null ? MemberType.erasedOf(member.info()) : read(member);
    }

    /** A member's type as a subtype sees it, with type arguments substituted; erased if it comes by a raw type (JLS 4.8). */
    public MemberType typeIn(ClassType viewer, Member member) {
        if (member.info().signature() == null || member.isStatic()) {
            return typeOf(member);
        }
        ClassType declarer = asSupertype(viewer, member.owner());
        return declarer == null || isRaw(declarer)
                ? MemberType.erasedOf(member.info())
                : inheritedTypes.computeIfAbsent(member, this::read).substitute(argumentsOf(declarer));
    }

    public MemberType typeIn(LinkedClass viewer, Member member) {
        return member.info().signature() == null || viewer == member.owner()
                ? typeOf(member)
                : typeIn(thisType(viewer), member);
    }

    /** The type as one of its supertypes, with that one's arguments; null if it is not known to be a subtype. */
    public @Nullable ClassType asSupertype(ClassType type, LinkedClass supertype) {
        ClassType current = type;
        LinkedClass currentClass = program.find(type.name());
        if (currentClass == null || !currentClass.isSubtypeOf(supertype)) {
            return null;
        }
        if (currentClass.depth() - supertype.depth() > Limits.SIGNATURE_DEPTH) {
            return ClassType.raw(supertype.name());
        }
        while (currentClass != supertype) {
            if (isRaw(current) || isHuge(current)) {
                return ClassType.raw(supertype.name());
            }
            LinkedClass next = nextToward(currentClass, supertype);
            current = (ClassType) declaredSupertype(currentClass, next).substitute(argumentsOf(current));
            currentClass = next;
        }
        return current;
    }

    /** The same for the class of another type, which may be missing if it is the type's own. */
    public @Nullable ClassType asSupertype(ClassType type, ClassType other) {
        LinkedClass supertype = classOf(other);
        return type.name().equals(other.name()) ? type : supertype == null ? null : asSupertype(type, supertype);
    }

    /** Whether a type leaves out arguments that its class has parameters for, or has the wrong number of them. */
    public boolean isRaw(ClassType type) {
        LinkedClass found = program.find(type.name());
        return found != null && parametersOf(found).size() != type.arguments().size();
    }

    /** The bounds of a variable; those of a method's variable are among the given parameters. */
    public List<JavaType> boundsOf(Variable variable, List<TypeParameter> ofMethod) {
        LinkedClass owner = variable.owner().startsWith("<") ? null : program.find(variable.owner());
        List<TypeParameter> parameters = owner != null
                ? signatureOf(owner).typeParameters()
                : variable.owner().equals(Variable.OF_METHOD) ? ofMethod : List.of();
        return variable.position() < parameters.size()
                ? parameters.get(variable.position()).bounds()
                : List.of(ClassType.OBJECT);
    }

    /** JLS 4.6. */
    public JavaType erasure(JavaType type, List<TypeParameter> ofMethod) {
        return erasure(type, ofMethod, 0);
    }

    public List<JavaType> erasedParameters(MemberType method) {
        List<JavaType> erased = new ArrayList<>(method.parameters().size());
        for (JavaType parameter : method.parameters()) {
            erased.add(erasure(parameter, method.typeParameters()));
        }
        return erased;
    }

    /** The descriptor that a compiler gives a method of this type (JVMS 4.3.3). */
    public String descriptorOf(MemberType method) {
        return erasedParameters(method).stream().map(Names::descriptorOf).collect(Collectors.joining("", "(", ")"))
                + Names.descriptorOf(erasure(method.result(), method.typeParameters()));
    }

    /** The class, then those around it; for {@code instancesOnly}, just as far as their variables are in scope. */
    public List<LinkedClass> scopesOf(LinkedClass type, boolean instancesOnly) {
        List<LinkedClass> scopes = new ArrayList<>(List.of(type));
        Nesting nesting = type.info().nesting();
        while (nesting.outer() != null && !(instancesOnly && (nesting.declaredAccess() & Flags.STATIC) != 0)) {
            LinkedClass outer = program.find(nesting.outer());
            if (outer == null || scopes.contains(outer) || scopes.size() > Limits.SIGNATURE_DEPTH) {
                break;
            }
            scopes.add(outer);
            nesting = outer.info().nesting();
        }
        return scopes;
    }

    NameIndex indexOf(LinkedClass type) {
        return indexes.computeIfAbsent(type, NameIndex::new);
    }

    private JavaType erasure(JavaType type, List<TypeParameter> ofMethod, int depth) {
        if (depth > Limits.SIGNATURE_DEPTH) {
            return ClassType.OBJECT;
        } else if (type instanceof Variable variable) {
            return erasure(boundsOf(variable, ofMethod).get(0), ofMethod, depth + 1);
        } else if (type instanceof JavaType.Wildcard wildcard) {
            return wildcard.isSuper() ? ClassType.OBJECT : erasure(wildcard.bound(), ofMethod, depth + 1);
        } else if (type instanceof JavaType.ArrayType array) {
            return new JavaType.ArrayType(erasure(array.component(), ofMethod, depth + 1));
        }
        return type instanceof ClassType named && named.isParameterized() ? ClassType.raw(named.name()) : type;
    }

    private static boolean isHuge(ClassType type) {
        if (!type.isParameterized()) {
            return false;
        }
        int[] parts = {0};
        return type.anyPart(part -> ++parts[0] > MOST_PARTS);
    }

    private static LinkedClass nextToward(LinkedClass type, LinkedClass supertype) {
        LinkedClass superclass = type.superclass();
        if (superclass != null && superclass.isSubtypeOf(supertype)) {
            return superclass;
        }
        int direct = 0;
        while (!type.interfaces().get(direct).isSubtypeOf(supertype)) {
            direct++;
        }
        return type.interfaces().get(direct);
    }

    private ClassType declaredSupertype(LinkedClass type, LinkedClass direct) {
        if (type.info().signature() == null) {
            return ClassType.raw(direct.name());
        }
        for (ClassType declared : signatureOf(type).supertypes()) {
            if (declared.name().equals(direct.name())) {
                return declared;
            }
        }
        return ClassType.raw(direct.name());
    }

    private static Function<Variable, JavaType> argumentsOf(ClassType type) {
        return variable -> {
            for (ClassType scope = type; scope != null; scope = scope.outer()) {
                if (scope.name().equals(variable.owner())
                        && variable.position() < scope.arguments().size()) {
                    return scope.arguments().get(variable.position());
                }
            }
            return variable;
        };
    }

    private List<TypeParameter> parametersOf(LinkedClass type) {
        String signature = type.info().signature();
        if (signature == null || !signature.startsWith("<")) {
            return List.of();
        }
        return unboundParameters.computeIfAbsent(type, key -> {
            ClassSignature parsed = parser.ofClass(signature);
            return parsed == null ? List.of() : parsed.typeParameters();
        });
    }

    private ClassSignature read(LinkedClass type) {
        String text = type.info().signature();
        ClassSignature parsed = text == null ? null : parser.ofClass(text);
        List<ClassType> supertypes = new ArrayList<>();
        if (parsed == null) {
            type.info().directSupertypes().forEach(name -> supertypes.add(ClassType.raw(name)));
            return new ClassSignature(List.of(), supertypes);
        }
        Function<Variable, JavaType> binding = variable -> bind(variable.name(), List.of(), type);
        for (ClassType supertype : parsed.supertypes()) {
            supertypes.add((ClassType) supertype.substitute(binding));
        }
        return new ClassSignature(TypeParameter.substitute(parsed.typeParameters(), binding), supertypes);
    }

    /** A signature leaves out the parameters that the compiler adds to a constructor, and the throws clause unless it is generic. */
    private MemberType read(Member member) {
        MemberInfo info = member.info();
        MemberType parsed = parser.ofMember(Objects.requireNonNull(info.signature()), info instanceof MethodInfo);
        int added = parsed == null
                ? -1
                : info.descriptor().parameterCount() - parsed.parameters().size();
        if (parsed == null || added < 0 || (added > 0 && !member.key().isConstructor())) {
            return MemberType.erasedOf(info);
        }
        List<JavaType> parameters = parsed.parameters();
        if (added > 0) {
            parameters = new ArrayList<>(MemberType.erasedOf(info).parameters().subList(0, added));
            parameters.addAll(parsed.parameters());
        }
        List<JavaType> exceptions = parsed.exceptions().isEmpty() ? MemberType.thrownBy(info) : parsed.exceptions();
        return new MemberType(parsed.typeParameters(), parameters, parsed.result(), exceptions)
                .substitute(variable -> bind(variable.name(), parsed.typeParameters(), member.owner()));
    }

    private Variable bind(String name, List<TypeParameter> ofMethod, LinkedClass type) {
        int position = positionOf(name, ofMethod);
        if (position >= 0) {
            return new Variable(Variable.OF_METHOD, position, name);
        }
        for (LinkedClass scope : scopesOf(type, false)) {
            position = positionOf(name, parametersOf(scope));
            if (position >= 0) {
                return new Variable(scope.name(), position, name);
            }
        }
        return new Variable(Variable.UNBOUND, 0, name);
    }

    private static int positionOf(String name, List<TypeParameter> parameters) {
        int position = parameters.size() - 1;
        while (position >= 0 && !parameters.get(position).name().equals(name)) {
            position--;
        }
        return position;
    }
}
