package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.kit.Classes;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A diff is never green on a class that it could not read, and survives one that no JVM would load. */
class DamagedDiffTest {
    private static final Classes API =
            Classes.compile("package api; public interface Store { void put(); }", "package api; public class Rest {}");
    private static final Classes APP = Classes.compile(
            List.of(API), "package app; class Disk implements api.Store { public void put() {} } class Sound {}");

    @TempDir
    Path folder;

    @Test
    void damagedClassOfTheOldReleaseGatesUntilItIsAccepted() {
        Path before = truncated(API, "api/Store.class").jar(folder.resolve("1.jar"));
        Path after = API.jar(folder.resolve("2.jar"));
        Path accepted = folder.resolve("accepted.json");

        Run run = Run.of("diff", before, after, "--report", "json=" + accepted);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("error[unreadable-class]", "1.jar");
        assertThat(Run.of("diff", before, before).status()).isEqualTo(1);
        assertThat(Run.of("diff", before, after, "--baseline", accepted).status())
                .isZero();
    }

    @Test
    void damagedClassOfAConsumerGates() {
        Path api = API.jar(folder.resolve("api.jar"));
        Path damaged = truncated(APP, "app/Disk.class").jar(folder.resolve("damaged.jar"));

        Run run = Run.of("diff", api, api, "--used-by", damaged);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("error[unreadable-class]", "app.Disk");
        assertThat(Run.of("diff", api, api, "--used-by", APP.jar(folder.resolve("app.jar")))
                        .status())
                .isZero();
    }

    @Test
    void superclassThatIsAnInterfaceAndIsAlsoInheritedAsOne() {
        Classes asClass = Classes.compile(
                "package api; public class Base {}",
                "package api; public interface Side {}",
                "package api; public class Pool extends Base implements Side { public void drain() {} }");
        Classes stale =
                Classes.compile(List.of(asClass), "package api; public class Pool extends Base implements Side {}");
        Classes asInterface = Classes.compile(
                "package api; public interface Base {}", "package api; public interface Side extends Base {}");

        Run run = Run.of(
                "diff",
                asClass.jar(folder.resolve("1.jar")),
                asInterface.plus(stale).jar(folder.resolve("2.jar")));
        assertThat(run.status()).as(run.err()).isEqualTo(1);
        assertThat(run.out()).contains("incompatible-supertype", "absent or unusable: api.Base");
    }

    private static Classes truncated(Classes classes, String path) {
        return classes.with(path, Arrays.copyOf(classes.entry(path), 40));
    }
}
