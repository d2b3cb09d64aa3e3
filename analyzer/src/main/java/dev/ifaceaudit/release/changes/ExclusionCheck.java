package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.bytecode.attributes.AnnotationValues.Annotation;
import dev.ifaceaudit.config.AnnotationPattern;
import dev.ifaceaudit.config.AnnotationPattern.Element;
import dev.ifaceaudit.config.ApiBounds;
import dev.ifaceaudit.config.Setting;
import dev.ifaceaudit.findings.ApiChanges;
import dev.ifaceaudit.findings.Explanation;
import dev.ifaceaudit.findings.Explanation.Clause;
import dev.ifaceaudit.findings.Problem;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.generics.Generics;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.AnnotationInfo;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.rules.CodeInspector;
import dev.ifaceaudit.rules.declared.AnnotationMatcher;
import dev.ifaceaudit.text.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the exclusions that do not do what their author meant: those that match nothing, and those that leave nothing. */
public final class ExclusionCheck {
    private final List<Side> sides;

    /** One release's own classes, and the libraries' classes from which they inherit. */
    private record Side(Set<LinkedClass> classes, AnnotationMatcher matcher) {
        static Side of(Generics generics) {
            Set<LinkedClass> classes = new LinkedHashSet<>();
            for (LinkedClass type : generics.program().classes()) {
                if (type.isOwn()) {
                    classes.add(type);
                    type.supertypes().stream().filter(above -> !above.isJdk()).forEach(classes::add);
                }
            }
            return new Side(classes, new AnnotationMatcher(generics.program(), new CodeInspector()));
        }

        Stream<Annotation> namesakesOf(AnnotationPattern pattern) {
            return classes.stream()
                    .flatMap(type -> Stream.concat(
                            matcher.namesakesOn(type, pattern).stream(),
                            ExclusionFilter.membersOf(type)
                                    .flatMap(member -> matcher.namesakesOn(member, pattern).stream())));
        }

        boolean uses(AnnotationPattern pattern) {
            return namesakesOf(pattern).anyMatch(found -> matcher.anyFits(List.of(found), pattern));
        }
    }

    private ExclusionCheck(Generics before, Generics after) {
        sides = List.of(Side.of(before), Side.of(after));
    }

    /** {@code compared} is what the comparison found within these bounds. Both programs must still be open. */
    public static List<Problem> problems(Generics before, Generics after, ApiBounds bounds, ApiChanges compared) {
        if (bounds.equals(ApiBounds.NONE)) {
            return List.of();
        }
        ExclusionCheck check = new ExclusionCheck(before, after);
        List<Problem> problems = new ArrayList<>();
        check.findUnusedPackages(bounds.excludedPackages(), problems);
        for (AnnotationPattern pattern : bounds.annotationPatterns()) {
            if (check.sides.stream().noneMatch(side -> side.uses(pattern))) {
                problems.add(unused("annotation", pattern.source(), check.nearMissOf(pattern)));
            }
        }
        int all = compared.oldTypes() == 0 ? typesWithin(ApiBounds.NONE, before) : 0;
        if (all > 0) {
            problems.add(emptyApi(before, bounds, all));
        }
        return problems;
    }

    private void findUnusedPackages(List<Setting> patterns, List<Problem> problems) {
        Set<String> packages = new TreeSet<>();
        classes().filter(LinkedClass::isOwn).forEach(type -> packages.add(Names.binary(type.packageName())));
        for (Setting pattern : patterns) {
            Predicate<String> covers = ExclusionFilter.packagesOf(pattern);
            if (packages.stream().noneMatch(covers)) {
                problems.add(unused("package", pattern, Spelling.suggestion(pattern.text(), spellings(packages))));
            }
        }
    }

    /** The packages, those above them, and the patterns for their last names. */
    private static Set<String> spellings(Set<String> packages) {
        Set<String> spellings = new TreeSet<>();
        for (String name : packages) {
            for (String rest = name; !rest.isEmpty(); rest = rest.substring(0, Math.max(0, rest.lastIndexOf('.')))) {
                spellings.add(rest);
                spellings.add("*." + rest.substring(rest.lastIndexOf('.') + 1));
            }
        }
        return spellings;
    }

