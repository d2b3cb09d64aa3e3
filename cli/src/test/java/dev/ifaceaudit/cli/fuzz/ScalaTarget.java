package dev.ifaceaudit.cli.fuzz;

import dev.ifaceaudit.bytecode.scala.ScalaUnit;
import dev.ifaceaudit.scan.ScanRequest;
import dev.ifaceaudit.testdata.kit.Classes;
import dev.ifaceaudit.testdata.kit.ScalaMarks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** A TASTy file if it starts like one, and else a Scala 2 signature. It is compared with a sound one, either way round. */
final class ScalaTarget implements Target {
    private static final byte[] TASTY = ScalaMarks.tasty(28, false);
    private static final int LONGEST_SIGNATURE = 20_000;

    private final Classes tuner = Classes.compile("""
            package lib;
            public class Tuner {
                public Tuner open(int n) { return this; }
                public int open$default$1() { return 0; }
                public int tune() { return 0; }
                public int kept() { return 0; }
            }""");
    private final Path sound;
    private final Path mutant;

    ScalaTarget(Path scratch) {
        Classes fewer =
                Classes.compile("package lib; public class Tuner { public Tuner open(int n) { return this; } }");
        sound = ScalaMarks.asScala3(fewer, TASTY).jar(scratch.resolve("lib-1.jar"));
        mutant = scratch.resolve("lib-2.jar");
    }

    @Override
    public List<byte[]> seeds() {
        return List.of(TASTY, ScalaMarks.signature(5, 2));
    }

    @Override
    public void run(byte[] input) throws IOException {
        boolean isTasty = input.length > 0 && input[0] == TASTY[0];
        ScalaUnit unit = isTasty ? ScalaUnit.ofTasty(input) : ScalaUnit.ofSignature(input);
        // A diff takes far longer than the reader, and all that declare no Tuner are alike to it.
        if (!unit.classes().containsKey("lib/Tuner") && Arrays.hashCode(input) % 32 != 0) {
            return;
        }
        Classes marked = isTasty
                ? ScalaMarks.asScala3(tuner, input)
                : ScalaMarks.asScala2(
                        tuner, Arrays.copyOf(input, Math.min(input.length, LONGEST_SIGNATURE)), input.length % 2 == 0);
        marked.jar(mutant);
        ScanRequest common = Specimen.request(sound).withCode(List.of(), List.of());
        Commands.write(Commands.diff(mutant, sound, common));
        Commands.write(Commands.diff(sound, mutant, common));
    }
}
