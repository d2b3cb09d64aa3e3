package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.bytecode.attributes.KotlinDeclaration;
import dev.ifaceaudit.bytecode.attributes.KotlinDeclaration.Parameter;
import dev.ifaceaudit.bytecode.attributes.KotlinDeclaration.Trait;
import dev.ifaceaudit.bytecode.attributes.KotlinFacts;
import dev.ifaceaudit.bytecode.attributes.KotlinFacts.Role;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.linker.Resolver;
import dev.ifaceaudit.model.FieldInfo;
import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.Language;
import dev.ifaceaudit.model.MemberKey;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the Kotlin declarations behind a program's classes and members. Safe for several threads. */
final class KotlinDeclarations {
    private final Program program;
    private final Map<LinkedClass, KotlinFacts> facts = new ConcurrentHashMap<>();
    private final Map<LinkedClass, Map<MemberKey, KotlinDeclaration>> byKey = new ConcurrentHashMap<>();
    private @Nullable Map<String, List<LinkedClass>> byPackage;

    KotlinDeclarations(Program program) {
        this.program = program;
    }

    static boolean isKotlin(LinkedClass type) {
        return type.info().language() == Language.KOTLIN;
    }

    KotlinFacts factsOf(@Nullable LinkedClass type) {
        if (type == null || type.isJdk() || !isKotlin(type)) {
            return KotlinFacts.NONE;
        }
        return facts.computeIfAbsent(
                type,
                key -> type.readAgain().kotlinFacts(name -> {
                    LinkedClass nested = program.find(name);
                    return nested == null ? null : nested.readAgain().annotationValues();
                }));
    }

    KotlinFacts factsOf(String className) {
        return factsOf(program.find(className));
    }

    Map<LinkedClass, String> flaws() {
        Map<LinkedClass, String> flaws = new HashMap<>();
        facts.forEach((type, known) -> {
            if (known.flaw() != null) {
                flaws.put(type, known.flaw());
            }
        });
        return flaws;
    }

    boolean isFacade(LinkedClass type) {
        return factsOf(type).role() == Role.FACADE;
    }

    @Nullable
    LinkedClass companionOf(LinkedClass type) {
        KotlinFacts known = factsOf(type);
        return known.role() == Role.CLASS && !known.delegates().isEmpty()
                ? program.find(known.delegates().get(0))
                : null;
    }

    /** The class whose companion this is, if it is one. */
    @Nullable
    LinkedClass hostOf(LinkedClass type) {
        LinkedClass host = type.outer();
        return host != null && companionOf(host) == type ? host : null;
    }

    /** What a class declares, or the files of a facade. */
    List<KotlinDeclaration> in(LinkedClass type) {
        KotlinFacts known = factsOf(type);
        return known.role() == Role.FACADE && !known.delegates().isEmpty()
                ? known.delegates().stream()
                        .flatMap(part -> factsOf(part).declarations().stream())
                        .toList()
                : known.declarations();
    }

    /** The top-level declarations of a name, in whichever file of the package. */
    List<KotlinDeclaration> inPackage(String packageName, String name) {
        return facadesIn(packageName).stream()
                .flatMap(facade -> in(facade).stream())
                .filter(declaration -> declaration.name().equals(name))
                .toList();
    }

    /** The declaration of which the compiler made a member; null if it made it of its own accord. */
    @Nullable
    KotlinDeclaration of(Member member) {
        KotlinDeclaration own = keysIn(member.owner()).get(member.key());
        LinkedClass companion = member.isStatic() ? companionOf(member.owner()) : null;
        if (own == null && companion != null) {
            own = keysIn(companion).get(member.key());
        }
        Member body = own == null ? bodyBehind(member) : null;
        if (body != null) {
            return keysIn(body.owner()).get(body.key());
        } else if (own == null && member.key().descriptor().isMethod()) {
            own = overloadedBy(member, member.owner());
            own = own == null && companion != null ? overloadedBy(member, companion) : own;
        }
        return own;
    }

