package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.findings.Client;
import dev.ifaceaudit.generics.Accessibility;
import dev.ifaceaudit.generics.MemberView;
import dev.ifaceaudit.model.FieldInfo;
import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.JavaType;
import dev.ifaceaudit.model.JvmError;
import dev.ifaceaudit.model.Names;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Compares the fields of a type, name by name. */
record FieldChanges(TypePair pair) {
    private static final int LONGEST_VALUE = 60;

    void compare(String name) {
        List<MemberView> olds = pair.oldView().fields(name);
        List<MemberView> news = pair.newView().fields(name);
        MemberView old =
                olds.isEmpty() || isAmbiguous(olds) || pair.usersOf(olds.get(0)).isEmpty() ? null : olds.get(0);
        MemberView now = news.isEmpty() ? null : news.get(0);
        if (old == null) {
            if (now != null
                    && pair.isAddition(now)
                    && (olds.isEmpty() || olds.get(0).accessibility().isBelow(now.accessibility()))) {
                ChangeKind kind = now.has(Flags.ENUM) ? ChangeKind.ENUM_CONSTANT_ADDED : ChangeKind.FIELD_ADDED;
                pair.observe(kind, null, now, Harm.NONE, "is new");
            }
        } else if (!pair.before().excluded().covers(old.member())) {
            compareFor(pair.usersOf(old), old, news);
        }
    }

    private void compareFor(Set<Client> users, MemberView old, List<MemberView> news) {
        MemberView now = news.isEmpty() ? null : news.get(0);
        Harm binary = OldBinaries.using(pair, old, users);
        Set<Client> denied = now == null ? users : OldBinaries.deniedBy(now.accessibility(), users);
        if (now == null) {
            pair.observeRemoval(ChangeKind.FIELD_REMOVED, old, binary.and(Harm.toSource(users)), "was removed");
        } else if (!denied.isEmpty()) {
            pair.observe(
                    ChangeKind.MEMBER_LESS_ACCESSIBLE,
                    old,
                    now,
                    binary.and(Harm.toSource(denied)).onlyIn(pair.refusersOf(now)),
                    "is now " + pair.accessModifierOf(now));
            if (now.accessibility() == Accessibility.PROTECTED && pair.staysOpen()) {
                compareFor(Harm.IMPLEMENTERS, old, news);
            }
        } else if (isAmbiguous(news)) {
            pair.observeClash(
                    ChangeKind.MEMBER_NOW_AMBIGUOUS,
                    old,
                    binary.and(OldBinaries.writing(pair, old, users)).and(Harm.toSource(users)),
                    "is now ambiguous between " + now.member() + " and "
                            + news.get(1).member());
        } else {
            compare(old, now, users, binary);
        }
    }

    private void compare(MemberView old, MemberView now, Set<Client> users, Harm binary) {
        boolean staticChanged = old.isStatic() != now.isStatic();
        if (staticChanged) {
            pair.observe(
                    ChangeKind.MEMBER_STATIC_CHANGED,
                    old,
                    now,
                    binary.and(Harm.toSource(users).when(old.isStatic())),
                    now.isStatic() ? "is now static" : "is no longer static");
        }
        JavaType was = old.type().result();
        JavaType is = now.type().result();
        boolean sameDescriptor = old.key().equals(now.key());
        if (!was.equals(is) || !sameDescriptor) {
            Conversions conversions = new Conversions(pair, List.of());
            boolean compiles = conversions.yields(is, was, is) && (old.isFinal() || conversions.takes(is, was));
            String text = was.equals(is)
                    ? "is now erased to "
                            + Names.instead(
                                    Names.typeOf(now.key().descriptor().text()),
                                    Names.typeOf(old.key().descriptor().text()))
                    : "now has the type " + Names.instead(is, was);
            pair.observe(
                    ChangeKind.FIELD_TYPE_CHANGED,
                    old,
                    now,
                    binary.when(!sameDescriptor).and(Harm.toSource(users).when(!compiles)),
                    text);
        }
        if (now.isFinal() && !old.isFinal()) {
            pair.observe(
                    ChangeKind.FIELD_NOW_FINAL,
                    old,
                    now,
                    Harm.toBoth(users, sameDescriptor && !staticChanged ? JvmError.ILLEGAL_ACCESS : null),
                    "is now final");
        }
        compareConstants(old, now, users);
        if (old.accessibility().isBelow(now.accessibility())) {
            pair.observe(ChangeKind.FIELD_ADDED, old, now, Harm.NONE, "is now public");
        }
        pair.observeDeprecation(old, now);
    }

    private void compareConstants(MemberView old, MemberView now, Set<Client> users) {
        if (old.has(Flags.ENUM) && !now.has(Flags.ENUM) && pair.now().info().has(Flags.ENUM)) {
            pair.observe(
                    ChangeKind.FIELD_NO_LONGER_CONSTANT,
                    old,
                    now,
                    Harm.toSource(users),
                    "is no longer an enum constant");
        } else if (OldBinaries.isConstant(old) && !OldBinaries.isConstant(now)) {
            // Only the simple name of an instance field is a constant expression, and only subclasses can use that.
            Set<Client> hurt = old.isStatic() ? users : Harm.clients(false, pair.staysOpen());
            pair.observe(
                    ChangeKind.FIELD_NO_LONGER_CONSTANT,
                    old,
                    now,
                    Harm.toSource(hurt),
                    "is no longer a compile-time constant");
        } else if (OldBinaries.isConstant(old)
                && old.key().equals(now.key())
                && !valueOf(old).equals(valueOf(now))) {
            pair.observe(
                    ChangeKind.CONSTANT_CHANGED,
                    old,
                    now,
                    Harm.NONE,
                    "is now " + literal(now) + " instead of " + literal(old));
        }
    }

    private static boolean isAmbiguous(List<MemberView> fields) {
        return fields.size() > 1 && fields.get(1).accessibility() != Accessibility.HIDDEN;
    }

    private static Object valueOf(MemberView constant) {
        return Objects.requireNonNull(((FieldInfo) constant.member().info()).constant());
    }

    private static String literal(MemberView constant) {
        Object value = valueOf(constant);
        if (value instanceof String text) {
            return "\"" + (text.length() > LONGEST_VALUE ? text.substring(0, LONGEST_VALUE) + "..." : text) + "\"";
        }
        return constant.key().descriptor().text().equals("Z") ? String.valueOf(!value.equals(0)) : value.toString();
    }
}
