package dev.ifaceaudit.cli;

import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.pipeline.FailOn;
import java.util.LinkedHashMap;
import java.util.Map;

/** How a run ends. Scripts rely on the numbers. */
enum ExitCode {
    CLEAN(0, "Nothing at or above --fail-on."),
    FINDINGS(1, "Findings or breaks at or above --fail-on."),
    USAGE(2, "Wrong usage."),
    NO_VERDICT(3, "No verdict: an input could not be read, or a report could not be written."),
    TOOL_FAULT(4, "A fault of the tool, out of memory, or no suitable Java.");

    private final int number;
    private final String meaning;

    ExitCode(int number, String meaning) {
        this.number = number;
        this.meaning = meaning;
    }

    static ExitCode of(Report report, FailOn failOn) {
        return switch (failOn.verdictOn(report)) {
            case PASSED -> CLEAN;
            case FAILED -> FINDINGS;
            case NONE -> NO_VERDICT;
        };
    }

    int number() {
        return number;
    }

    static Map<String, String> meanings() {
        Map<String, String> meanings = new LinkedHashMap<>();
        for (ExitCode code : values()) {
            meanings.put(Integer.toString(code.number), code.meaning);
        }
        return meanings;
    }
}
