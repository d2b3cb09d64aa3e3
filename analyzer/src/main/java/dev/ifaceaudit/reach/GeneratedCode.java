package dev.ifaceaudit.reach;

import dev.ifaceaudit.frameworks.Quarkus;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Program;
import java.util.List;

/** What a build wrote for an application. It is not own code, yet the application runs through it. */
final class GeneratedCode {
    private GeneratedCode() {}

    /** In an uber-jar, only the classes that start the application can be told from the libraries'. */
    static List<LinkedClass> in(Program program) {
        if (program.origins().stream().noneMatch(origin -> isGenerated(origin) || isQuarkusUberJar(origin))) {
            return List.of();
        }
        return program.classes().stream()
                .filter(type -> isGenerated(type.origin())
                        || (Quarkus.isStarter(type.name()) && isQuarkusUberJar(type.origin())))
                .toList();
    }

    /** Its methods that every start runs. */
    static List<Member> startsOf(Program program) {
        return in(program).stream()
                .flatMap(type -> type.info().methods().stream()
                        .filter(method -> Quarkus.runsAtStart(type.name(), method.name()))
                        .map(method -> new Member(type, method)))
                .toList();
    }

    private static boolean isGenerated(Origin origin) {
        return origin.role() == Origin.Role.GENERATED;
    }

    private static boolean isQuarkusUberJar(Origin origin) {
        return origin.role() == Origin.Role.INPUT && origin.classes().containsKey(Quarkus.APPLICATION);
    }
}
