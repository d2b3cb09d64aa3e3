package dev.ifaceaudit.agent;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What a class file declares of the methods that matter. It is kept, since reflection would load further classes. */
final class Outline {
    private static final Map<String, Outline> KNOWN = new ConcurrentHashMap<>();
    private static final Outline EMPTY = new Outline();

    /** The instance methods that have the name of a checked one, by key. */
    final Map<String, Member> members = new HashMap<>();

    /** The keys of the methods that were seen to change something, so that a further call would show. */
    final Set<String> writers = new HashSet<>();

    boolean makesLambdas;

    /** Whether each of its methods clears the memory of {@code hasNext}. */
    boolean iterator;

    volatile boolean woven;

    static final class Member {
        /** The checked methods that it implements: itself, and the bridges that lead to it. */
        final List<String> keys = new ArrayList<>();

        boolean hasCode;

        /** For a bridge, the method that it calls. */
        @Nullable
        String target;
    }

    boolean needsWeaving() {
        for (Member member : members.values()) {
            if (member.hasCode && !member.keys.isEmpty()) {
                return true;
            }
        }
        return makesLambdas || iterator;
    }

    void register(String name, ClassLoader loader) {
        if (!members.isEmpty() || iterator) {
            KNOWN.put(identity(name, loader), this);
        }
    }

    /** The outline of a class, or none if the transformer does not read such a class. */
    static @Nullable Outline of(Class<?> type, Plan plan) {
        ClassLoader loader = type.getClassLoader();
        if (loader == null
                || Packages.isJdkLoader(loader)
                || type.isHidden()
                || !plan.packages.weaves(type.getName())) {
            return null;
        }
        return KNOWN.getOrDefault(identity(type.getName(), loader), EMPTY);
    }

    /** A method of a class that was read, if it has the name of a checked one. */
    static @Nullable Member member(Class<?> type, String key, Plan plan) {
        Outline outline = of(type, plan);
        return outline == null ? null : outline.members.get(key);
    }

    /** Text, so that no loader is kept alive. */
    private static String identity(String name, ClassLoader loader) {
        return name + '@' + System.identityHashCode(loader);
    }
}
