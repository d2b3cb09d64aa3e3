package dev.ifaceaudit.observed;

import dev.ifaceaudit.artifacts.Artifact;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.frameworks.GeneratedClasses;
import dev.ifaceaudit.frameworks.TestCode;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.rules.DebugInfo;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the subjects of breaches in the program. Test classes, and libraries that only tests have, are not in it. */
final class Culprits {
    private final Program program;
    private final Set<String> ownPackages;
    private final List<Path> testFolders;
    private final DebugInfo debug = new DebugInfo();

    Culprits(Program program) {
        this.program = program;
        ownPackages = Plan.ownPackages(program);
        testFolders = program.origins().stream()
                .filter(Origin::isFolder)
                .flatMap(origin -> Stream.ofNullable(origin.artifact().file()))
                .flatMap(folder -> TestCode.outputsBeside(folder).stream())
                .toList();
    }

    Culprit of(RecordFile.Line breach) {
        String recorded = breach.text("class");
        boolean isProxy = find(recorded) == null && GeneratedClasses.isProxy(recorded) && breach.get("type") != null;
        String name = isProxy
                ? breach.text("type")
                : find(recorded) == null ? GeneratedClasses.namesakeOf(recorded) : recorded;
        boolean isRenamed = !name.equals(recorded);
        LinkedClass type = find(name);
        int line = isRenamed ? 0 : Math.max(0, breach.number("line"));
        Artifact artifact = type != null ? type.origin().artifact() : isRenamed ? null : originOf(name, breach);
        String method = breach.get("method");
        Location bare = Location.ofMember(name, method, method == null ? null : breach.get("descriptor"), artifact);
        Location location = type == null ? byLineAlone(bare, line) : inSource(bare, type, line);

        Culprit.Standing standing;
        if (breach.text("mock").equals("true") || GeneratedClasses.isMock(recorded)) {
            standing = Culprit.Standing.MOCK;
        } else if (isTest(name, type, artifact, breach)) {
            standing = Culprit.Standing.TEST;
        } else {
            standing = type != null && type.isOwn() ? Culprit.Standing.OWN : Culprit.Standing.LIBRARY;
        }
        String made = isProxy ? "proxy" : breach.text("made");
        return new Culprit(location, standing, made, !made.isEmpty() && !isRenamed);
    }

    @Nullable
    LinkedClass find(String binaryName) {
        return program.find(Names.internal(binaryName));
    }

    private Location inSource(Location bare, LinkedClass type, int line) {
        if (line > 0) {
            return debug.locate(bare, type, line);
        }
        MemberKey key = Sentences.methodOf(bare);
        Member method = key == null ? null : type.declaredMethod(key);
        return debug.locate(bare, type, method == null ? debug.firstLineOf(type) : debug.firstLineOf(method))
                .asDeclaration();
    }

    private static Location byLineAlone(Location bare, int line) {
        return line == 0 ? bare.asDeclaration() : bare.inSource(null, line);
    }

    /** The jar or folder of a class that is not in the program. */
    private @Nullable Artifact originOf(String name, RecordFile.Line breach) {
        for (Path folder : testFolders) {
            if (new File(folder.toFile(), Names.internal(name) + ".class").isFile()) {
                return Artifact.at(folder, null);
            }
        }
        try {
            return breach.get("origin") == null ? null : Artifact.at(Path.of(breach.text("origin")), null);
        } catch (InvalidPathException ofAnotherSystem) {
            return null;
        }
    }

    private boolean isTest(
            String name, @Nullable LinkedClass type, @Nullable Artifact artifact, RecordFile.Line breach) {
        Path file = artifact == null ? null : artifact.file();
        String outermost = name.replaceFirst("(?<=[^.$])\\$.*", "");
        String test = breach.text("test");
        // Own code is excused only by what its class files say, which is the same in every run.
        boolean ranAsTest = (type == null || !type.isOwn())
                && (test.startsWith(outermost + ".") || test.startsWith(outermost + "$"));
        if (ranAsTest || (file != null && TestCode.isOutput(file))) {
            return true;
        }
        if (type == null) {
            // What runs beside own code without being shipped, and is in no jar, was compiled for the tests.
            return ownPackages.contains(Names.binary(Names.packageOf(Names.internal(name))))
                    || (file != null && Files.isDirectory(file));
        }
        LinkedClass outer = find(outermost);
        return hasTests(type) || (outer != null && hasTests(outer));
    }

    private static boolean hasTests(LinkedClass type) {
        return type.isSubtypeOf(TestCode.BASE_CLASS)
                || type.info().methods().stream()
                        .flatMap(method -> method.annotations().stream())
                        .anyMatch(annotation -> TestCode.isOfFramework(annotation.type()));
    }
}
