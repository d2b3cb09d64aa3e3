package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.failure.Limits;
import dev.ifaceaudit.testdata.extremes.OddArchives;
import dev.ifaceaudit.testdata.extremes.OddArchives.Field;
import dev.ifaceaudit.testdata.extremes.OddPrograms;
import dev.ifaceaudit.testdata.kit.Classes;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Past a limit, a run in a heap of 256 MB names what it refuses and the limit. The timeout only ends a hang. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LimitsTest {
    private static final Classes PLAIN = Classes.compile("package p; public class Plain {}");

    @TempDir
    Path folder;

    private Path jar;
    private Path temporary;

    @BeforeEach
    void prepare() throws IOException {
        jar = PLAIN.jar(folder.resolve("app.jar"));
        temporary = Files.createDirectory(folder.resolve("tmp"));
    }

    @Test
    void aClassThatInflatesToAGibibyteWhateverSizeItClaims() throws Exception {
        byte[] bomb = OddArchives.bomb("p/Big.class", 1024);
        inSmallHeap("scan", Files.write(jar, bomb)).assertFailed(3, "app.jar", "p/Big.class", "limit of 32 MiB");

        Files.write(jar, OddArchives.edited(bomb, "p/Big.class", Field.SIZE_HIGH, 1));
        inSmallHeap("scan", jar).assertFailed(3, "app.jar", "p/Big.class", "limit of 32 MiB");

        PLAIN.under("BOOT-INF/classes").with("BOOT-INF/lib/big.jar", bomb).jar(jar);
        inSmallHeap("scan", jar).assertFailed(3, "app.jar!/BOOT-INF/lib/big.jar", "p/Big.class", "limit of 32 MiB");
    }

    @Test
    void manyEntriesThatAreEachWithinTheLimit() throws Exception {
        Classes many = PLAIN;
        for (int i = 0; i < 200; i++) {
            many = many.with("q/C" + i + ".class", "");
        }
        Files.write(jar, OddArchives.edited(many.toJarBytes(), "q/C", Field.SIZE_HIGH, Limits.ENTRY_BYTES >> 16));
        inSmallHeap("scan", jar).assertFailed(3, "app.jar", "q/C127.class", "limit of 4 GiB");
    }

    @Test
    void aLibraryInAWarThatIsABomb() throws Exception {
        Files.write(jar, OddArchives.bomb("WEB-INF/lib/big.jar", 64));
        inSmallHeap("scan", jar).assertFailed(3, "app.jar", "WEB-INF/lib/big.jar", "limit of 100 times");
    }

    @Test
    void archivesNestedAHundredDeep() throws Exception {
        Files.write(jar, OddArchives.nested(PLAIN.under("BOOT-INF/classes"), "BOOT-INF/lib/in.jar", 100));
        inSmallHeap("scan", jar).assertFailed(3, "app.jar", "in.jar", "limit of 10");

        Files.write(jar, OddArchives.nested(PLAIN, "in.jar", Limits.ARCHIVE_DEPTH + 1));
        Run.of("scan", jar).assertFailed(3, "app.jar", "in.jar", "limit of 10");
        Files.write(jar, OddArchives.nested(PLAIN, "in.jar", Limits.ARCHIVE_DEPTH));
        assertThat(Run.of("scan", jar).status()).isZero();
    }

    @Test
    void twentyThousandSupertypesInAChain() throws Exception {
        inSmallHeap("scan", OddPrograms.superclassChain(20_000).jar(jar))
                .assertFailed(3, "app.jar", "p.C", "limit of 1000");
        inSmallHeap("scan", OddPrograms.interfaceChain(20_000).jar(jar))
                .assertFailed(3, "app.jar", "p.I", "limit of 1000");
    }

    @Test
    void aMethodWithEveryVariableAndJumpThatFitsNeedsNoRefusal() throws Exception {
        Run run = inSmallHeap("scan", OddPrograms.manyVariablesAndJumps(3).jar(jar));
        assertThat(run.status()).as(run.err()).isZero();
    }

    @Test
    void anAliasBomb() throws Exception {
        StringBuilder yaml = new StringBuilder("a0: &a0 [x, x, x, x, x, x, x, x, x]\n");
        for (int i = 1; i < 12; i++) {
            yaml.append("a%d: &a%d [%s]\n".formatted(i, i, ("*a" + (i - 1) + ", ").repeat(9)));
        }
        Path configuration = Files.writeString(folder.resolve("bomb.yml"), yaml);
        inSmallHeap("scan", jar, "--config", configuration).assertFailed(2, "bomb.yml:", "limit of 100000");
    }

    @Test
    void aHugeConfigurationReportOrServiceFile() throws Exception {
        Path huge = Files.writeString(folder.resolve("huge.json"), "{");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(Limits.REPORT_BYTES + 1);
        }
        inSmallHeap("scan", jar, "--baseline", huge).assertFailed(3, "huge.json", "limit of 256 MiB");
        assertThat(inSmallHeap("scan", jar, "--config", huge).err()).contains("huge.json", "limit of 1 MiB");

        PLAIN.with("META-INF/services/p.Plain", "p.A\n".repeat(Limits.SERVICE_FILE_BYTES))
                .jar(jar);
        inSmallHeap("scan", jar).assertFailed(3, "app.jar", "META-INF/services/p.Plain", "limit of 1 MiB");
    }

    @Test
    void aDeeplyNestedReport() throws Exception {
        Path deep = Files.writeString(folder.resolve("deep.json"), "{\"a\":".repeat(100_000));
        Run.of("scan", jar, "--baseline", deep).assertFailed(3, "deep.json", "nesting", "(100)");
    }

    private Run inSmallHeap(Object... arguments) throws IOException, InterruptedException {
        List<String> options = List.of("-Xmx256m", "-Djava.io.tmpdir=" + temporary);
        Run run = Forked.finish(Forked.start(options, Main.class, arguments));
        assertThat(temporary).isEmptyDirectory();
        return run;
    }
}
