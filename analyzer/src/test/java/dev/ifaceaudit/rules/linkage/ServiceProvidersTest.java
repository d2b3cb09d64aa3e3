package dev.ifaceaudit.rules.linkage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.Places;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.testdata.kit.Classes;
import dev.ifaceaudit.testdata.kit.Jvm;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServiceProvidersTest {
    private static final String FILE = "META-INF/services/lib.Codec";
    private static final Classes LIBRARY = Classes.compile("package lib; public interface Codec {}", """
            package lib;
            public class P {
                public static class Good implements Codec {}
                public static class Unrelated {}
                public abstract static class Partial implements Codec {}
                public static class Needy implements Codec { public Needy(int size) {} }
                static class Hidden implements Codec { public Hidden() {} }
                public static class Factory { public static Codec provider() { return null; } }
            }""");
    private static final Classes LOADER = Classes.compile(List.of(LIBRARY), """
            public class Main {
                public static void main(String[] args) { java.util.ServiceLoader.load(lib.Codec.class).forEach(codec -> {}); }
            }""");
    private static final Classes IDLE = Classes.compile("class Idle {}");

    @ParameterizedTest
    @CsvSource({
        "lib.Gone,does not exist",
        "lib.P$Unrelated,does not implement it",
        "lib.P$Partial,is abstract",
        "lib.P$Needy,has no public constructor without parameters",
        "lib.P$Hidden,is not public",
        "lib.P$Factory,does not implement it",
        "lib.P$Good lib.P$Good,is not a class name",
        "lib/P$Good,is not a class name"
    })
    void brokenProviderOfALoadedService(String line, String problem) {
        Audit audit = Audit.of(LOADER, LIBRARY.with(FILE, "# codecs\n" + line + "\n"));
        Finding finding = audit.only();
        assertThat(finding.jvmError()).isEqualTo(audit.run("Main"));
        assertThat(finding.severity()).isEqualTo(Severity.ERROR);
        assertThat(finding.message()).isEqualTo(line + ", listed as a provider of lib.Codec, " + problem);
        assertThat(Places.byName(finding.subject())).isEqualTo(Places.of(line, null, null, "lib.jar", FILE, 2));
    }

    @Test
    void commentsBlanksRepeatsAndAProviderInAnotherJarAreFine() {
        Audit audit = Audit.of(LOADER.with(FILE, "\r\n\t lib.P$Good # lib.Gone\r\n#lib.Gone\rlib.P$Good"), LIBRARY);
        assertThat(audit.run("Main")).isEqualTo(Jvm.OK);
        assertThat(audit.findings()).isEmpty();
    }

    @Test
    void byteOrderMarkBreaksTheFirstLine() {
        Audit audit = Audit.of(LOADER.with(FILE, "\ufefflib.P$Good"), LIBRARY);
        assertThat(audit.only().jvmError()).isEqualTo(audit.run("Main"));
    }

    @Test
    void librarysProviderIsANoteUntilSomethingLoadsItsService() {
        assertThat(Audit.of(IDLE, LIBRARY.with(FILE, "lib.Gone")).verdicts("service-not-loaded"))
                .containsExactly("note broken-service-provider lib.Gone");
        assertThat(Audit.of(IDLE.with(FILE, "lib.Gone"), LIBRARY).verdicts())
                .containsExactly("error broken-service-provider lib.Gone");
    }

    @Test
    void serviceThatTheJdkLoadsCountsButNotOneOfItsTools() {
        assertThat(Audit.of(IDLE, LIBRARY.with("META-INF/services/java.nio.charset.spi.CharsetProvider", "lib.Gone"))
                        .verdicts())
                .containsExactly("error broken-service-provider lib.Gone");
        assertThat(Audit.of(IDLE, LIBRARY.with("META-INF/services/javax.annotation.processing.Processor", "lib.Gone"))
                        .verdicts())
                .containsExactly("note broken-service-provider lib.Gone");
    }

    @Test
    void fileOfAnAbsentServiceIsLeftAlone() {
        assertThat(Audit.of(IDLE.with(FILE, "key=value")).findings()).isEmpty();
    }

    @Test
    void serviceFileAmongABootJarsClassesWinsOverTheLoadersAtItsRoot() {
        Classes boot = LOADER.plus(LIBRARY)
                .with(FILE, "lib.Gone")
                .under("BOOT-INF/classes")
                .with(FILE, "lib.P$Good");
        assertThat(Audit.of(boot).verdicts()).containsExactly("error broken-service-provider lib.Gone");
    }

    @ParameterizedTest
    @CsvSource({"com.acme.Gone,error", "lib.Gone,note"})
    void absentProviderInAnUberJarIsOwnCodeByItsName(String provider, String severity) {
        Classes all = Classes.compile("package com.acme; class Own {}").plus(LIBRARY);
        assertThat(Audit.of(all.with(FILE, provider)).own("com.acme.**").verdicts())
                .containsExactly(severity + " broken-service-provider " + provider);
    }
}
