package dev.ifaceaudit.rules.declared;

import dev.ifaceaudit.config.MemberPattern;
import dev.ifaceaudit.generics.MemberView;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.ClassInfo;
import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.Nesting;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Compares the modifiers that a contract writes with those of a class or member. */
final class Modifiers {

    private static final List<String> OF_STORAGE = List.of("final", "volatile", "transient");

    private Modifiers() {}

    /** How a class differs, each as words that can follow "it". */
    static List<String> differences(List<String> wanted, LinkedClass type) {
        return differences(wanted, word -> has(type, word));
    }

    /** The same for a member. A getter that stands for a field has no storage, so it is not asked about that. */
    static List<String> differences(MemberPattern wanted, MemberView view, LinkedClass type) {
        Member member = view.member();
        List<String> words = new ArrayList<>(wanted.modifiers());
        words.remove(MemberPattern.ANY_ACCESS);
        if (wanted.isField() && !view.isField()) {
            words.removeIf(word -> OF_STORAGE.contains(word.replace(MemberPattern.NOT, "")));
        }
        if (Stream.of("public", "protected", "private", MemberPattern.ANY_ACCESS)
                .noneMatch(wanted::has)) {
            words.add("not private");
        }
        if (!wanted.has("static")) {
            words.add("not static");
        }
        if (member.isPublic()) {
            words.remove("protected");
        }
        List<String> differences = differences(words, word -> has(view, word, type));
        differences.replaceAll(text -> text.equals("is not declared") ? "is inherited" : text);
        return differences;
    }

    private static List<String> differences(List<String> wanted, Predicate<String> has) {
        List<String> differences = new ArrayList<>();
        for (String modifier : new LinkedHashSet<>(wanted)) {
            String word = modifier.replace(MemberPattern.NOT, "");
            boolean isPresent = has.test(word);
            if (isPresent != word.equals(modifier)) {
                String article = word.equals("record") ? "a " : word.equals("enum") ? "an " : "";
                differences.add((isPresent ? "is " : "is not ") + article + word);
            }
        }
        return differences;
    }

    private static boolean has(LinkedClass type, String word) {
        ClassInfo info = type.info();
        int access = info.nesting().kind() == Nesting.Kind.TOP_LEVEL
                ? info.access()
                : info.nesting().declaredAccess();
        return switch (word) {
            case "sealed" -> info.isSealed();
            case "record" -> "java/lang/Record".equals(info.superName());
            case "enum" -> info.has(Flags.ENUM);
            default -> (access & flagOf(word)) != 0;
        };
    }

    /** The JVM gives some flags one meaning on a field and another on a method. */
    private static boolean has(MemberView view, String word, LinkedClass type) {
        Member member = view.member();
        return switch (word) {
            case MemberPattern.DECLARED -> member.owner() == type;
            case "default" -> !view.isField() && member.owner().isInterface() && !member.isAbstract();
            case "synchronized" -> !view.isField() && member.has(Modifier.SYNCHRONIZED);
            case "volatile" -> view.isField() && member.has(Modifier.VOLATILE);
            case "transient" -> view.isField() && member.has(Modifier.TRANSIENT);
            default -> member.has(flagOf(word));
        };
    }

    private static int flagOf(String word) {
        return switch (word) {
            case "public" -> Flags.PUBLIC;
            case "protected" -> Flags.PROTECTED;
            case "private" -> Flags.PRIVATE;
            case "static" -> Flags.STATIC;
            case "final" -> Flags.FINAL;
            case "abstract" -> Flags.ABSTRACT;
            case "native" -> Flags.NATIVE;
            default -> throw new IllegalArgumentException("no modifier: " + word);
        };
    }
}
