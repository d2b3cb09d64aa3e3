package dev.ifaceaudit.reports.html;

import dev.ifaceaudit.reports.wording.Printable;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Builds HTML. All text and every attribute's value pass through here, so this is where names from a jar are made
 * inert.
 *
 * <p>An element is named as in CSS, such as {@code p.note}. Attributes follow as names and values in turn, and one whose
 * value is null is left out.
 */
final class Markup {
    private final StringBuilder html = new StringBuilder();
    private final Deque<String> unclosed = new ArrayDeque<>();

    Markup open(String element, @Nullable String... attributes) {
        unclosed.push(startTag(element, attributes));
        return this;
    }

    Markup close() {
        html.append("</").append(unclosed.pop()).append('>');
        return this;
    }

    /** Closes a block, and ends the line so that two reports can be compared. */
    Markup end() {
        return close().newline();
    }

    Markup newline() {
        html.append('\n');
        return this;
    }

    Markup add(String element, String text, @Nullable String... attributes) {
        return open(element, attributes).text(text).close();
    }

    /** An element that has no end tag, such as {@code input}. */
    Markup single(String element, @Nullable String... attributes) {
        startTag(element, attributes);
        return this;
    }

    /** A list of names, each set as code. */
    Markup names(Collection<String> names) {
        open("ul.names");
        names.forEach(name -> open("li").add("code", name).close());
        return end();
    }

    Markup text(String text) {
        html.append(Printable.of(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;"));
        return this;
    }

    /** Only for what ships with the tool: nothing in it is escaped. */
    Markup verbatim(String trusted) {
        html.append(trusted);
        return this;
    }

    @Override
    public String toString() {
        return html.toString();
    }

    private String startTag(String element, @Nullable String... attributes) {
        int dot = element.indexOf('.');
        String tag = dot < 0 ? element : element.substring(0, dot);
        html.append('<').append(tag);
        if (dot >= 0) {
            attribute("class", element.substring(dot + 1).replace('.', ' '));
        }
        for (int at = 0; at < attributes.length; at += 2) {
            attribute(attributes[at], attributes[at + 1]);
        }
        html.append('>');
        return tag;
    }

    private void attribute(@Nullable String name, @Nullable String value) {
        if (value != null) {
            html.append(' ').append(name).append("=\"");
            text(value);
            html.append('"');
        }
    }
}
