package dev.ifaceaudit.severity;

import dev.ifaceaudit.bytecode.ClassFile;
import dev.ifaceaudit.frameworks.Libraries;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.reach.Reachability;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Finds the code that asks a copy of Commons Compress to write Pack200.
 *
 * @param home the package of that copy, with a slash at the end
 */
record Pack200Writes(String home) {
    boolean areIn(Reachability reach) {
        return callers(reach, this::isDirect).findAny().isPresent()
                || callers(
                                reach,
                                call -> Libraries.writesNamedFormat(
                                        call.member().name()))
                        .anyMatch(Pack200Writes::namesTheFormat);
    }

    private Stream<Member> callers(Reachability reach, Predicate<Reference> wanted) {
        return reach
                .methodsUsing(call -> call.use().isCall() && call.owner().startsWith(home) && wanted.test(call))
                .stream()
                .filter(method -> !method.owner().name().startsWith(home));
    }

    private boolean isDirect(Reference call) {
        return Libraries.writesPack200(
                call.owner().substring(home.length()), call.member().name());
    }

    /** A library's class may list every format that there is, so there the method itself has to name it. */
    private static boolean namesTheFormat(Member method) {
        ClassFile file = method.owner().readAgain();
        return file.strings().stream()
                .filter(Libraries::isNameOfPack200)
                .anyMatch(name ->
                        method.owner().isOwn() || file.codeOf(method.key()).loads(name));
    }
}
