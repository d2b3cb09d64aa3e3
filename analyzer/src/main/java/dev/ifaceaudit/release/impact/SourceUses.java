package dev.ifaceaudit.release.impact;

import dev.ifaceaudit.findings.Change;
import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.findings.Client;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.AnnotationInfo;
import dev.ifaceaudit.model.Lambda;
import dev.ifaceaudit.model.Language;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.model.Use;
import dev.ifaceaudit.rules.DebugInfo;
import dev.ifaceaudit.rules.Locations;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Finds where a consumer touches what breaks source although it still links. Bytecode cannot show whether a call stands
 * in a {@code try} or which type arguments it has, so these places may fail to compile, and no more. For one thread.
 */
final class SourceUses {
    /** Declaring the method is the cure for these. */
    private static final Set<ChangeKind> OWED = EnumSet.of(
            ChangeKind.ABSTRACT_METHOD_ADDED, ChangeKind.METHOD_NOW_ABSTRACT, ChangeKind.DEFAULT_METHODS_CONFLICT);

    /** These spare most who touch the type: they concern lambdas and conversions. */
    private static final Set<ChangeKind> NARROW =
            EnumSet.of(ChangeKind.NO_LONGER_FUNCTIONAL, ChangeKind.SUPERTYPE_REMOVED);

    /** A place, with the start of a sentence that says what it does. */
    record Place(Change change, Location location, String description) {}

    private final Program before;
    private final BreakIndex breaks;
    private final DebugInfo debug = new DebugInfo();
    private final List<Place> uses = new ArrayList<>();
    private final Set<String> seen = new HashSet<>();

    /** The program is the consumer with the old release. */
    SourceUses(Program before, BreakIndex breaks) {
        this.before = before;
        this.breaks = breaks;
    }

    /** One for each change and method or class, in class path order. */
    List<Place> find() {
        before.classes().stream().filter(LinkedClass::isOwn).forEach(this::inClass);
        return uses;
    }

    private void inClass(LinkedClass type) {
        for (String supertype : type.info().directSupertypes()) {
            for (Change change : breaks.on(supertype, null)) {
                if (breaksOnlySource(change, Client.IMPLEMENTERS) && !NARROW.contains(change.kind())) {
                    add(change, type, "derives from " + Names.binary(supertype));
                }
            }
        }
        List<AnnotationInfo> annotations = new ArrayList<>(type.info().annotations());
        type.info().fields().forEach(field -> annotations.addAll(field.annotations()));
        for (MethodInfo method : type.info().methods()) {
            annotations.addAll(method.annotations());
            inMethod(new Member(type, method));
        }
        for (AnnotationInfo annotation : annotations) {
            for (Change change : breaks.onAnyPartOf(annotation.type())) {
                if (change.source().contains(Client.CALLERS)) {
                    add(change, type, "uses @" + Names.binary(annotation.type()));
                }
            }
        }
    }

    private void inMethod(Member method) {
        if (method.method().isVirtual()) {
            for (Change change : ofMember(method.owner().name(), method.key())) {
                if (change.source().contains(Client.IMPLEMENTERS) && !OWED.contains(change.kind())) {
                    add(change, method, () -> debug.declarationOf(method), "overrides " + nameOf(change, method.key()));
                }
            }
        }
        List<Lambda> lambdas = method.method().body().lambdas();
        for (int i = 0; i < lambdas.size(); i++) {
            int index = i;
            String type = lambdas.get(i).interfaces().get(0);
            List<Change> changes = new ArrayList<>(breaks.on(type, null));
            changes.addAll(ofMember(type, lambdas.get(i).methods().get(0)));
            for (Change change : changes) {
                if (breaksOnlySource(change, Client.IMPLEMENTERS) && change.kind() != ChangeKind.SUPERTYPE_REMOVED) {
                    add(
                            change,
                            method,
                            () -> at(
                                    method,
                                    debug.bodyOf(method).lambdas().get(index).line()),
                            "has a lambda of " + Names.binary(type));
                }
            }
        }
        for (Reference reference : method.method().body().references()) {
            if (reference.hasMember()) {
                atReference(method, reference);
            } else if (reference.use() == Use.CONVERSION) {
                atConversion(method, reference);
            }
        }
    }

    /** The loss of a marker interface breaks source alone: no call can go through it. */
    private void atConversion(Member method, Reference conversion) {
        String lost = Names.binary(conversion.expectedType());
        for (Change change : breaks.on(conversion.owner(), null)) {
            if (change.kind() == ChangeKind.SUPERTYPE_REMOVED
                    && lost.equals(change.related())
                    && breaksOnlySource(change, Client.CALLERS)) {
                add(
                        change,
                        method,
                        () -> placeOf(conversion, method),
                        "uses a " + Names.binary(conversion.owner()) + " as a " + lost);
            }
        }
    }

    private void atReference(Member method, Reference reference) {
        MemberKey key = reference.member();
        List<Change> changes = new ArrayList<>(breaks.on(reference.owner(), null));
        changes.removeIf(change -> NARROW.contains(change.kind()));
        changes.addAll(
                key.isConstructor()
                        ? withDescriptor(breaks.on(reference.owner(), key.name()), key)
                        : ofMember(reference.owner(), key));
        for (Change change : changes) {
            // A subclass calls a protected constructor without overriding anything.
            boolean asSubclass = key.isConstructor()
                    && change.subject().member() != null
                    && breaksOnlySource(change, Client.IMPLEMENTERS);
            if (asSubclass || breaksOnlySource(change, Client.CALLERS)) {
                add(change, method, () -> placeOf(reference, method), "uses " + Names.member(reference.owner(), key));
            }
        }
    }

    private List<Change> ofMember(String type, MemberKey key) {
        return withDescriptor(breaks.inheritedBy(type, key.name()), key);
    }

    private static List<Change> withDescriptor(Collection<Change> changes, MemberKey key) {
        return changes.stream()
                .filter(change ->
                        key.descriptor().text().equals(change.subject().descriptor()))
                .toList();
    }

    /** Where the same client can also fail to link, the linker has said exactly where. */
    private static boolean breaksOnlySource(Change change, Client client) {
        return change.source().contains(client) && !change.binary().contains(client);
    }

    /** A language for which no verdict is given is taken for Java. */
    private static boolean hurts(Change change, LinkedClass user) {
        Language language = user.info().language();
        return change.languages().contains(Language.OF_CLIENTS.contains(language) ? language : Language.JAVA);
    }

    private static String nameOf(Change change, MemberKey key) {
        return Names.member(Names.internal(String.valueOf(change.subject().className())), key);
    }

    private void add(Change change, LinkedClass type, String action) {
        if (hurts(change, type) && seen.add(change.fingerprint() + type)) {
            uses.add(new Place(change, debug.declarationOf(type), type + " " + action));
        }
    }

    private void add(Change change, Member method, Supplier<Location> place, String action) {
        if (hurts(change, method.owner()) && seen.add(change.fingerprint() + method)) {
            uses.add(new Place(change, place.get(), method + " " + action));
        }
    }

    private Location placeOf(Reference reference, Member method) {
        return at(method, debug.bodyOf(method).lineOf(reference));
    }

    private Location at(Member method, int line) {
        return debug.locate(Locations.of(method), method.owner(), line);
    }
}
