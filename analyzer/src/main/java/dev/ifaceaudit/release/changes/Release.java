package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.bytecode.attributes.SourceFacts;
import dev.ifaceaudit.config.ApiBounds;
import dev.ifaceaudit.frameworks.ReservedTypes;
import dev.ifaceaudit.generics.Accessibility;
import dev.ifaceaudit.generics.Generics;
import dev.ifaceaudit.generics.TypeView;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.JavaType;
import dev.ifaceaudit.model.JavaType.ClassType;
import dev.ifaceaudit.model.Language;
import dev.ifaceaudit.model.Nesting;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** One side of a comparison: which of a program's types and members clients can use. Safe for several threads. */
final class Release {
    private final Program program;
    private final Generics generics;
    private final Modules modules;
    private final Map<Language, LanguageView> languages = new EnumMap<>(Language.class);
    private final ExclusionFilter excluded;
    private final Map<LinkedClass, Accessibility> reachable = new HashMap<>();

    private final Map<LinkedClass, Map<String, List<LinkedClass>>> memberTypes = new ConcurrentHashMap<>();
    private final List<LinkedClass> api;

    Release(Generics generics, ApiBounds exclusions) {
        this.program = generics.program();
        this.generics = generics;
        this.modules = new Modules(program);
        languages.put(Language.KOTLIN, new KotlinView(program));
        languages.put(Language.SCALA, new ScalaView(program));
        this.excluded = new ExclusionFilter(exclusions, generics, member -> accessOf(member) != Accessibility.HIDDEN);
        findReachableTypes();
        this.api = reachable.keySet().stream()
                .filter(this::isApi)
                .sorted(Comparator.comparing(LinkedClass::name))
                .toList();
    }

    Program program() {
        return program;
    }

    Generics generics() {
        return generics;
    }

    Modules modules() {
        return modules;
    }

    LanguageView languageOf(LinkedClass type) {
        return viewOf(type.info().language());
    }

    LanguageView viewOf(Language language) {
        return languages.getOrDefault(language, LanguageView.JAVA);
    }

    /** The classes that their language's view could not read, each with the reason. */
    Map<LinkedClass, String> unread() {
        Map<LinkedClass, String> all = new HashMap<>();
        languages.values().forEach(view -> all.putAll(view.unread()));
        return all;
    }

    Exposure exposureOf(Member member) {
        return languageOf(member.owner()).exposureOf(member);
    }

    /** The languages whose sources can name a type, and all types around it. */
    Set<Language> namersOf(LinkedClass type) {
        Set<Language> namers = EnumSet.copyOf(Language.OF_CLIENTS);
        for (LinkedClass scope : generics.scopesOf(type, false)) {
            Exposure exposure = languageOf(scope).exposureOf(scope);
            // A member of a hidden type is named through a subtype.
            if (exposure.linked()) {
                namers.retainAll(exposure.namedBy());
            }
        }
        return namers;
    }

    ExclusionFilter excluded() {
        return excluded;
    }

    /** Own types that clients can name, that are exported and that are not excluded, sorted. */
    List<LinkedClass> api() {
        return api;
    }

    boolean isApi(LinkedClass type) {
        return type.isOwn() && isNameable(type);
    }

    /** Whether a type is API, of this release or of a library or the JDK. */
    boolean isNameable(LinkedClass type) {
        return accessibilityOf(type) != Accessibility.HIDDEN && modules.isExported(type) && !excluded.covers(type);
    }

    /** Who can name a type, by any path; modules and exclusions aside. */
    Accessibility accessibilityOf(LinkedClass type) {
        return type.isOwn() ? reachable.getOrDefault(type, Accessibility.HIDDEN) : canonicalAccessibilityOf(type);
    }

    /** Who can name a type through the types that enclose it, as an import must. */
    Accessibility canonicalAccessibilityOf(LinkedClass type) {
        Accessibility access = Accessibility.PUBLIC;
        for (LinkedClass scope : generics.scopesOf(type, false)) {
            access = access.atMost(accessOf(scope));
        }
        return access;
    }

    Accessibility accessOf(LinkedClass type) {
        Nesting nesting = type.info().nesting();
        Accessibility declared = Accessibility.of(nesting.declaredAccess());

        return declared == Accessibility.HIDDEN
                        || !nesting.isNamed()
                        || type.info().isSynthetic()
                        || !languageOf(type).exposureOf(type).linked()
                ? Accessibility.HIDDEN
                : declared;
    }

