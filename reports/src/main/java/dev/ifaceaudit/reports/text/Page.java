package dev.ifaceaudit.reports.text;

import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.reports.wording.Printable;
import dev.ifaceaudit.wording.Option;
import dev.ifaceaudit.wording.Terms;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.fusesource.jansi.Ansi;
import org.jspecify.annotations.Nullable;

/** Lines of text. Every line of the report passes through here, so this is where names from a jar are made inert. */
final class Page {
    private static final int WIDTH = 120;

    private final boolean color;
    private final Terms terms;
    private final List<String> lines = new ArrayList<>();

    Page(boolean color, Terms terms) {
        this.color = color;
        this.terms = terms;
    }

    Terms terms() {
        return terms;
    }

    String nameOf(Option option) {
        return terms.nameOf(option);
    }

    /** An empty page of the same style, for text that may not fit. */
    Page draft() {
        return new Page(color, terms);
    }

    void append(Page draft) {
        lines.addAll(draft.lines);
    }

    int lineCount() {
        return lines.size();
    }

    void blank() {
        lines.add("");
    }

    /** A blank line, unless the page is empty or ends in one. */
    void blankOnce() {
        if (!lines.isEmpty() && !lines.get(lines.size() - 1).isEmpty()) {
            blank();
        }
    }

    /** One line however long, so that a search finds it whole. */
    void line(String text) {
        lines.add(Printable.of(text));
    }

    /** Such as {@code error[missing-method]: text}. */
    void heading(Severity severity, String rule, String text) {
        String label = Printable.of(severity.id() + "[" + rule + "]");
        String rest = Printable.of(": " + text);
        lines.add(color ? bold(colorOf(severity), label) + bold(Ansi.Color.DEFAULT, rest) : label + rest);
    }

    void title(String text) {
        String line = Printable.of(text);
        lines.add(color ? bold(Ansi.Color.DEFAULT, line) : line);
    }

    /** A line in the colour of the worst that was found, which is null if nothing was. */
    void verdict(@Nullable Severity worst, String text) {
        String line = Printable.of(text);
        lines.add(color ? bold(worst == null ? Ansi.Color.GREEN : colorOf(worst), line) : line);
    }

    /** A line of a diff, which is inert already and keeps its tabs. */
    void diff(String line) {
        boolean changed = color && line.matches("(?s)[-+](?![-+]{2} ).*");
        lines.add(
                changed
                        ? new Ansi()
                                .fg(line.startsWith("+") ? Ansi.Color.GREEN : Ansi.Color.RED)
                                .a(line)
                                .reset()
                                .toString()
                        : line);
    }

    void help(String text) {
        int first = lines.size();
        String label = "  help:";
        wrapped(label + " ", text);
        if (color) {
            lines.set(first, bold(Ansi.Color.CYAN, label) + lines.get(first).substring(label.length()));
        }
    }

    /** The text after the lead, broken at spaces, with further lines indented as far as the lead reaches. */
    void wrapped(String lead, String text) {
        wrapped(lead, " ".repeat(lead.length()), text);
    }

    /** The same, with further lines after an indent. */
    void wrapped(String lead, String indent, String text) {
        int room = WIDTH - lead.length();
        String start = lead;
        int from = 0;
        while (text.length() - from > room) {
            int end = breakPoint(text, from, room);
            if (end < 0) {
                break;
            }
            line(start + text.substring(from, end));
            start = indent;
            room = WIDTH - indent.length();
            from = end + 1;
        }
        line(start + text.substring(from));
    }

    void writeTo(Writer out) throws IOException {
        for (String line : lines) {
            out.write(line);
            out.write('\n');
        }
    }

    /** The last space that fits, else the first that does not; never one inside a method's or constructor's name. */
    private static int breakPoint(String text, int from, int room) {
        int best = -1;
        boolean inParameters = false;
        for (int at = from + 1; at < text.length() && (best < 0 || at - from <= room); at++) {
            char next = text.charAt(at);
            if (next == '(' || next == ')') {
                inParameters = next == '(' && text.charAt(at - 1) != ' ';
            } else if (next == ' ' && !inParameters && !text.startsWith(", new", at - ", new".length())) {
                best = at;
            }
        }
        return best;
    }

    private static Ansi.Color colorOf(Severity severity) {
        return switch (severity) {
            case ERROR -> Ansi.Color.RED;
            case WARNING -> Ansi.Color.YELLOW;
            case NOTE -> Ansi.Color.BLUE;
        };
    }

    private static String bold(Ansi.Color color, String text) {
        return new Ansi().bold().fg(color).a(text).reset().toString();
    }
}
