package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.bytecode.attributes.KotlinDeclaration;
import dev.ifaceaudit.config.AnnotationPattern;
import dev.ifaceaudit.config.ApiBounds;
import dev.ifaceaudit.config.Setting;
import dev.ifaceaudit.generics.Generics;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.rules.CodeInspector;
import dev.ifaceaudit.rules.declared.AnnotationMatcher;
import dev.ifaceaudit.text.Glob;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Applies {@link ApiBounds} to the classes of one program. Safe for several threads. */
final class ExclusionFilter {
    private final Generics generics;
    private final List<Predicate<String>> packages;
    private final List<AnnotationPattern> annotations;
    private final AnnotationMatcher matcher;
    private final KotlinCarriers kotlin;
    private final Predicate<Member> isOffered;
    private final Map<LinkedClass, Boolean> marked = new ConcurrentHashMap<>();
    private final Map<LinkedClass, Boolean> emptied = new ConcurrentHashMap<>();

    /** {@code isOffered} tells the members that clients could use, were nothing excluded. */
    ExclusionFilter(ApiBounds exclusions, Generics generics, Predicate<Member> isOffered) {
        this.generics = generics;
        this.packages = exclusions.excludedPackages().stream()
                .map(ExclusionFilter::packagesOf)
                .toList();
        this.annotations = exclusions.annotationPatterns();
        this.matcher = new AnnotationMatcher(generics.program(), new CodeInspector());
        this.kotlin = new KotlinCarriers(generics.program(), this::isMarked, this::bearsMark);
        this.isOffered = isOffered;
    }

    /** Tells the packages that a pattern covers, by their names in source. */
    static Predicate<String> packagesOf(Setting pattern) {
        // A leading star stands for any packages above, and a trailing one says what holds anyway.
        String stem = pattern.text().replaceFirst("^\\*\\.", "**.").replaceFirst("\\.\\*\\*?$", "");
        Glob itself = new Glob(stem);
        Glob below = new Glob(stem + ".**");
        return name -> itself.matches(name) || below.matches(name);
    }

    static Stream<Member> membersOf(LinkedClass type) {
        return type.info().members().map(info -> new Member(type, info));
    }

    boolean covers(LinkedClass type) {
        return packages.stream().anyMatch(pattern -> pattern.test(Names.binary(type.packageName())))
                || (!annotations.isEmpty() && (isMarked(type) || emptied.computeIfAbsent(type, this::isEmptied)));
    }

    /** What an API type inherits from an excluded package is still API; what is marked is not. */
    boolean covers(Member member) {
        return !annotations.isEmpty() && (bearsMark(member) || isMarked(member.owner()) || kotlin.isMarked(member));
    }

    /** A type alias of Kotlin has no member, and its subject only tells the class of its file. */
    boolean covers(KotlinDeclaration declaration, Member subject) {
        return declaration.kind() == KotlinDeclaration.Kind.TYPE_ALIAS
                ? !annotations.isEmpty() && kotlin.isMarkedAlias(subject.owner(), declaration.name())
                : covers(subject);
    }

    /** The class of a Kotlin file goes when its last declaration does. */
    private boolean isEmptied(LinkedClass type) {
        if (!kotlin.isMereHolder(type)) {
            return false;
        }
        Stream<Member> offered = type.hierarchy().stream()
                .filter(declarer -> !declarer.isJdk())
                .flatMap(ExclusionFilter::membersOf)
                .filter(member -> !member.key().isSpecial() && !kotlin.isHelper(member) && isOffered.test(member));
        List<Boolean> covered = Stream.concat(
                        offered.map(this::covers),
                        kotlin.aliasesOf(type).stream().map(name -> kotlin.isMarkedAlias(type, name)))
                .toList();
        return !covered.isEmpty() && !covered.contains(false);
    }

    private boolean isMarked(LinkedClass type) {
        return marked.computeIfAbsent(type, key -> {
            LinkedClass packageInfo = key.isOwn() ? generics.program().find(key.packageName() + "/package-info") : null;
            return (packageInfo != null && bearsMark(packageInfo))
                    || generics.scopesOf(key, false).stream().anyMatch(this::bearsMark);
        });
    }

    private boolean bearsMark(LinkedClass type) {
        return annotations.stream().anyMatch(pattern -> matcher.anyFits(matcher.namesakesOn(type, pattern), pattern));
    }

    private boolean bearsMark(Member member) {
        return annotations.stream().anyMatch(pattern -> matcher.anyFits(matcher.namesakesOn(member, pattern), pattern));
    }
}
