package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.bytecode.scala.ScalaClass;
import dev.ifaceaudit.bytecode.scala.ScalaMember;
import dev.ifaceaudit.bytecode.scala.Visibility;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.FieldInfo;
import dev.ifaceaudit.model.Language;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** The API of a release as Scala's clients see it. Safe for several threads. */
final class ScalaView implements LanguageView {
    private static final Exposure MADE_BY_COMPILER = Exposure.hidden("private");
    private static final String INSTANCE = "MODULE$";

    private final ScalaClasses classes;
    private final ScalaMembers members;
    private final ScalaReach reach;
    private final List<LinkedClass> topLevelHolders;
    private final Map<LinkedClass, List<LinkedClass>> helpers = new HashMap<>();

    ScalaView(Program program) {
        classes = new ScalaClasses(program);
        members = new ScalaMembers(classes);
        List<LinkedClass> own = program.classes().stream()
                .filter(type -> type.isOwn() && ScalaClasses.isScala(type))
                .toList();
        reach = new ScalaReach(classes, own);
        topLevelHolders =
                own.stream().filter(ScalaReach::holdsTopLevelDefinitions).toList();
        for (LinkedClass type : own) {
            LinkedClass served = classes.servedBy(type);
            if (served != null) {
                helpers.computeIfAbsent(served, key -> new ArrayList<>()).add(type);
            }
        }
    }

    ScalaClasses classes() {
        return classes;
    }

    ScalaMembers members() {
        return members;
    }

    /** The specialized variants of a class, and the one that holds a trait's code before Scala 2.12. */
    List<LinkedClass> helpersOf(LinkedClass type) {
        return helpers.getOrDefault(type, List.of());
    }

    /** The classes in which a source finds what it names through a type: its supertypes, or the other files of a package. */
    List<LinkedClass> scopeOf(LinkedClass type) {
        return ScalaReach.holdsTopLevelDefinitions(type) ? filesBeside(type) : type.hierarchy();
    }

    /** The classes that hold the top-level definitions of a type's package. The type may be of the other release. */
    List<LinkedClass> filesBeside(LinkedClass type) {
        return topLevelHolders.stream()
                .filter(holder -> holder.packageName().equals(type.packageName()))
                .toList();
    }

    /** The declarations in some classes that the clients of one from another release can use. */
    Stream<ScalaMember> rivalsOf(ScalaMember other, List<LinkedClass> scope) {
        return scope.stream()
                .flatMap(type -> classes.membersOf(type).stream())
                .filter(member ->
                        member.visibility().level().compareTo(other.visibility().level()) >= 0);
    }

    /** Whether clients know a class only from the values that they are given. */
    boolean isOnlyHeld(LinkedClass type) {
        return reach.waysTo(type).equals(Set.of(ScalaReach.Way.HELD));
    }

    boolean isNamed(LinkedClass type) {
        return reach.waysTo(type).contains(ScalaReach.Way.NAMED);
    }

    @Override
    public Exposure exposureOf(LinkedClass type) {
        ScalaClass declared = classes.of(type);
        if (declared == null) {
            LinkedClass object = classes.objectOf(type);
            if (object != null && classes.of(object) != null) {
                Exposure exposure = exposureOf(object);
                return exposure.linked() && !isNamed(object) ? Exposure.hidden(exposure.modifier()) : exposure;
            }
            return classes.servedBy(type) == null ? Exposure.OPEN : MADE_BY_COMPILER;
        }
        String modifier = declared.visibility().equals(Visibility.PUBLIC)
                ? "private"
                : declared.visibility().modifier();
        Set<ScalaReach.Way> ways = reach.waysTo(type);
        if (type.isOwn() ? ways.isEmpty() : declared.visibility().isPrivate()) {
            return Exposure.hidden(modifier);
        }
        return ways.equals(Set.of(ScalaReach.Way.INLINED)) ? Exposure.linkedOnly(modifier) : Exposure.OPEN;
    }

