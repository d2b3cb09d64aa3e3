package dev.ifaceaudit.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.artifacts.Artifact;
import dev.ifaceaudit.findings.Location;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IgnoreTest {
    private static final String RULE = "missing-method";
    private static final Setting REASON = new Setting("Known.", "iface-audit.yml", 1);

    @ParameterizedTest
    @CsvSource({
        "shop, shop-2fa-1.0.jar, false",
        "shop, shop-2fa.war, false",
        "shop-2fa, shop-2fa-1.0.jar, true",
        "shop-2fa, shop-2fa.war, true",
        "log4j, log4j-1.2-api-2.24.3.jar, false",
        "log4j-1.2, log4j-1.2-api-2.24.3.jar, false",
        "log4j-1.2-api, log4j-1.2-api-2.24.3.jar, true",
        "log4j-1.2-api, log4j-1.2-api.jar, true",
        "log4j-*, log4j-1.2-api-2.24.3.jar, true",
        "guava, guava-33.4.8-jre.jar, true",
        "classes, classes, true"
    })
    void aJarIsMatchedByItsWholeId(String written, String file, boolean matches) {
        Ignore entry = new Ignore(List.of(), List.of(), List.of(), List.of(written), List.of(), REASON);

        assertThat(new Suppressions(List.of(entry)).covers(RULE, Location.ofClass("p.A", Artifact.named(file)), null))
                .isEqualTo(matches);
    }

    @Test
    void anEntryCoversWhatItMatchesAmongManyOthers() {
        List<String> patterns = List.of(
                "p.A",
                "p.B",
                "p.*",
                "**",
                "**.A",
                "*.*$*",
                "p.A#run",
                "p.A.run",
                "p.A#run()V",
                "p.A.run()V",
                "p.A#r*",
                "**#run",
                "**#*",
                "*A.r*n",
                "p.A$In",
                "q.**");
        List<Location> places = List.of(
                Location.ofClass("p.A", null),
                Location.ofClass("p.A$In", null),
                Location.ofMember("p.A", "run", "()V", null),
                Location.ofMember("q.r.A", "stop", "(I)V", null),
                Location.ofMember(null, "run", null, null));
        List<Ignore> entries = patterns.stream()
                .flatMap(one -> patterns.stream()
                        .map(other -> new Ignore(
                                List.of(RULE), List.of(one, "p.B"), List.of(other), List.of(), List.of(), REASON)))
                .toList();

        for (Location subject : places) {
            for (Location target : places) {
                Suppressions suppressions = new Suppressions(entries);
                suppressions.covers(RULE, subject, target);

                assertThat(suppressions.unused(rule -> true))
                        .extracting(note -> note.explanation().clause().line())
                        .isEqualTo(entries.stream()
                                .filter(entry -> !entry.matches(RULE, subject, target, null))
                                .map(Ignore::criteria)
                                .toList());
            }
        }
    }
}
