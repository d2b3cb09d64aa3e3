package dev.ifaceaudit.rules;

import dev.ifaceaudit.bytecode.flow.SoleThrow;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.AnnotationInfo;
import dev.ifaceaudit.model.Body;
import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.Names;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises methods that only throw. Safe for several threads. */
public final class Stubs {
    private static final Pattern UNFINISHED_TYPE =
            Pattern.compile("Not(Yet)?Implemented|Unimplemented|T(?i:odo)(Exception|Error)");
    private static final Pattern UNFINISHED_MESSAGE = Pattern.compile("\\b(TODO|FIXME|NYI)\\b|(?i:^todo\\b"
            // Within a sentence these are ordinary words: "cannot delete a todo", "an unfinished transaction".
            + "|(?<!\\b(an?|the|this|such) )\\b(todo|fixme|unfinished)\\b(?! \\p{L})|unfinished (method|code|implementation)"
            + "|(not|n't)[ _-]?(yet[ _-]?)?(been )?implemented|unimplemented|not[ _-]supported[ _-]yet|not[ _-]yet[ _-]supported"
            + "|implement[ _-]me|to[ _-]be[ _-]implemented|implementation is missing|unresolved compilation problem)");
    private static final Pattern DEMANDS_OVERRIDE =
            Pattern.compile("(?i)(must|should|needs? to|ha(s|ve) to|supposed to) (be )?(overrid|implement)"
                    + "|override (me|this method)|does(n't| not) override|subclass responsibility");
    private static final Pattern NAMES_SUBCLASSES =
            Pattern.compile("(?i)overrid|sub-?(class|type)|derived|child class");

    /** How a helper that throws for its callers is named, or else the message that it takes. */
    private static final Pattern ERROR_WORD = Pattern.compile(
            "(?i)fail|throw|error|exception|support|illegal|invalid|raise|report|reject|abort|message|msg|reason");

    /** The mutators of the JDK's collections, maps and iterators start so. */
    private static final List<String> MUTATORS = List.of(
            "add", "clear", "compute", "drainTo", "merge", "offer", "poll", "pop", "push", "put", "remove", "replace",
            "retain", "set", "sort", "take");

    private static final List<String> COLLECTIONS = List.of(
            "java/util/Collection",
            "java/util/Map",
            "java/util/Map$Entry",
            "java/util/Iterator",
            "java/util/Dictionary");

    private final Program program;
    private final CodeInspector code;
    private final Map<Member, Optional<Stub>> known = new ConcurrentHashMap<>();
    private final Map<String, Boolean> unfinishedTypes = new ConcurrentHashMap<>();

    Stubs(Program program, CodeInspector code) {
        this.program = program;
        this.code = code;
    }

    /** Null unless the method only throws UnsupportedOperationException, or says that it is unfinished or to be overridden. */
    public @Nullable Stub of(Member method) {
        return method.method().body().has(Body.ONLY_THROWS)
                ? known.computeIfAbsent(method, this::examine).orElse(null)
                : null;
    }

    /** Whether {@link #of} finds a stub, or would if the JDK's code were read with the rest. */
    public boolean isStubEvenInJdk(Member method) {
        return method.owner().isJdk()
                ? known.computeIfAbsent(method, this::examine).isPresent()
                : of(method) != null;
    }

    /**
     * The same as {@link #of}, but null if the method is meant to throw: it is marked so, or the JDK documents the
     * operation as optional. A deprecated declaration may be left unsupported, but is no reason to leave work unfinished.
     */
    public @Nullable Stub unlessDeliberate(Member method, List<Member> overridden) {
        if (isDeprecated(method) || isBanned(method)) {
            return null;
        }
        boolean implementsDeprecated = false;
        for (Member declaration : overridden) {
            if (isOptional(declaration) || (declaration.isAbstract() && isBanned(declaration))) {
                return null;
            }
            implementsDeprecated |= declaration.isAbstract() && isDeprecated(declaration);
        }
        Stub stub = of(method);
        return stub != null && (stub.unfinished() || !implementsDeprecated) ? stub : null;
    }

    private static boolean isDeprecated(Member method) {
        return method.has(Flags.DEPRECATED)
                || AnnotationInfo.anyNamed(method.info().annotations(), "Deprecated");
    }

    private static boolean isBanned(Member method) {
        return AnnotationInfo.anyNamed(method.info().annotations(), "DoNotCall");
    }

    private static boolean isOptional(Member declaration) {
        return declaration.owner().isJdk() && isMutator(declaration.key().name()) && isCollection(declaration.owner());
    }

    private static boolean isMutator(String name) {
        for (String start : MUTATORS) {
            if (name.startsWith(start)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isCollection(LinkedClass type) {
        for (String collection : COLLECTIONS) {
            if (type.isSubtypeOf(collection)) {
                return true;
            }
        }
        return false;
    }

    private Optional<Stub> examine(Member method) {
        SoleThrow sole = code.of(method).soleThrow();
        if (sole == null) {
            return Optional.empty();
        }
        LinkedClass type = program.find(method.owner(), sole.type());
        boolean unfinished = unfinishedTypes.computeIfAbsent(sole.type(), Stubs::namesUnfinishedWork)
                || says(sole, UNFINISHED_MESSAGE);
        boolean demandsOverride = says(sole, DEMANDS_OVERRIDE);
        boolean unsupported = type != null && type.isSubtypeOf("java/lang/UnsupportedOperationException");
        boolean reportsErrors =
                "scala/runtime/Nothing$".equals(method.key().descriptor().resultType())
                        || (sole.usesArguments() && sole.message().isEmpty() && takesMessage(method));
        return unfinished || demandsOverride || unsupported
                ? Optional.of(new Stub(
                        sole.type(),
                        unsupported,
                        unfinished,
                        demandsOverride,
                        says(sole, NAMES_SUBCLASSES),
                        sole.usesArguments(),
                        reportsErrors))
                : Optional.empty();
    }

    private static boolean namesUnfinishedWork(String type) {
        return UNFINISHED_TYPE.matcher(Names.unqualified(type)).find();
    }

    private static boolean says(SoleThrow sole, Pattern words) {
        return !sole.message().isEmpty() && words.matcher(sole.message()).find();
    }

    /** A step that puts its input in the exception has the same code as an error helper; only names tell them apart. */
    private boolean takesMessage(Member method) {
        return method.key().descriptor().text().startsWith("(Ljava/lang/String;")
                && (ERROR_WORD.matcher(method.key().name()).find()
                        || code.parameterNamesOf(method).stream().limit(1).anyMatch(ERROR_WORD.asPredicate()));
    }
}
