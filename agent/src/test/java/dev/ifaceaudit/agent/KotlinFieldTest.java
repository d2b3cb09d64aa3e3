package dev.ifaceaudit.agent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.field.Finished;
import dev.ifaceaudit.testdata.field.Maven;
import dev.ifaceaudit.testdata.kit.Classes;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the Kotlin compiler makes of correct code, each beside code that is at fault. */
@Tag("field")
class KotlinFieldTest {
    private static final String MOVE = "move(ILkotlin/coroutines/Continuation;)Ljava/lang/Object;";

    @TempDir
    Path folder;

    @Test
    void aCallThatSuspendsIsJudgedOnlyAsItStarts() throws IOException {
        Trial trial = trial("org.jetbrains.kotlin:kotlin-stdlib:2.2.21", """
            @file:JvmName("Main")
            package p
            import kotlin.coroutines.*
            interface Bank { suspend fun move(n: Int): Int; fun sum(): Int; fun page(n: Int, size: Int = 10) }
            val waiting = ArrayDeque<Continuation<Unit>>()
            suspend fun pause() = suspendCoroutine { waiting.add(it) }
            abstract class Base : Bank { var sum = 0; override fun sum() = sum; override fun page(n: Int, size: Int) {} }
            class Slow : Base() { override suspend fun move(n: Int): Int { sum -= n; pause(); sum += n; return n } }
            class Wrong : Base() { override suspend fun move(n: Int): Int { if (n > 5) pause(); sum -= n; return -n } }
            suspend fun careless(bank: Bank) { pause(); bank.move(0); pause() }
            fun defaulting(bank: Bank) = bank.page(-1)
            fun launch(job: suspend () -> Unit) = job.startCoroutine(Continuation(EmptyCoroutineContext) { it.getOrThrow() })
            fun main() {
              val slow = Slow()
              repeat(2) { launch { println(slow.move(1)) } }
              launch { Wrong().move(1) }
              launch { careless(slow) }
              while (waiting.isNotEmpty()) waiting.removeFirst().resume(Unit)
              defaulting(slow)
            }""")
                .clause("requires", "p.Bank", MOVE, "(int) a[0] > 0")
                .clause("ensures", "p.Bank", MOVE, "a[0].equals(result)")
                .clause("requires", "p.Bank", "page(II)V", "(int) a[0] >= 0")
                .invariant("p.Bank", MOVE + " sum()I", "self.sum() == 0");
        Observed seen = HarmlessTest.same(trial, Trial.JDK);
        assertThat(seen.of("failed")).isEmpty();
        assertThat(seen.breaches())
                .containsExactly(
                        "postcondition Wrong.move",
                        "invariant Wrong.move",
                        "precondition Main.careless",
                        "precondition Main.defaulting");
    }

    @Test
    void aMockOfMockKBehindARealObjectSeesNoCallOfTheAgent() throws IOException {
        Trial trial = trial("io.mockk:mockk-jvm:1.14.6", """
            @file:JvmName("Main")
            package p
            import io.mockk.*
            interface Stock { fun add(n: Int); fun count(): Int }
            interface Ledger { fun total(): Int; fun book(n: Int) }
            class Lossy : Ledger { override fun total() = 0; override fun book(n: Int) {} }
            class Booked(val ledger: Ledger) : Stock { override fun add(n: Int) = ledger.book(n); override fun count() = ledger.total() }
            class Leaky : Stock { override fun add(n: Int) {}; override fun count() = 0 }
            fun main() {
              for (ledger in listOf(mockk<Ledger>(relaxed = true), mockk<Lossy> { every { book(3) } just Runs }, spyk(Lossy()))) {
                Booked(ledger).add(3)
                verifySequence { ledger.book(3) }
              }
              Leaky().add(3)
            }""")
                .clause("ensures", "p.Stock", "add(I)V", "self.count() > (int) old[0]", "self.count()");
        Observed seen = trial.run().succeeded();
        assertThat(seen.of("failed")).isEmpty();
        assertThat(seen.breaches()).containsExactly("postcondition Leaky.add");
    }

    private Trial trial(String library, String source) throws IOException {
        List<Path> jars = Maven.withDependencies(library);
        Path compiled = folder.resolve("compiled");
        Finished kotlinc = Finished.run(
                List.of(
                        Trial.JDK.resolve("bin/java").toString(),
                        "-cp",
                        pathOf(Maven.withDependencies("org.jetbrains.kotlin:kotlin-compiler-embeddable:2.1.0")),
                        "org.jetbrains.kotlin.cli.jvm.K2JVMCompiler",
                        "-no-stdlib",
                        "-no-reflect",
                        "-jvm-target",
                        "17",
                        "-cp",
                        pathOf(jars),
                        "-d",
                        compiled.toString(),
                        Files.writeString(folder.resolve("Main.kt"), source).toString()),
                folder);
        assertThat(kotlinc.status()).as(kotlinc.output()).isZero();
        return new Trial(folder, Classes.read(compiled)).with(jars);
    }

    private static String pathOf(List<Path> jars) {
        return jars.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }
}
