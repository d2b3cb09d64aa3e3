package dev.ifaceaudit.worker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.protocol.BuildTool;
import dev.ifaceaudit.reports.rules.RuleGuide;
import dev.ifaceaudit.wording.Option;
import dev.ifaceaudit.wording.Terms;
import org.junit.jupiter.api.Test;

class PluginTermsTest {
    @Test
    void namesNoFlagOrCommand() {
        for (BuildTool tool : BuildTool.values()) {
            for (Option option : Option.values()) {
                assertThat(PluginTerms.of(tool).nameOf(option))
                        .isNotEqualTo(Terms.COMMAND_LINE.nameOf(option))
                        .doesNotContain("--", "iface-audit ");
            }
        }
    }

    /** SARIF and HTML hold the guides as they are. The two flags are those of javac and java. */
    @Test
    void norDoesTheGuideOfARule() {
        for (Rule rule : Rule.values()) {
            assertThat(RuleGuide.of(rule).markdown())
                    .doesNotContainPattern("iface-audit\\s[a-z]|(?<!java )--(?!release)[a-z]");
        }
    }
}
