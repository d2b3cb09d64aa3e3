package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.bytecode.scala.ScalaClass;
import dev.ifaceaudit.bytecode.scala.ScalaMember;
import dev.ifaceaudit.bytecode.scala.ScalaNames;
import dev.ifaceaudit.bytecode.scala.ScalaUnit;
import dev.ifaceaudit.input.Entry;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.Language;
import dev.ifaceaudit.model.Nesting;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what Scala's compilers recorded about the classes of a program. Safe for several threads. */
final class ScalaClasses {
    /** A specialized variant, or the class that held a trait's code before Scala 2.12. */
    private static final Pattern HELPER = Pattern.compile("(.+)\\$(?:mc[A-Z]+\\$sp|class)");

    private final Program program;
    private final Map<String, Optional<ScalaUnit>> units = new ConcurrentHashMap<>();
    private final Map<LinkedClass, Optional<ScalaClass>> declared = new ConcurrentHashMap<>();
    private final Map<LinkedClass, String> unread = new ConcurrentHashMap<>();

    ScalaClasses(Program program) {
        this.program = program;
    }

    static boolean isScala(LinkedClass type) {
        return type.info().language() == Language.SCALA;
    }

    Map<LinkedClass, String> unread() {
        return unread;
    }

    /** Null for a class that no source declares, and for one whose declaration cannot be read. */
    @Nullable
    ScalaClass of(LinkedClass type) {
        return isScala(type) ? declared.computeIfAbsent(type, this::find).orElse(null) : null;
    }

    /** The object for which a class has static forwarders, or that holds the extension methods of a value class. */
    @Nullable
    LinkedClass objectOf(LinkedClass type) {
        LinkedClass object = program.find(type.name() + "$");
        return object != null && isScala(object) ? object : null;
    }

    /** The companion of an object, or else the class that holds nothing but its static forwarders. */
    @Nullable
    LinkedClass companionOf(LinkedClass object) {
        return object.name().endsWith("$") ? program.find(ScalaNames.withoutDollar(object.name())) : null;
    }

    /** The class of whose code the compiler put some into a helper; null for any other. */
    @Nullable
    LinkedClass servedBy(LinkedClass helper) {
        Matcher name = HELPER.matcher(helper.name());
        return name.matches() ? program.find(name.group(1)) : null;
    }

    /** The class at a path of {@link ScalaNames}; null if it is absent, or no class. */
    @Nullable
    LinkedClass at(String path) {
        char[] name = path.toCharArray();
        LinkedClass found = path.isEmpty() ? null : program.find(path);
        for (int slash = path.lastIndexOf('/'); found == null && slash > 0; slash = path.lastIndexOf('/', slash - 1)) {
            name[slash] = '$';
            found = program.find(new String(name));
        }
        return found;
    }

    /** The alias or abstract type at a path; null if there is none. */
    @Nullable
    ScalaMember aliasAt(String path) {
        String owner = path.substring(0, Math.max(0, path.lastIndexOf('/')));
        return Stream.of(owner + "$", owner)
                .map(this::at)
                .filter(Objects::nonNull)
                .flatMap(type -> named(type, ScalaNames.simple(path)).stream())
                .filter(member -> member.kind() == ScalaMember.Kind.TYPE)
                .findFirst()
                .orElse(null);
    }

    List<ScalaMember> named(LinkedClass type, String name) {
        ScalaClass known = of(type);
        return known == null ? List.of() : known.named(name);
    }

    List<ScalaMember> membersOf(LinkedClass type) {
        ScalaClass known = of(type);
        return known == null
                ? List.of()
                : known.members().values().stream().flatMap(List::stream).toList();
    }

    /** A name does not tell where that of its top-level class ends, since operators are spelt with dollar signs too. */
    private Optional<ScalaClass> find(LinkedClass type) {
        String name = type.name();
        String problem = "Scala's signature or TASTy is missing";
        for (int end = name.lastIndexOf('/') + 2; end <= name.length(); end++) {
            ScalaUnit unit = end == name.length() || name.charAt(end) == '$'
                    ? units.computeIfAbsent(name.substring(0, end), this::read).orElse(null)
                    : null;
            if (unit == null) {
                continue;
            }
            String top = name.substring(0, end);
            if (unit.classes().containsKey(name)) {
                return Optional.of(unit.classes().get(name));
            } else if (unit.classes().containsKey(top) || unit.classes().containsKey(top + "$")) {
                problem = null;
            } else {
                problem = Objects.requireNonNullElse(
                        unit.problem(), "Scala's signature or TASTy describes other classes");
            }
        }
        if (problem != null && type.isOwn() && type.info().nesting().isNamed()) {
            unread.put(type, problem);
        }
        return Optional.empty();
    }

    private Optional<ScalaUnit> read(String topLevel) {
        LinkedClass type = program.find(topLevel);
        if (type == null || !isScala(type) || type.info().nesting().kind() != Nesting.Kind.TOP_LEVEL) {
            return Optional.empty();
        }
        Entry tasty = type.origin().resources().get(topLevel + ".tasty");
        return Optional.ofNullable(
                tasty != null
                        ? ScalaUnit.ofTasty(tasty.read())
                        : type.readAgain().scalaSignature());
    }
}
