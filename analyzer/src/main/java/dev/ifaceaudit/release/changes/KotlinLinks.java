package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.bytecode.attributes.KotlinDeclaration;
import dev.ifaceaudit.bytecode.attributes.KotlinDeclaration.Trait;
import dev.ifaceaudit.bytecode.attributes.KotlinDeclaration.Visibility;
import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.findings.Client;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.linker.Resolver;
import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.MethodInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists the synthetic members and helpers to which Kotlin's compiler makes clients refer. */
record KotlinLinks(KotlinView view, KotlinDeclarations declarations, Program program) {
    static final String LOST_DEFAULTS = "no longer has default arguments";

    static final String DEFAULT_IMPLS = "$DefaultImpls";
    static final String MARKER = "Lkotlin/jvm/internal/DefaultConstructorMarker;";

    private static final String STUB = "$default";

    List<Link> of(LinkedClass type) {
        List<Link> links = new ArrayList<>();
        boolean isValue = declarations.factsOf(type).has(Trait.VALUE);
        // A facade may inherit from its parts.
        for (LinkedClass owner : declarations.isFacade(type) ? type.hierarchy() : List.of(type)) {
            owner.info()
                    .members()
                    .filter(info -> info.isSynthetic() && info.has(Flags.PUBLIC | Flags.PROTECTED))
                    .forEach(info -> addLink(new Member(type, info), isValue, links));
        }
        return links;
    }

    /** An interface's bodies, which its implementers call, and its stubs for default arguments. */
    List<Link> inDefaultImpls(LinkedClass type) {
        LinkedClass helper = type.isInterface() ? program.find(type.name() + DEFAULT_IMPLS) : null;
        List<Link> links = new ArrayList<>();
        for (MethodInfo method :
                helper == null ? List.<MethodInfo>of() : helper.info().methods()) {
            Member target = new Member(Objects.requireNonNull(helper), method);
            List<String> parameters = method.descriptor().parameters();
            if (!method.isPublic() || parameters.isEmpty()) {
                continue;
            }
            if (method.name().endsWith(STUB)) {
                addStub(target, type, links);
            } else {
                Member declaration = Resolver.method(
                        type, keyOf(method.name(), parameters.subList(1, parameters.size()), method.key()));
                if (declaration != null && view.exposureOf(declaration).linked()) {
                    links.add(new Link(
                            target,
                            declaration,
                            Harm.IMPLEMENTERS,
                            ChangeKind.METHOD_REMOVED,
                            "no longer has its body in DefaultImpls"));
                }
            }
        }
        return links;
    }

    private void addLink(Member target, boolean isValue, List<Link> links) {
        MemberKey key = target.key();
        if (view.isWritten(target)) {
            // A class holds static copies of its companion's members for Java alone, which cannot see these.
            boolean isCopy = key.descriptor().isMethod() && declarations.isOfCompanion(target) && !isHidden(target);
            if (!isCopy && isCalled(target)) {
                links.add(new Link(target, target, usersOf(target), removalOf(key), "was removed"));
            }
        } else if (key.name().endsWith(STUB)
                || (key.isConstructor() && key.descriptor().parameters().contains(MARKER))) {
            addStub(target, target.owner(), links);
        } else if ((isValue && key.name().endsWith("box-impl"))
                || (isHidden(target) && isCalled(target) && !target.has(Flags.BRIDGE))) {
            links.add(new Link(target, target, usersOf(target), removalOf(key), "was removed"));
        }
    }

    /** A call that leaves arguments out goes to a stub, which takes masks of them and a marker after the arguments. */
    private void addStub(Member stub, LinkedClass type, List<Link> links) {
        Member declaration = declarationBehind(stub.key(), type);
        if (declaration != null && isCalled(declaration) && declaration.has(Flags.PUBLIC | Flags.PROTECTED)) {
            links.add(new Link(stub, declaration, usersOf(declaration), ChangeKind.PARAMETERS_CHANGED, LOST_DEFAULTS));
        }
    }

    private @Nullable Member declarationBehind(MemberKey stub, LinkedClass type) {
        String name = stub.isConstructor()
                ? stub.name()
                : stub.name().substring(0, stub.name().length() - STUB.length());
        List<String> all = stub.descriptor().parameters();
        for (int end = all.size() - 2; end >= 0 && all.get(end).equals("I"); end--) {
            List<String> parameters = all.subList(0, end);
            List<List<String>> forms = new ArrayList<>();
            if (stub.isConstructor()) {
                // One that takes a value class is private, and has a twin with a marker.
                forms.add(Stream.concat(parameters.stream(), Stream.of(MARKER)).toList());
            } else if (end > 0 && parameters.get(0).equals("L" + type.name() + ";")) {
                forms.add(parameters.subList(1, end));
            }
            forms.add(parameters);
            for (List<String> form : forms) {
                Member found = KotlinDeclarations.resolve(type, keyOf(name, form, stub));
                if (found != null && (!form.contains(MARKER) || view.isWritten(found))) {
                    return found;
                }
            }
        }
        return null;
    }

    /** Kotlin's clients have a copy of an inline function. One that is hidden may not always have been inline. */
    private boolean isCalled(Member member) {
        KotlinDeclaration declaration = declarations.of(member);
        return view.exposureOf(member).linked()
                && (declaration == null
                        || !(declaration.has(Trait.CONST)
                                || declaration.isReified()
                                || (declaration.has(Trait.INLINE) && !isHidden(member))));
    }

    private boolean isHidden(Member member) {
        KotlinDeclaration declaration = declarations.of(member);
        return declaration != null && declaration.has(Trait.HIDDEN);
    }

    private Set<Client> usersOf(Member member) {
        KotlinDeclaration declaration = declarations.of(member);
        boolean isPublic = declaration == null
                ? member.isPublic()
                : declaration.visibilityOf(member.key()) != Visibility.PROTECTED;
        LinkedClass owner = member.owner();
        boolean extendable = !owner.info().has(Flags.FINAL | Flags.ENUM) && !view.isSealed(owner);
        return member.key().isConstructor()
                ? Harm.clients(isPublic && owner.info().isConcrete(), extendable)
                : Harm.clients(isPublic, !isPublic && extendable);
    }

    static ChangeKind removalOf(MemberKey key) {
        return key.isConstructor()
                ? ChangeKind.CONSTRUCTOR_REMOVED
                : key.descriptor().isMethod() ? ChangeKind.METHOD_REMOVED : ChangeKind.FIELD_REMOVED;
    }

    static MemberKey keyOf(String name, List<String> parameters, MemberKey withResult) {
        return MemberKey.of(
                name,
                "(" + String.join("", parameters) + ")"
                        + withResult.descriptor().result());
    }
}
