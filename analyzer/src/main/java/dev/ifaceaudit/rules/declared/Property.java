package dev.ifaceaudit.rules.declared;

import dev.ifaceaudit.frameworks.Compilers;
import dev.ifaceaudit.generics.MemberView;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The members of a class that are named like the parts of one property, whatever their types and modifiers. */
record Property(String name, List<MemberView> getters, List<MemberView> setters, List<MemberView> fields) {
    private static final Pattern PREFIXED = Pattern.compile("(get|set|is)\\P{Ll}.*");

    static Property of(String name, MembersByName members, Predicate<MemberView> isVisible) {
        String capitalized = capitalized(name);
        // Beans spell the getter of xIndex as getxIndex; Kotlin and Lombok as getXIndex.
        List<String> stems = name.length() > 1 && Character.isUpperCase(name.charAt(1))
                ? List.of(capitalized, name)
                : List.of(capitalized);
        Stream<String> getters =
                Stream.concat(stems.stream().flatMap(stem -> Stream.of("get" + stem, "is" + stem)), Stream.of(name));
        Stream<String> setters = Stream.concat(
                stems.stream().map(stem -> "set" + stem),
                Stream.of(setterOf(name), name, name + Compilers.SCALA_SETTER_SUFFIX));
        return new Property(
                name,
                named(getters, members, isVisible.and(view -> isGetter(view, name))),
                named(setters, members, isVisible.and(view -> takes(view, 1))),
                named(Stream.of(name), members, isVisible.and(MemberView::isField)));
    }

    /** The name of the property that a member could be a part of. */
    static String nameOf(MemberView member) {
        String name = member.name();
        if (member.isField() || !PREFIXED.matcher(name).matches()) {
            return name;
        }
        String stem = name.substring(name.startsWith("is") ? 2 : 3);
        boolean isAcronym = stem.length() > 1 && Character.isUpperCase(stem.charAt(1));
        return isAcronym ? stem : Character.toLowerCase(stem.charAt(0)) + stem.substring(1);
    }

    Stream<MemberView> parts() {
        return Stream.of(getters, setters, fields).flatMap(List::stream);
    }

    /** A private field alone is storage, and no sign that the class means to have the property. */
    boolean isPresent(boolean admitsPrivate) {
        return parts().anyMatch(view -> admitsPrivate || !view.isField() || !view.isPrivate());
    }

    /** The usual names, for a message. */
    String getterNames(boolean isBoolean) {
        return isFlag(name) ? name + "()" : (isBoolean ? "is" : "get") + capitalized(name) + "() or " + name + "()";
    }

    String setterNames(String type) {
        return setterOf(name) + "(" + type + ") or " + name + "(" + type + ")";
    }

    /** Kotlin and Lombok pair {@code isOpen()} with {@code setOpen}. */
    private static String setterOf(String name) {
        return "set" + (isFlag(name) ? name.substring(2) : capitalized(name));
    }

    private static boolean isFlag(String name) {
        return name.startsWith("is") && PREFIXED.matcher(name).matches();
    }

    private static boolean isGetter(MemberView view, String property) {
        if (!takes(view, 0)) {
            return false;
        }
        String result = view.key().descriptor().result();
        boolean claimsBoolean = view.name().startsWith("is") && !view.name().equals(property);
        return !result.equals("V") && (!claimsBoolean || result.equals("Z") || result.equals("Ljava/lang/Boolean;"));
    }

    private static boolean takes(MemberView view, int parameters) {
        return !view.isField() && view.erasure().size() == parameters;
    }

    private static List<MemberView> named(Stream<String> names, MembersByName members, Predicate<MemberView> test) {
        return names.distinct()
                .flatMap(name -> members.named(name).stream())
                .filter(test)
                .toList();
    }

    private static String capitalized(String name) {
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }
}