    private String nearMissOf(AnnotationPattern pattern) {
        if (sides.stream().allMatch(side -> side.namesakesOf(pattern).findAny().isEmpty())) {
            return nearestName(pattern);
        }
        for (Element element : pattern.elements()) {
            AnnotationPattern alone = new AnnotationPattern(pattern.source(), pattern.name(), List.of(element));
            if (sides.stream().noneMatch(side -> side.uses(alone))) {
                return nearestValue(pattern, element);
            }
        }
        return "; no use has all of these values";
    }

    private String nearestName(AnnotationPattern pattern) {
        Set<String> names = new TreeSet<>();
        classes()
                .flatMap(type -> Stream.concat(
                        type.info().annotations().stream(),
                        ExclusionFilter.membersOf(type).map(Member::info).flatMap(info -> info.annotations().stream())))
                .map(AnnotationInfo::type)
                .distinct()
                .forEach(type -> names.add(Names.binary(type).replace('$', '.')));
        // A shared package would make any two names look alike, so the simple names are compared.
        Map<String, String> bySimpleName = new LinkedHashMap<>();
        names.forEach(name -> bySimpleName.putIfAbsent(lastWordOf(name), name));
        return bySimpleName.entrySet().stream()
                .filter(known -> Spelling.isMistakenFor(lastWordOf(pattern.name()), known.getKey()))
                .min(Comparator.comparing(known -> !known.getKey().equalsIgnoreCase(lastWordOf(pattern.name()))))
                .map(known -> "; did you mean '" + known.getValue() + "'?")
                .orElse("");
    }

    private String nearestValue(AnnotationPattern pattern, Element element) {
        Set<String> elements = new TreeSet<>();
        Set<String> values = new TreeSet<>();
        for (Side side : sides) {
            side.namesakesOf(pattern).forEach(found -> {
                elements.addAll(found.elements().keySet());
                Object value = side.matcher().valueOf(found, element.name());
                if (value != null) {
                    AnnotationPattern.itemsOf(value).forEach(item -> values.add(item.toString()));
                }
            });
        }
        if (values.isEmpty()) {
            return "; no use states '" + element.name() + "'" + Spelling.suggestionOrChoices(element.name(), elements);
        }
        return element.values().stream()
                .filter(value -> values.stream().noneMatch(value::is))
                .findFirst()
                .map(value -> Spelling.suggestionOrChoices(
                        value.form() == AnnotationPattern.Form.WORD ? lastWordOf(value.text()) : value.text(), values))
                .orElse("");
    }

    private Stream<LinkedClass> classes() {
        return sides.stream().flatMap(side -> side.classes().stream());
    }

    private static String lastWordOf(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    private static Problem unused(String kind, Setting entry, String nearMiss) {
        return problem(
                Rule.UNUSED_EXCLUSION,
                entry,
                "The excluded " + kind + " '" + entry.text() + "' matches nothing in either release" + nearMiss,
                kind.equals("package")
                        ? "Correct the pattern, or remove it."
                        : "Correct the entry, or remove it. Class files lack annotations of source retention, and Scala's own.");
    }

    /** It stands on the entry that alone leaves least. */
    private static Problem emptyApi(Generics before, ApiBounds bounds, int all) {
        Map<Setting, Integer> left = new LinkedHashMap<>();
        for (Setting entry : bounds.excludedPackages()) {
            left.put(entry, typesWithin(new ApiBounds(List.of(entry), List.of()), before));
        }
        for (Setting entry : bounds.excludedAnnotations()) {
            left.put(entry, typesWithin(new ApiBounds(List.of(), List.of(entry)), before));
        }
        Map.Entry<Setting, Integer> widest = Collections.min(left.entrySet(), Map.Entry.comparingByValue());
        return problem(
                Rule.EMPTY_API,
                widest.getKey(),
                "The exclusions leave no API to compare: '" + widest.getKey().text() + "' takes out "
                        + (widest.getValue() == 0
                                ? "every type"
                                : all - widest.getValue() + " of the " + all + " types")
                        + " of the old release",
                "Narrow the exclusion. An annotation can be excluded by its values, as in API(status = INTERNAL).");
    }

    private static int typesWithin(ApiBounds bounds, Generics side) {
        return new Release(side, bounds).api().size();
    }

    private static Problem problem(Rule rule, Setting entry, String message, String advice) {
        return new Problem(
                rule, message, entry.location(), null, Explanation.of(advice, new Clause(null, entry.text())));
    }
}
