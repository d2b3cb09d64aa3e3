package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.bytecode.attributes.KotlinDeclaration;
import dev.ifaceaudit.bytecode.attributes.KotlinDeclaration.Trait;
import dev.ifaceaudit.bytecode.attributes.KotlinDeclaration.Visibility;
import dev.ifaceaudit.bytecode.attributes.KotlinFacts;
import dev.ifaceaudit.bytecode.attributes.KotlinFacts.Role;
import dev.ifaceaudit.findings.Client;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.Language;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** A release as Kotlin's compiler sees it. */
final class KotlinView implements LanguageView {
    static final Set<Language> KOTLIN = Set.of(Language.KOTLIN);

    private static final Exposure INTERNAL = Exposure.hidden("internal");
    private static final Exposure PUBLISHED = Exposure.linkedOnly("internal");
    private static final Exposure DEPRECATED = new Exposure(Set.of(Language.JAVA, Language.SCALA), true, "deprecated");

    /** A name with a hyphen is no identifier to javac. */
    private static final Exposure MANGLED = new Exposure(KOTLIN, true, "public");

    private final Program program;
    private final KotlinDeclarations declarations;

    KotlinView(Program program) {
        this.program = program;
        this.declarations = new KotlinDeclarations(program);
    }

    static KotlinDeclarations declarationsIn(Release release) {
        return ((KotlinView) release.viewOf(Language.KOTLIN)).declarations;
    }

    /** Harm to sources that are written in Kotlin. */
    static Harm toSource(Set<Client> clients) {
        return Harm.toSource(clients).onlyIn(KOTLIN);
    }

    @Override
    public Exposure exposureOf(LinkedClass type) {
        KotlinFacts known = declarations.factsOf(type);
        KotlinDeclaration header = known.header();
        return switch (known.role()) {
            case CLASS -> exposureOf(Objects.requireNonNull(header), header.visibility());
            case FACADE -> offersAny(type) ? Exposure.OPEN : INTERNAL;
            case PART, HELPER -> INTERNAL;
            case UNKNOWN -> Exposure.OPEN;
        };
    }

    @Override
    public Exposure exposureOf(Member member) {
        KotlinDeclaration declaration = declarations.of(member);
        LinkedClass companion = declarations.isOfCompanion(member) ? declarations.companionOf(member.owner()) : null;
        Exposure exposure = companion == null ? Exposure.OPEN : exposureOf(companion);
        if (exposure.namedBy().isEmpty() && (declaration == null || !exposure.linked())) {
            return exposure;
        }
        String name = member.key().name();
        if (declaration == null) {
            // The compiler appends the module's name to that of an internal method.
            return name.indexOf('$') > 0 ? INTERNAL : name.indexOf('-') > 0 ? MANGLED : Exposure.OPEN;
        }
        Exposure own = exposureOf(declaration, declaration.visibilityOf(member.key()));
        if (own.linked() && exposure.namedBy().isEmpty()) {
            return exposure;
        }
        if (name.indexOf('-') > 0 && !own.namedBy().isEmpty()) {
            return declaration.isUsable() ? MANGLED : PUBLISHED;
        }
        return own;
    }

    @Override
    public boolean isSealed(LinkedClass type) {
        return declarations.factsOf(type).has(Trait.SEALED);
    }

    @Override
    public boolean isWritten(Member synthetic) {
        KotlinDeclaration declaration = declarations.of(synthetic);
        return declaration != null && declaration.keys().contains(synthetic.key());
    }

    @Override
    public List<Link> linksOf(LinkedClass type) {
        return new KotlinLinks(this, declarations, program).of(type);
    }

    @Override
    public void compare(TypePair pair) {
        if (declarations.factsOf(pair.old()).role() != Role.UNKNOWN) {
            new KotlinChanges(pair).compare();
            DefaultImplsChanges.compare(pair, new KotlinLinks(this, declarations, program).inDefaultImpls(pair.old()));
            new KotlinCauses(pair).join();
        }
    }

    @Override
    public List<Observation> departureOf(Releases releases, Observation departure) {
        return new KotlinDepartures(releases).of(departure);
    }

    @Override
    public Map<LinkedClass, String> unread() {
        return declarations.flaws();
    }

    /** The class of a file is of no use to clients if all that the file declares is internal. */
    private boolean offersAny(LinkedClass facade) {
        return declarations.factsOf(facade).delegates().stream()
                        .anyMatch(part -> declarations.factsOf(part).role() != Role.PART)
                || declarations.in(facade).stream()
                        .anyMatch(declaration -> exposureOf(declaration, declaration.visibility())
                                .linked());
    }

    private static Exposure exposureOf(KotlinDeclaration declaration, Visibility visibility) {
        return switch (visibility) {
            case PRIVATE -> Exposure.hidden("private");
            case INTERNAL -> INTERNAL;
            // What is inline or constant leaves no reference behind.
            case PUBLISHED -> declaration.has(Trait.INLINE) || declaration.has(Trait.CONST) ? INTERNAL : PUBLISHED;
            case PROTECTED, PUBLIC -> declaration.isUsable() ? Exposure.OPEN : DEPRECATED;
        };
    }
}
