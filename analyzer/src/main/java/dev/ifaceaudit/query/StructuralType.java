package dev.ifaceaudit.query;

import dev.ifaceaudit.config.MemberPattern;
import dev.ifaceaudit.generics.MemberView;
import dev.ifaceaudit.generics.TypeView;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.ClassInfo;
import dev.ifaceaudit.model.JavaType.ClassType;
import dev.ifaceaudit.model.MemberType;
import dev.ifaceaudit.rules.Semantics;
import dev.ifaceaudit.rules.declared.BoundContract;
import dev.ifaceaudit.rules.declared.Declarations;
import dev.ifaceaudit.rules.declared.Likeness;
import dev.ifaceaudit.rules.declared.MemberPatterns;
import dev.ifaceaudit.rules.declared.TypeFit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The public instance members of a type or a declared contract, without those of Object. */
final class StructuralType {
    private final Semantics semantics;
    private final NamedType name;
    private final @Nullable LinkedClass type;
    private final ClassType self;
    private final List<Part> parts = new ArrayList<>();
    private final Map<String, List<Part>> partsByName = new HashMap<>();
    private final Set<List<?>> asked = new HashSet<>();
    private final List<BoundContract.Model> models = new ArrayList<>();
    private final Set<String> missingSupertypes = new TreeSet<>();

    /**
     * A member.
     *
     * @param member null for a line of a contract
     */
    record Part(
            Signature signature,
            MemberPattern pattern,
            @Nullable Member member) {}

    private StructuralType(Semantics semantics, NamedType name, @Nullable LinkedClass type, ClassType self) {
        this.semantics = semantics;
        this.name = name;
        this.type = type;
        this.self = self;
    }

    static StructuralType of(LinkedClass type, Semantics semantics) {
        StructuralType structure = new StructuralType(
                semantics, NamedType.of(type), type, semantics.generics().thisType(type));
        structure.add(ClassType.raw(type.name()), new TypeView(semantics.generics(), type).members(name -> true));
        return structure;
    }

    /** What every class has that meets the contract: its required lines, {@code like} and {@code implements}, with {@code all-of}. */
    static StructuralType of(BoundContract contract, Declarations declarations, Semantics semantics) {
        ClassType self = contract.bases().size() == 1
                ? ClassType.raw(contract.bases().get(0).name())
                : ClassType.OBJECT;
        StructuralType structure = new StructuralType(
                semantics, new NamedType(contract.name(), NamedType.Kind.CONTRACT, null, false), null, self);
        for (BoundContract part : declarations.withAllOf(contract)) {
            part.requires().forEach(structure::add);
            part.like().forEach(model -> structure.add(model.type(), model.methods()));
            part.implemented()
                    .forEach(supertype -> structure.add(
                            supertype,
                            new TypeView(semantics.generics(), structure.classOf(supertype)).members(name -> true)));
        }
        return structure;
    }

    /** Whether a member is, or overrides, a public method of Object. */
    static boolean isOfObject(Member member, Program program) {
        Member inherited = object(program).declaredMethod(member.key());
        return inherited != null && inherited.isPublic();
    }

    NamedType name() {
        return name;
    }

    /** Null for a contract. */
    @Nullable
    LinkedClass type() {
        return type;
    }

    ClassType self() {
        return self;
    }

    List<Part> parts() {
        return Collections.unmodifiableList(parts);
    }

    List<Part> partsNamed(String member) {
        return partsByName.getOrDefault(member, List.of());
    }

    /** The parts of a type, which is not a contract. */
    List<MemberView> members() {
        return models.get(0).methods();
    }

    List<String> missingSupertypes() {
        return List.copyOf(missingSupertypes);
    }

    /** What each member asks of another structural type, for which the type variables take whichever arguments suit it best. */
    Map<Part, MemberPattern> demands(Function<String, List<MemberType>> typesByName, TypeFit fit) {
        Map<Member, MemberPattern> instantiated = new HashMap<>();
        for (BoundContract.Model model : models) {
            // A declared subtype has chosen the arguments, those of an enclosing class too.
            ClassType chosen = model.type().isParameterized()
                    ? null
                    : semantics.generics().asSupertype(fit.self(), classOf(model.type()));
            List<MemberPattern> patterns =
                    Likeness.patterns(chosen != null ? chosen : model.type(), model.methods(), typesByName, fit);
            for (int i = 0; i < patterns.size(); i++) {
                instantiated.putIfAbsent(model.methods().get(i).member(), patterns.get(i));
            }
        }
        Map<Part, MemberPattern> demands = new LinkedHashMap<>();
        parts.forEach(part -> demands.put(part, instantiated.getOrDefault(part.member(), part.pattern())));
        return demands;
    }

    private void add(MemberPattern line) {
        // A property is met in either of two ways, so there is no member that every class has.
        if (line.isConstructor()
                || line.isProperty()
                || Stream.of("static", "private", "protected").anyMatch(line::has)) {
            return;
        }
        Signature signature = Signature.of(line, semantics.generics());
        if (object(semantics.program()).info().methods().stream()
                .noneMatch(
                        method -> method.isPublic() && method.key().toString().equals(signature.id()))) {
            add(new Part(signature, line, null));
        }
    }

    private void add(ClassType model, List<MemberView> all) {
        List<MemberView> members = all.stream()
                .filter(view ->
                        view.isPublic() && !view.isStatic() && !view.key().isConstructor())
                .filter(view -> !isOfObject(view.member(), semantics.program()))
                .toList();
        models.add(new BoundContract.Model(model, members));
        missingSupertypes.addAll(NamedType.missingSupertypesOf(classOf(model)));
        for (MemberView view : members) {
            MemberType viewed =
                    model.isParameterized() ? semantics.generics().typeIn(model, view.member()) : view.type();
            add(new Part(Signature.of(view.key(), viewed), MemberPatterns.of(view.member(), viewed), view.member()));
        }
    }

    /** A contract may ask for one member in several ways. */
    private void add(Part part) {
        if (asked.add(List.of(part.signature(), part.pattern().annotations()))) {
            parts.add(part);
            partsByName
                    .computeIfAbsent(part.pattern().name(), unused -> new ArrayList<>())
                    .add(part);
        }
    }

    private static LinkedClass object(Program program) {
        return Objects.requireNonNull(program.find(ClassInfo.OBJECT));
    }

    private LinkedClass classOf(ClassType named) {
        return Objects.requireNonNull(semantics.program().find(named.name()));
    }
}