    @Override
    public Exposure exposureOf(Member member) {
        if (classes.unread().containsKey(member.owner())) {
            return Exposure.OPEN;
        }
        if (ScalaMembers.isHelper(member)) {
            return MADE_BY_COMPILER;
        }
        Member forwarded = members.forwardedBy(member);
        if (forwarded != null && !forwarded.isStatic()) {
            Exposure ofObject = exposureOf(Objects.requireNonNull(classes.objectOf(member.owner())));
            Exposure exposure = ofObject.namedBy().isEmpty() ? ofObject : exposureOf(forwarded);
            return exposure.namedBy().isEmpty()
                    ? Exposure.hidden(exposure.modifier())
                    : new Exposure(Set.of(Language.JAVA), true, exposure.modifier());
        }
        if (member.key().isConstructor() ? !isCreatedByClients(member.owner()) : isInstanceField(member)) {
            return MADE_BY_COMPILER;
        }
        ScalaMember declared = members.declarationOf(member);
        if (declared == null) {
            return exposureByName(member);
        }
        String modifier = declared.visibility().modifier();
        if (ScalaReach.isForInlinedCode(declared)) {
            return Exposure.linkedOnly(modifier);
        }
        return switch (declared.visibility().level()) {
            case PRIVATE -> Exposure.hidden(modifier);
            case PROTECTED -> new Exposure(Language.OF_CLIENTS, true, modifier);
            case PUBLIC -> Exposure.OPEN;
        };
    }

    /** Of objects, only one in a trait is: by each class that mixes the trait in. */
    private boolean isCreatedByClients(LinkedClass type) {
        ScalaClass declared = classes.of(type);
        if (declared == null || !declared.isObject()) {
            return !isOnlyHeld(type);
        }
        LinkedClass outer = declared.outer() == null ? null : classes.at(declared.outer());
        return outer != null && outer.isInterface();
    }

    /** Clients go through accessors, so such a field is open only to specialized variants and inner classes. */
    private static boolean isInstanceField(Member member) {
        return member.info() instanceof FieldInfo && !member.isStatic();
    }

    /** What is added after the signature is written: widened private members, setters of a trait's values, and the like. */
    private static Exposure exposureByName(Member member) {
        String name = member.key().name();
        if (name.contains("inline$")) {
            return Exposure.linkedOnly("private");
        }
        boolean isInternal = member.info() instanceof FieldInfo
                ? name.indexOf('$') > -1 && !name.equals(INSTANCE)
                : name.contains("$$")
                        || name.contains("$_setter_$")
                        || name.contains("$lzy")
                        || name.equals("specInstance$");
        return isInternal ? MADE_BY_COMPILER : Exposure.OPEN;
    }

    @Override
    public boolean isProtected(Member member) {
        ScalaMember declared = member.isStatic() ? null : members.declarationOf(member);
        return declared != null && declared.visibility().level() == Visibility.Level.PROTECTED;
    }

    @Override
    public boolean isReached(LinkedClass type) {
        return !reach.waysTo(type).isEmpty();
    }

    @Override
    public LinkedClass frontOf(LinkedClass type) {
        return Objects.requireNonNullElse(classes.companionOf(type), type);
    }

    @Override
    public boolean isSealed(LinkedClass type) {
        ScalaClass declared = classes.of(type);
        return declared != null && (declared.isSealed() || isOnlyHeld(type));
    }

    @Override
    public void compare(TypePair pair) {
        if (pair.after().languageOf(pair.now()) instanceof ScalaView after) {
            new ScalaSourceChanges(pair, this, after).compare();
            new ScalaTraitChanges(pair, this, after).compare();
        }
        new ScalaHelperChanges(pair, this).compare();
        new ScalaForwarders(pair, this).join();
    }

    @Override
    public List<Observation> departureOf(Releases releases, Observation departure) {
        boolean isUnnoticed = releases.after().viewOf(Language.SCALA) instanceof ScalaView after
                && new ScalaDepartures(this, after).keepsItsNames(departure.type());
        return List.of(isUnnoticed ? departure.sparing(Language.SCALA) : departure);
    }

    @Override
    public Map<LinkedClass, String> unread() {
        return classes.unread();
    }
}
