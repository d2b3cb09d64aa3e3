package dev.ifaceaudit.pipeline.config;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import dev.ifaceaudit.config.Setting;
import dev.ifaceaudit.failure.UsageException;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.reader.ReaderException;

/** Turns a complaint of the YAML or JSON parser into one line with a place, a cause and a remedy. */
final class SyntaxErrors {
    private static final String QUOTES =
            "put quotes around a value that starts with '@' or '*', or holds ',', '?' or '[]' inside brackets";

    private SyntaxErrors() {}

    static UsageException describe(JsonProcessingException error, String text, String file) {
        JsonLocation location = error.getLocation();
        int line = location == null ? 1 : Math.max(1, location.getLineNr());
        String cause = error.getOriginalMessage()
                .lines()
                .findFirst()
                .orElse("")
                .replaceAll(" \\(for .*| \\(start marker.*", "");
        if (error.getCause() instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
            line = marked.getProblemMark().getLine() + 1;
            cause = marked.getProblem().replaceAll("\\. \\(Do not use .*", "");
            if (marked.getContextMark() != null && marked.getContextMark().getLine() + 1 != line) {
                cause += ", " + marked.getContext() + " from line "
                        + (marked.getContextMark().getLine() + 1);
            }
        } else if (error.getCause() instanceof ReaderException unprintable) {
            int at = Math.max(0, text.indexOf(unprintable.getCodePoint()));
            line = (int) text.substring(0, at + 1).lines().count();
        }
        String written = text.lines().skip(line - 1L).findFirst().orElse("");
        return new Setting("", file, line).mistake("cannot parse this: " + cause + remedy(cause, written));
    }

    private static String remedy(String cause, String written) {
        if (cause.contains("(TAB)")) {
            return "; YAML allows no tabs in the indentation, so use spaces";
        } else if (cause.startsWith("mapping values are not allowed")) {
            return "; check the indentation, and put quotes around a value that holds ': '";
        }
        return written.matches("[^'\"#]*([\\s\\[,][@*]|[\\[{].*(\\?|\\[])).*") ? "; " + QUOTES : "";
    }
}
