package dev.ifaceaudit.release.changes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.bytecode.scala.ScalaUnit;
import dev.ifaceaudit.findings.ApiChanges;
import dev.ifaceaudit.findings.Unchecked;
import dev.ifaceaudit.testdata.kit.Classes;
import dev.ifaceaudit.testdata.kit.ScalaMarks;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** The readers of Scala's formats on input that no compiler writes. {@code LanguagesAgreeFieldTest} has what they do write. */
class ScalaApiTest {
    private static final byte[] SIGNATURE = ScalaMarks.signature(5, 2);
    private static final byte[] TASTY = ScalaMarks.tasty(28, false);
    private static final String OPEN_REMOVED = "error: lib.Tuner.open(int) was removed";
    private static final String TUNE_REMOVED = "error: lib.Tuner.tune() was removed";

    private final Classes full = tuner("public Tuner open(int n) { return this; } public int tune() { return 0; }");
    private final Classes bare = tuner("");

    @Test
    void aPackagePrivateMethodIsNoApiInAnyFormat() {
        assertOnlyOpenIsApi(classes -> ScalaMarks.asScala2(classes, SIGNATURE, false));
        assertOnlyOpenIsApi(classes -> ScalaMarks.asScala2(classes, SIGNATURE, true));
        assertOnlyOpenIsApi(classes -> ScalaMarks.asScala3(classes, TASTY));
    }

    @Test
    void whatIsPublicInBinariesBreaksOnlyThose() {
        ApiChanges changes = Compared.of(ScalaMarks.asScala3(tuner("public int kept() { return 0; }"), TASTY), bare);

        assertThat(changes.changes()).singleElement().satisfies(change -> {
            assertThat(change.jvmError()).isEqualTo("NoSuchMethodError");
            assertThat(change.breaksSource()).isFalse();
        });
    }

    @Test
    void aClassWhoseDeclarationsCannotBeReadIsJudgedByItsFlagsAndNamed() {
        assertUnread(
                ScalaMarks.asScala2(full, ScalaMarks.signature(6, 2), false), "signature has the unknown version 6.2");
        assertUnread(ScalaMarks.asScala2(full, ScalaMarks.signature(5, 0), false), "signature is damaged");
        assertUnread(ScalaMarks.asScala3(full, ScalaMarks.tasty(29, false)), "TASTy has the unknown version 29.3");
        assertUnread(ScalaMarks.asScala3(full, ScalaMarks.tasty(28, true)), "TASTy is damaged");
        assertUnread(ScalaMarks.withoutDeclarations(full), "signature or TASTy is missing");
    }

    @Test
    void damageNeverEscapesAReader() {
        assertSurvives(SIGNATURE, ScalaUnit::ofSignature);
        assertSurvives(TASTY, ScalaUnit::ofTasty);
    }

    private static void assertSurvives(byte[] sound, Function<byte[], ScalaUnit> reader) {
        for (int length = 0; length < sound.length; length++) {
            assertThat(reader.apply(Arrays.copyOf(sound, length)).problem()).endsWith("is damaged");
        }
        Random random = new Random(18);
        for (int i = 0; i < 5000; i++) {
            byte[] mutant = sound.clone();
            random.ints(1 + i % 3, 0, mutant.length)
                    .forEach(at -> mutant[at] = (byte) (mutant[at] ^ random.nextInt(random.nextBoolean() ? 16 : 256)));
            ScalaUnit unit = reader.apply(mutant);
            assertThat(unit.problem() == null || unit.classes().isEmpty()).isTrue();
        }
    }

    private void assertOnlyOpenIsApi(UnaryOperator<Classes> marks) {
        ApiChanges changes = Compared.of(marks.apply(full), marks.apply(bare));

        assertThat(Compared.lines(changes)).containsExactly(OPEN_REMOVED);
        assertThat(changes.unchecked()).isEmpty();
    }

    private void assertUnread(Classes old, String reason) {
        ApiChanges changes = Compared.of(old, bare);

        assertThat(Compared.lines(changes)).containsExactly(OPEN_REMOVED, TUNE_REMOVED);
        assertThat(changes.unchecked()).extracting(Unchecked::unread).containsExactly("Scala's " + reason);
    }

    private static Classes tuner(String members) {
        return Classes.compile("package lib; public class Tuner { " + members + " }");
    }
}
