package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.kit.Classes;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A headline names the parties that are at odds, and no others. */
class HeadlinesTest {
    private static final Classes OLD_API = Classes.compile("package api; public interface Store {}");
    private static final Classes NEW_API = Classes.compile("package api; public interface Store { void flush(); }");
    private static final Classes APP = Classes.compile(
            List.of(OLD_API),
            "package app; public class Disk implements api.Store {}",
            "package app; class Hidden implements api.Store {}",
            "package app; public class Stranger {}");
    private static final String SERVICE = "META-INF/services/api.Store";

    @TempDir
    Path folder;

    @Test
    void aFolderReadsAsOne() {
        assertThat(Run.of("scan", module("web", APP), "-cp", NEW_API.jar(folder.resolve("api.jar")))
                        .out())
                .contains(": the code in classes/ disagrees with api.jar in 2 places", "Own code: classes/\n");
    }

    @Test
    void foldersOfOneNameAreToldApart() {
        Path web = module("web", APP.only("app.Disk"));
        Path batch = module("batch", APP.only("app.Hidden"));
        Path api = module("api", NEW_API);
        assertThat(Run.of("scan", web, batch, "-cp", api, "-cp", module("old", OLD_API), "-v")
                        .out())
                .contains(
                        "the code in web/target/classes/ disagrees with the code in api/target/classes/ in 1 place",
                        "the code in batch/target/classes/ disagrees with the code in api/target/classes/ in 1 place",
                        "the code in old/target/classes/ is masked by the code in api/target/classes/",
                        "Own code: web/target/classes/",
                        "batch/target/classes/\n");
        assertThat(Run.of("scan", web, batch, "-cp", api, "-f", "json").json().findValuesAsText("origin"))
                .containsOnly("classes");
    }

    @Test
    void theServicesJarIsBlamedOnlyForAProviderOfAnotherType() {
        assertThat(scanWithProvider("app.None")).contains(": app.jar lists 1 provider that cannot be loaded");
        assertThat(scanWithProvider("app.Hidden")).contains(": app.jar lists 1 provider that cannot be loaded");
        assertThat(scanWithProvider("app.Stranger")).contains(": app.jar disagrees with api.jar in 1 place");
    }

    private String scanWithProvider(String provider) {
        Path app = APP.with(SERVICE, provider).jar(folder.resolve("app.jar"));
        return Run.of("scan", app, "-cp", OLD_API.jar(folder.resolve("api.jar")))
                .out();
    }

    private Path module(String name, Classes classes) {
        return classes.folder(folder.resolve(name + "/target/classes"));
    }
}
