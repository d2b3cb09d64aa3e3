package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.bytecode.scala.ScalaClass;
import dev.ifaceaudit.bytecode.scala.ScalaMember;
import dev.ifaceaudit.bytecode.scala.Visibility;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.model.MemberKey;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** How Scala's clients get at the own classes of a release. A private class is API where a public declaration leaks it. */
final class ScalaReach {
    enum Way {
        /** By its name or an alias. */
        NAMED,
        /** As the type of a value that the API hands out. They call its members, but neither create nor extend it. */
        HELD,
        /** In code that is inlined into them. */
        INLINED
    }

    private record Step(LinkedClass type, Way way) {}

    private record Mention(String path, Way way) {}

    private final ScalaClasses classes;
    private final Map<LinkedClass, Set<Way>> ways = new HashMap<>();
    private final Map<String, List<LinkedClass>> nested = new HashMap<>();
    private final Set<LinkedClass> opened = new HashSet<>();
    private final Set<Mention> followed = new HashSet<>();
    private final Deque<Step> steps = new ArrayDeque<>();
    private final Deque<Mention> mentions = new ArrayDeque<>();

    ScalaReach(ScalaClasses classes, List<LinkedClass> own) {
        this.classes = classes;
        for (LinkedClass type : own) {
            ScalaClass declared = classes.of(type);
            if (declared == null || declared.visibility().isPrivate() || offersNothing(type, declared)) {
                continue;
            }
            if (declared.outer() != null) {
                nested.computeIfAbsent(declared.outer(), key -> new ArrayList<>())
                        .add(type);
            } else if (declared.visibility().level() == Visibility.Level.PUBLIC) {
                steps.add(new Step(type, Way.NAMED));
            }
        }
        while (!steps.isEmpty() || !mentions.isEmpty()) {
            if (steps.isEmpty()) {
                follow(mentions.remove());
            } else {
                take(steps.remove());
            }
        }
    }

    /** Empty for a class that is no API. */
    Set<Way> waysTo(LinkedClass type) {
        return ways.getOrDefault(type, Set.of());
    }

    static boolean holdsTopLevelDefinitions(LinkedClass type) {
        return type.name().endsWith("$package$");
    }

    static boolean isForInlinedCode(ScalaMember member) {
        return member.name().startsWith("inline$")
                || (member.isPublicInBinary() && member.visibility().isPrivate());
    }

    /** The compiler makes objects for a file's definitions, and for a class's default arguments or extension methods. */
    private boolean offersNothing(LinkedClass type, ScalaClass declared) {
        List<ScalaMember> members = classes.membersOf(type).stream()
                .filter(member -> !member.name().equals(MemberKey.CONSTRUCTOR))
                .filter(member -> !member.visibility().isPrivate() || isForInlinedCode(member))
                .toList();
        return holdsTopLevelDefinitions(type)
                ? members.isEmpty()
                : declared.isSynthetic() && members.stream().allMatch(ScalaReach::isMadeByCompiler);
    }

    private void take(Step step) {
        if (ways.computeIfAbsent(step.type(), key -> EnumSet.noneOf(Way.class)).add(step.way())) {
            step.type().hierarchy().forEach(this::open);
        }
    }

    /** Clients see the members of a class, if only through a subtype. */
    private void open(LinkedClass type) {
        ScalaClass declared = type.isOwn() && opened.add(type) ? classes.of(type) : null;
        if (declared == null) {
            return;
        }
        mention(declared.mentions(), Way.HELD);
        for (LinkedClass member : nested.getOrDefault(type.name(), List.of())) {
            if (isOffered(Objects.requireNonNull(classes.of(member)).visibility(), type)) {
                steps.add(new Step(member, Way.NAMED));
            }
        }
        for (ScalaMember member : classes.membersOf(type)) {
            if (isForInlinedCode(member)) {
                mention(member.mentions(), Way.INLINED);
            } else if (isOffered(member.visibility(), type) && !isMadeByCompiler(member)) {
                mention(member.mentions(), wayThrough(member));
                mention(
                        Set.of(member.result()),
                        member.kind() == ScalaMember.Kind.TYPE ? wayThrough(member) : Way.HELD);
            }
        }
    }

    /** These may be public for a declaration that is not, and say no more than it does. */
    private static boolean isMadeByCompiler(ScalaMember member) {
        String name = member.name();
        return name.equals(MemberKey.CONSTRUCTOR)
                || name.contains("$default$")
                || name.contains("$extension")
                || name.contains("$access$");
    }

    private static Way wayThrough(ScalaMember member) {
        return switch (member.kind()) {
            case TERM -> Way.HELD;
            case INLINE -> Way.INLINED;
            case TYPE -> member.result().isEmpty() ? Way.HELD : Way.NAMED;
        };
    }

    private static boolean isOffered(Visibility visibility, LinkedClass owner) {
        return visibility.level() == Visibility.Level.PUBLIC
                || (visibility.level() == Visibility.Level.PROTECTED
                        && !owner.info().isFinal());
    }

    private void mention(Set<String> paths, Way way) {
        paths.stream().map(path -> new Mention(path, way)).filter(followed::add).forEach(mentions::add);
    }

    private void follow(Mention mention) {
        LinkedClass type = classes.at(mention.path());
        ScalaMember alias = type == null ? classes.aliasAt(mention.path()) : null;
        if (alias != null) {
            mention(alias.mentions(), mention.way());
        } else if (type != null && type.isOwn()) {
            steps.add(new Step(type, mention.way()));
        }
    }
}
