package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.field.Application;
import dev.ifaceaudit.testdata.field.Cases;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("field")
class StacksFieldTest {
    @BeforeAll
    static void fetch() {
        Cases.fetchAll();
    }

    @ParameterizedTest
    @MethodSource("dev.ifaceaudit.testdata.field.Cases#stacks")
    void rootsAreGreen(Application stack) {
        FieldScan scan = FieldScan.ofRoots(stack).printedAs(stack + ", roots");

        scan.assertGreen();
        // This rule claims certainty, so even a note would be a false alarm.
        assertThat(scan.findings())
                .noneMatch(finding -> finding.required("rule").asText().equals("not-a-subtype"));
    }
}
