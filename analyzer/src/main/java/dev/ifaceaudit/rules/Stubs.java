package dev.ifaceaudit.rules;

import dev.ifaceaudit.bytecode.SoleThrow;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.AnnotationInfo;
import dev.ifaceaudit.model.Body;
import dev.ifaceaudit.model.Descriptor;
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
    private static final Pattern UNFINISHED_MESSAGE = Pattern.compile(
            "\\b(TODO|FIXME|NYI)\\b|(?i:^todo\\b|(not|n't) (yet )?(been )?implemented|unimplemented|not supported yet|not yet supported"
                    + "|implement me|to be implemented|implementation is missing|unresolved compilation problem)");
    private static final Pattern DEMANDS_OVERRIDE = Pattern.compile(
            "(?i)(must|should|needs? to|ha(s|ve) to|supposed to) (be )?(overrid|implement)|override me|subclass responsibility");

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

    /** Whether the method is meant to throw: it is marked so, or the JDK documents the operation as optional. */
    public static boolean isDeliberate(Member method, List<Member> overridden) {
        return isMarked(method)
                || overridden.stream()
                        .anyMatch(declaration ->
                                isOptional(declaration) || (declaration.isAbstract() && isMarked(declaration)));
    }

    private static boolean isMarked(Member method) {
        return method.has(Flags.DEPRECATED)
                || AnnotationInfo.anyNamed(method.info().annotations(), "Deprecated", "DoNotCall");
    }

    private static boolean isOptional(Member declaration) {
        return declaration.owner().isJdk()
                && MUTATORS.stream().anyMatch(declaration.key().name()::startsWith)
                && COLLECTIONS.stream().anyMatch(declaration.owner()::isSubtypeOf);
    }

    private Optional<Stub> examine(Member method) {
        SoleThrow sole = code.of(method).soleThrow();
        if (sole == null) {
            return Optional.empty();
        }
        LinkedClass type = program.find(sole.type());
        boolean unfinished =
                UNFINISHED_TYPE.matcher(Names.unqualified(sole.type())).find()
                        || UNFINISHED_MESSAGE.matcher(sole.message()).find();
        boolean demandsOverride = DEMANDS_OVERRIDE.matcher(sole.message()).find();
        boolean unsupported = type != null && type.isSubtypeOf("java/lang/UnsupportedOperationException");
        Descriptor descriptor = method.key().descriptor();
        boolean reportsErrors = "scala/runtime/Nothing$".equals(descriptor.resultType())
                || (sole.usesArguments()
                        && sole.message().isEmpty()
                        && descriptor.text().startsWith("(Ljava/lang/String;"));
        return unfinished || demandsOverride || unsupported
                ? Optional.of(new Stub(sole.type(), unsupported, unfinished, demandsOverride, reportsErrors))
                : Optional.empty();
    }
}
