package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.generics.TypeView;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.FieldInfo;
import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.Language;
import dev.ifaceaudit.model.MemberInfo;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Members;
import dev.ifaceaudit.model.MethodInfo;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/** Finds the names under which declarations differ, so that all other members need no look. Safe for several threads. */
final class ChangedNames {
    private static final int FIELD_FLAGS = Flags.PUBLIC
            | Flags.PROTECTED
            | Flags.PRIVATE
            | Flags.STATIC
            | Flags.FINAL
            | Flags.SYNTHETIC
            | Flags.ENUM
            | Flags.DEPRECATED;
    private static final int METHOD_FLAGS = FIELD_FLAGS | Flags.ABSTRACT | Flags.VARARGS | Flags.BRIDGE;

    private final Release before;
    private final Release after;
    private final Map<LinkedClass, Set<String>> changed = new ConcurrentHashMap<>();
    private final Map<LinkedClass, List<MemberKey>> newHelpers = new ConcurrentHashMap<>();

    ChangedNames(Release before, Release after) {
        this.before = before;
        this.after = after;
    }

    /** The names of the members, inherited ones too, that may look different on a type. */
    Set<String> suspectsIn(LinkedClass old, LinkedClass now) {
        Set<String> names = new TreeSet<>();
        for (LinkedClass declarer : old.hierarchy()) {
            LinkedClass kept = after.program().find(declarer.name());
            if (kept == null || !now.isSubtypeOf(kept)) {
                TypeView.declaredBy(declarer)
                        .forEach(member -> names.add(member.key().name()));
                continue;
            }
            names.addAll(changedIn(declarer));
            // A class cannot declare such a method beside an interface's, but it can inherit one.
            if (declarer != old && !declarer.isInterface() && !declarer.isJdk() && !now.isInterface()) {
                addShadowed(newHelpers.computeIfAbsent(declarer, type -> helpersNewIn(type, kept)), now, names);
            }
            if (!hasSameHeader(declarer, kept) || !hasSameOuterVariables(declarer, kept)) {
                addGenericMembers(declarer, names);
            }
        }
        for (LinkedClass declarer : now.supertypes()) {
            LinkedClass earlier = before.program().find(declarer.name());
            if (earlier == null || !old.isSubtypeOf(earlier)) {
                TypeView.declaredBy(declarer)
                        .forEach(member -> names.add(member.key().name()));
            }
        }
        return names;
    }

    /** The names under which a class of the old program declares something else than its successor. */
    Set<String> changedIn(LinkedClass old) {
        return changed.computeIfAbsent(old, key -> {
            Set<String> names = new HashSet<>();
            LinkedClass now = after.program().find(old.name());
            if (now != null && !(old.isJdk() && now.isJdk())) {
                compare(old, now, old.info().fields(), now.info().fields(), names);
                compare(old, now, old.info().methods(), now.info().methods(), names);
            }
            return names;
        });
    }

    static boolean hasSameHeader(LinkedClass old, LinkedClass now) {
        return Objects.equals(old.info().signature(), now.info().signature())
                && Objects.equals(old.info().superName(), now.info().superName())
                && old.info().interfaces().equals(now.info().interfaces());
    }

    /** The private and non-public static methods that a class gained. */
    private static List<MemberKey> helpersNewIn(LinkedClass old, LinkedClass now) {
        List<MemberKey> keys = new ArrayList<>(0);
        for (MethodInfo method : now.info().methods()) {
            if (!matters(method)
                    && !method.key().isSpecial()
                    && old.info().methods().find(method.key()) == null) {
                keys.add(method.key());
            }
        }
        return keys;
    }

    /** The JVM searches all superclasses before any interface, whatever the access (JVMS 5.4.3.3). */
    private static void addShadowed(List<MemberKey> helpers, LinkedClass type, Set<String> names) {
        for (MemberKey helper : helpers) {
            for (LinkedClass supertype : type.supertypes()) {
                if (supertype.isInterface() && supertype.info().methods().find(helper) != null) {
                    names.add(helper.name());
                }
            }
        }
    }

    /** An inner class turns raw for old clients when a class around it gains type parameters (JLS 4.8). */
    private boolean hasSameOuterVariables(LinkedClass old, LinkedClass now) {
        return old.isJdk()
                || !HeaderChanges.isInner(old)
                || before.generics().thisType(old).equals(after.generics().thisType(now));
    }

    /** Other type parameters or arguments give another meaning to signatures that read the same. */
    private static void addGenericMembers(LinkedClass type, Set<String> names) {
        for (LinkedClass declarer : type.hierarchy()) {
            declarer.info()
                    .members()
                    .filter(member -> member.signature() != null && !member.isStatic() && !member.isPrivate())
                    .forEach(member -> names.add(member.name()));
        }
    }

    private <M extends MemberInfo> void compare(
            LinkedClass old, LinkedClass now, Members<M> olds, Members<M> news, Set<String> names) {
        boolean hasView = old.info().language() != Language.JAVA || now.info().language() != Language.JAVA;
        for (M member : olds) {
            if (matters(member)) {
                M kept = news.find(member.key());
                if (kept == null
                        || !isSame(member, kept)
                        || (hasView
                                && before.accessOf(new Member(old, member)) != after.accessOf(new Member(now, kept)))) {
                    names.add(member.name());
                }
            }
        }
        for (M member : news) {
            if (matters(member)) {
                M earlier = olds.find(member.key());
                if (earlier == null || !matters(earlier)) {
                    names.add(member.name());
                }
            }
        }
    }

    /** Any field can hide one that is inherited, and an abstract method must be implemented whatever its access. */
    private static boolean matters(MemberInfo member) {
        return member instanceof FieldInfo
                || member.has(Flags.PUBLIC | Flags.PROTECTED | Flags.ABSTRACT)
                || (!member.isPrivate() && !member.isStatic());
    }

    private static boolean isSame(MemberInfo old, MemberInfo now) {
        if (!Objects.equals(old.signature(), now.signature())) {
            return false;
        }
        int difference = old.access() ^ now.access();
        return old instanceof MethodInfo method
                ? (difference & METHOD_FLAGS) == 0 && method.exceptions().equals(((MethodInfo) now).exceptions())
                : (difference & FIELD_FLAGS) == 0
                        && Objects.equals(((FieldInfo) old).constant(), ((FieldInfo) now).constant());
    }
}
