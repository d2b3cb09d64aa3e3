package dev.ifaceaudit.artifacts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.testdata.kit.Classes;
import dev.ifaceaudit.wording.Terms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepositoryLayoutTest {
    private static final String POM = """
            <project><parent><groupId>com.acme</groupId></parent><artifactId>lib</artifactId><dependencies>
            <dependency><groupId>g</groupId><artifactId>core</artifactId><version>2.0</version></dependency>
            </dependencies></project>""";

    @TempDir
    private Path folder;

    private Path write(String path, byte[] content) throws IOException {
        Path file = folder.resolve(path);
        Files.createDirectories(file.getParent());
        return Files.write(file, content);
    }

    private void write(String path, String text) throws IOException {
        Files.writeString(write(path, new byte[0]), text);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            r/com/acme/lib/1/lib-1.jar,            lib-1.pom, com.acme:lib:1
            r/com/acme/lib/1/lib-1-linux-x86.jar,  lib-1.pom, com.acme:lib:1:jar:linux-x86
            r/com/acme/lib/1/lib-1.jar,            ,
            r/com/other/lib/1/lib-1.jar,           lib-1.pom,
            r/com/acme/lib/1/lib-1.5.jar,          lib-1.pom,
            r/com/acme/lib/1-SNAPSHOT/lib-1-20240102.030405-6.jar, lib-1-20240102.030405-6.pom, com.acme:lib:1-SNAPSHOT
            r/com/acme/lib/1-SNAPSHOT/lib-1-other.jar,             lib-1-SNAPSHOT.pom,
            .m2/repository/com/acme/lib/1/lib-1.jar,               ,          com.acme:lib:1
            .m2/repository/cached/com/acme/lib/1/lib-1.jar,        lib-1.pom, com.acme:lib:1
            modules-2/files-2.1/com.acme/lib/1/0a/lib-1-all.jar,   ../1b/lib-1.pom, com.acme:lib:1:jar:all
            modules-2/files-2.1/com.acme/lib/1/0a/other.jar,       ,          com.acme:lib:1
            modules-2/other/com.acme/lib/1/0a/lib-1.jar,           ../1b/lib-1.pom,
            """)
    void placeGivesCoordinates(String path, String pom, String coordinates) throws IOException {
        Path jar = write(path, new byte[0]);
        if (pom != null) {
            write(jar.resolveSibling(pom).normalize().toString(), POM);
        }

        assertThat(Objects.toString(RepositoryLayout.coordinatesOf(jar), null)).isEqualTo(coordinates);
        if (coordinates != null) {
            assertThat(RepositoryLayout.pomOf(jar) != null).isEqualTo(pom != null);
        }
    }

    @Test
    void brokenPomSaysNothing() throws IOException {
        Path jar = write("r/com/acme/lib/1/lib-1.jar", new byte[0]);
        write("r/com/acme/lib/1/lib-1.pom", "<html>Not found");

        assertThat(RepositoryLayout.coordinatesOf(jar)).isNull();
        assertThat(RepositoryLayout.pomOf(jar)).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "r/com/acme/lib/1/lib-1.jar, r/com/acme/lib/1/lib-1.pom",
        "modules-2/files-2.1/com.acme/lib/1/0a/lib-1.jar, modules-2/files-2.1/com.acme/lib/1/1b/lib-1.pom"
    })
    void publishedPomTellsWhatAJarRequiresAndMovesNoFingerprint(String path, String pom) throws IOException {
        Classes core = Classes.compile("package core; public class Old {}", "package core.extra; public class New {}");
        Classes lib = Classes.compile(
                List.of(core),
                "package lib; public class Lib { public static void go(int n) { if (n == 0) new core.extra.New(); } }");
        Classes app = Classes.compile(
                List.of(lib), "public class Main { public static void main(String[] a) { lib.Lib.go(0); } }");
        Audit stored =
                Audit.of(app).library(write(path, lib.toJarBytes())).library("core-1.jar", core.only("core.Old"));
        Audit loose = Audit.of(app).library("lib-1.jar", lib).library("core-1.jar", core.only("core.Old"));
        write(pom, POM);

        assertThat(stored.run("Main")).isEqualTo("NoClassDefFoundError");
        Finding error = stored.findings().get(0);
        assertThat(error.severity()).isEqualTo(Severity.ERROR);
        assertThat(error.subject().artifact().coordinates()).hasToString("com.acme:lib:1");
        assertThat(error.explanation().adviceIn(Terms.COMMAND_LINE)).contains("Upgrade core-1.jar to 2.0.");
        assertThat(stored.findings().get(1).fingerprint())
                .isEqualTo(loose.only().fingerprint());
    }
}
