package dev.ifaceaudit.release.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.config.ApiBounds;
import dev.ifaceaudit.config.Setting;
import dev.ifaceaudit.findings.ApiChanges;
import dev.ifaceaudit.findings.Change;
import dev.ifaceaudit.testdata.kit.Classes;
import dev.ifaceaudit.testdata.releases.Language;
import dev.ifaceaudit.testdata.releases.ReleaseCase;
import dev.ifaceaudit.testdata.releases.ReleaseCase.Departure;
import dev.ifaceaudit.testdata.releases.ReleaseJudge;
import dev.ifaceaudit.testdata.releases.ReleaseJudge.Ruling;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/** Holds the comparison against what kotlinc, scalac, javac and the JVM do to the clients of Kotlin and Scala libraries. */
@Tag("field")
class LanguagesAgreeFieldTest {
    private static final String LANGUAGES = System.getProperty("judge.languages", "");
    private static final String FILES = System.getProperty("judge.files", "");

    @TestFactory
    Stream<DynamicTest> kotlin() {
        return trialOf(Language.KOTLIN, 80);
    }

    @TestFactory
    Stream<DynamicTest> scala2() {
        return trialOf(Language.SCALA2, 50);
    }

    @TestFactory
    Stream<DynamicTest> scala3() {
        return trialOf(Language.SCALA3, 30);
    }

    private static Stream<DynamicTest> trialOf(Language language, int fewest) {
        List<ReleaseCase> cases = ReleaseCase.in(language, FILES);
        if (!LANGUAGES.isEmpty() && !LANGUAGES.contains(language.name().toLowerCase(Locale.ROOT))) {
            return Stream.empty();
        }
        Trial trial = new Trial(language, cases);
        Stream<DynamicTest> whole = Stream.of(
                dynamicTest("cases are many, and four in ten harmless", () -> trial.count(fewest)),
                dynamicTest("a release equals itself", trial::compareWithItself));
        return Stream.concat(
                cases.stream().map(each -> dynamicTest(each.name(), () -> trial.check(each))),
                FILES.isEmpty() ? whole : Stream.empty());
    }

    private static final class Trial {
        private final Language language;
        private final List<ReleaseCase> cases;
        private final ReleaseJudge judge;
        private final Map<List<String>, ApiChanges> byExclusions = new HashMap<>();

        Trial(Language language, List<ReleaseCase> cases) {
            this.language = language;
            this.cases = cases;
            this.judge = new ReleaseJudge(language, cases);
        }

        void check(ReleaseCase releaseCase) {
            Ruling ruling = judge.ruleOn(releaseCase);
            List<Change> breaks = breaksIn(releaseCase);
            Set<String> marked = releaseCase.departures().stream()
                    .flatMap(departure -> departure.verdicts().stream())
                    .collect(Collectors.toCollection(TreeSet::new));
            Set<String> wrong = disagreements(releaseCase, ruling, breaks);
            List<String> reported = breaks.stream()
                    .map(change ->
                            "%s (%s, source %s)".formatted(change.message(), change.jvmError(), change.languageIds()))
                    .toList();

            assertThat(wrong)
                    .withFailMessage(
                            "%s \"%s\" disagrees in %s, and is marked for %s. Clients met %s and %s %s, but reported are %s",
                            language,
                            releaseCase,
                            wrong,
                            marked,
                            ruling.linkageErrors(),
                            ruling.languages(),
                            ruling.compileErrors().toString().replaceAll("[-\\s|^]{2,}", " "),
                            reported)
                    .isEqualTo(marked);
        }

        void count(int fewest) {
            long harmless = howMany(each -> judge.ruleOn(each).affects().isEmpty());
            System.out.printf(
                    "%s: %d cases, %d harmless, %d break binaries, %d break source; %d judgement calls, %d known misses%n",
                    language,
                    cases.size(),
                    harmless,
                    howMany(each -> !judge.ruleOn(each).linkageErrors().isEmpty()),
                    howMany(each -> !judge.ruleOn(each).compileErrors().isEmpty()),
                    howMany(each -> each.departures().stream().anyMatch(Departure::deliberate)),
                    howMany(each -> !each.departures().stream().allMatch(Departure::deliberate)));

            assertThat(howMany(each -> each.departures().isEmpty())).isGreaterThanOrEqualTo(fewest);
            assertThat(harmless * 10).isGreaterThanOrEqualTo(cases.size() * 4L);
        }

        void compareWithItself() {
            assertThat(Compared.of(audit(judge.newRelease()), audit(judge.newRelease()), ApiBounds.NONE)
                            .changes())
                    .isEmpty();
        }

        private static Set<String> disagreements(ReleaseCase releaseCase, Ruling ruling, List<Change> breaks) {
            Set<String> wrong = new TreeSet<>();
            List<Change> binary = breaks.stream().filter(Change::breaksBinary).toList();
            if (binary.isEmpty() != ruling.linkageErrors().isEmpty()) {
                wrong.add("binary");
            } else if (!binary.stream().map(Change::jvmError).allMatch(ruling.linkageErrors()::contains)) {
                wrong.add("error");
            }
            // Only a language in which the case has clients can be judged.
            Set<String> languages = breaks.stream()
                    .flatMap(change -> change.languageIds().stream())
                    .filter(releaseCase.clientLanguages()::contains)
                    .collect(Collectors.toSet());
            if (breaks.stream().noneMatch(Change::breaksSource)
                    != ruling.compileErrors().isEmpty()) {
                wrong.add("source");
            } else if (!languages.equals(ruling.languages())) {
                wrong.add("languages");
            }
            return wrong;
        }

        private List<Change> breaksIn(ReleaseCase releaseCase) {
            ApiChanges changes = byExclusions.computeIfAbsent(
                    releaseCase.excluded(),
                    excluded -> Compared.of(audit(judge.oldRelease()), audit(judge.newRelease()), excluding(excluded)));
            return changes.changes().stream()
                    .filter(Change::isBreak)
                    .filter(change -> change.subject().className().startsWith(releaseCase.packageName()))
                    .toList();
        }

        private static ApiBounds excluding(List<String> annotations) {
            return new ApiBounds(
                    List.of(),
                    annotations.stream()
                            .map(text -> Setting.ofOption(text, "exclude"))
                            .toList());
        }

        private Audit audit(Classes release) {
            Audit audit = Audit.of(release);
            language.libraries().forEach(audit::library);
            return audit;
        }

        private long howMany(Predicate<ReleaseCase> counted) {
            return cases.stream().filter(counted).count();
        }
    }
}