    Accessibility accessOf(Member member) {
        Accessibility declared = Accessibility.of(member.access());
        if (declared == Accessibility.HIDDEN || !exposureOf(member).linked()) {
            return Accessibility.HIDDEN;
        }
        return languageOf(member.owner()).isProtected(member) ? Accessibility.PROTECTED : declared;
    }

    /** A type with the arguments that clients give it. */
    TypeView viewOf(LinkedClass type, ClassType viewer) {
        return new TypeView(generics, type, viewer, this::accessOf);
    }

    /** Whether a client's lambda can have this type. */
    boolean takesLambdas(JavaType type) {
        LinkedClass found = generics.classOf(type);
        return found != null
                && found.isInterface()
                && isOpen(found)
                && viewOf(found, generics.thisType(found)).lambdaMethod() != null;
    }

    boolean isSealed(LinkedClass type) {
        return type.info().isSealed() || languageOf(type).isSealed(type);
    }

    /** Whether a client's class can have this type as a direct supertype. */
    boolean isOpen(LinkedClass type) {
        return !type.info().has(Flags.FINAL | Flags.ENUM | Flags.ANNOTATION)
                && !isSealed(type)
                && (type.isInterface() || hasConstructor(type, Accessibility.PROTECTED));
    }

    /** Whether it is open, and no mark tells clients to keep from it. Only the old release's marks have bound them. */
    boolean isForImplementers(LinkedClass type) {
        return isOpen(type) && ReservedTypes.markOn(type.info()) == null;
    }

    boolean isInstantiable(LinkedClass type) {
        return type.info().isConcrete() && hasConstructor(type, Accessibility.PUBLIC);
    }

    /** The member types that a type declares or inherits from outside the JDK, by simple name; several if it is ambiguous. */
    Map<String, List<LinkedClass>> memberTypesOf(LinkedClass type) {
        return memberTypes.computeIfAbsent(type, this::findMemberTypes);
    }

    private Map<String, List<LinkedClass>> findMemberTypes(LinkedClass type) {
        Map<String, List<LinkedClass>> found = new TreeMap<>();
        for (LinkedClass declarer : type.hierarchy()) {
            for (String name : declarer.isJdk()
                    ? List.<String>of()
                    : declarer.info().nesting().memberClasses()) {
                LinkedClass member = program.find(name);
                if (member != null && name.startsWith(declarer.name() + "$")) {
                    found.computeIfAbsent(name.substring(declarer.name().length() + 1), key -> new ArrayList<>(1))
                            .add(member);
                }
            }
        }
        for (List<LinkedClass> candidates : found.values()) {
            if (candidates.size() > 1) {
                List<LinkedClass> all = List.copyOf(candidates);
                candidates.removeIf(member -> all.stream().anyMatch(other -> hides(other, member)));
            }
        }
        return found;
    }

    /** Reads an annotation type or a record again. */
    static SourceFacts sourceFactsOf(LinkedClass type) {
        return type.isJdk()
                ? new SourceFacts(Set.of(), null, List.of())
                : type.readAgain().sourceFacts();
    }

    private boolean hides(LinkedClass nearer, LinkedClass farther) {
        List<LinkedClass> scopes = generics.scopesOf(nearer, false);
        String fartherOuter = farther.info().nesting().outer();
        return nearer != farther
                && scopes.size() > 1
                && fartherOuter != null
                && scopes.get(1).isSubtypeOf(fartherOuter);
    }

    private boolean hasConstructor(LinkedClass type, Accessibility least) {
        return type.constructors().stream()
                .anyMatch(constructor ->
                        (!constructor.isSynthetic() || languageOf(type).isWritten(constructor))
                                && !accessOf(constructor).isBelow(least));
    }

    private void findReachableTypes() {
        Deque<LinkedClass> pending = new ArrayDeque<>();
        for (LinkedClass type : program.classes()) {
            if (type.isOwn()
                    && (type.info().nesting().kind() == Nesting.Kind.TOP_LEVEL
                            || languageOf(type).isReached(type))
                    && accessOf(type) == Accessibility.PUBLIC) {
                reachable.put(type, Accessibility.PUBLIC);
                pending.add(type);
            }
        }
        while (!pending.isEmpty()) {
            LinkedClass holder = pending.remove();
            for (List<LinkedClass> members : memberTypesOf(holder).values()) {
                for (LinkedClass member : members) {
                    Accessibility declared = accessOf(member);
                    Accessibility access = declared.atMost(accessibilityOf(holder));
                    if (member.isOwn()
                            && accessibilityOf(member).isBelow(access)
                            && (declared == Accessibility.PUBLIC || isOpen(holder))) {
                        reachable.put(member, access);
                        pending.add(member);
                    }
                }
            }
        }
    }
}