    /** A class has a method for each body that it inherits from an interface. This is the interface's method, or null. */
    @Nullable
    Member bodyBehind(Member member) {
        LinkedClass owner = member.owner();
        if (member.has(Flags.STATIC | Flags.SYNTHETIC | Flags.ABSTRACT)
                || factsOf(owner).role() != Role.CLASS
                || keysIn(owner).containsKey(member.key())) {
            return null;
        }
        LinkedClass nearest = null;
        for (LinkedClass supertype : owner.supertypes()) {
            KotlinDeclaration declared =
                    supertype.isInterface() ? keysIn(supertype).get(member.key()) : null;
            if (declared != null
                    && !declared.has(Trait.ABSTRACT)
                    && (nearest == null || supertype.isSubtypeOf(nearest))) {
                nearest = supertype;
            }
        }
        return nearest == null ? null : nearest.declaredMethod(member.key());
    }

    /** Whether a static member is one that a class holds for its companion. */
    boolean isOfCompanion(Member member) {
        LinkedClass companion = member.isStatic() ? companionOf(member.owner()) : null;
        KotlinDeclaration declaration = companion == null ? null : of(member);
        return companion != null
                && (declaration == null
                        ? member.key().descriptor().text().equals("L" + companion.name() + ";")
                        : in(companion).contains(declaration)
                                && !keysIn(member.owner()).containsKey(member.key()));
    }

    /** The members of a class file that were made of a declaration, its getter first. */
    static List<Member> membersOf(KotlinDeclaration declaration, LinkedClass type) {
        return declaration.keys().stream()
                .map(key -> resolve(type, key))
                .filter(Objects::nonNull)
                .toList();
    }

    /** A declaration without a member, as an alias is, goes by a field of its name. */
    static Member subjectOf(KotlinDeclaration declaration, LinkedClass type) {
        List<Member> members = membersOf(declaration, type);
        return members.isEmpty()
                ? new Member(
                        type,
                        new FieldInfo(
                                Flags.PUBLIC | Flags.STATIC,
                                MemberKey.of(declaration.name(), "Ljava/lang/Object;"),
                                null,
                                List.of(),
                                null))
                : members.get(0);
    }

    static @Nullable Member resolve(LinkedClass type, MemberKey key) {
        return key.isConstructor()
                ? type.declaredMethod(key)
                : key.descriptor().isMethod() ? Resolver.method(type, key) : Resolver.field(type, key);
    }

    /** Metadata does not list the overloads that JvmOverloads makes, nor the constructor for all defaults. */
    private @Nullable KotlinDeclaration overloadedBy(Member method, LinkedClass describer) {
        for (KotlinDeclaration declaration : in(describer)) {
            MemberKey key =
                    declaration.keys().isEmpty() ? null : declaration.keys().get(0);
            if (key != null
                    && declaration.visibility() != KotlinDeclaration.Visibility.PRIVATE
                    && key.name().equals(method.key().name())
                    && declaration.parameters().stream().anyMatch(Parameter::hasDefault)
                    && key.descriptor()
                            .result()
                            .equals(method.key().descriptor().result())
                    && isPartOf(
                            method.key().descriptor().parameters(),
                            key.descriptor().parameters())) {
                return declaration;
            }
        }
        return null;
    }

    private static boolean isPartOf(List<String> some, List<String> all) {
        int found = 0;
        for (int i = 0; i < all.size() && found < some.size(); i++) {
            found += all.get(i).equals(some.get(found)) ? 1 : 0;
        }
        return found == some.size();
    }

    private Map<MemberKey, KotlinDeclaration> keysIn(LinkedClass type) {
        return byKey.computeIfAbsent(type, unused -> {
            Map<MemberKey, KotlinDeclaration> keys = new HashMap<>();
            in(type).forEach(declaration -> declaration.keys().forEach(key -> keys.put(key, declaration)));
            return keys;
        });
    }

    private List<LinkedClass> facadesIn(String packageName) {
        return byPackage().getOrDefault(packageName, List.of()).stream()
                .filter(this::isFacade)
                .toList();
    }

    private synchronized Map<String, List<LinkedClass>> byPackage() {
        if (byPackage == null) {
            byPackage = program.classes().stream()
                    .filter(type -> isKotlin(type)
                            && type.info().isPublic()
                            && type.info().isFinal()
                            && type.info().nesting().outer() == null)
                    .collect(Collectors.groupingBy(LinkedClass::packageName));
        }
        return byPackage;
    }
}
