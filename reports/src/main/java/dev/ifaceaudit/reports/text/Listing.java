package dev.ifaceaudit.reports.text;

import dev.ifaceaudit.reports.wording.Counts;
import dev.ifaceaudit.reports.wording.Printable;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A page of titled sections whose long lists are cut short, unless everything was asked for. */
final class Listing {
    private final Page page;
    private final boolean verbose;
    private boolean isCut;

    Listing(Page page, boolean verbose) {
        this.page = page;
        this.verbose = verbose;
    }

    Page page() {
        return page;
    }

    boolean isVerbose() {
        return verbose;
    }

    boolean isCut() {
        return isCut;
    }

    void section(String title) {
        page.blank();
        page.title(title);
    }

    /** The first items, with commas between them. */
    String some(Collection<String> items, int limit) {
        isCut |= !verbose && items.size() > limit + 1;
        return Counts.firstOf(items, verbose ? items.size() : limit);
    }

    /** The first items; {@link #more} counts the others. */
    <T> List<T> first(List<T> items, int limit) {
        return verbose || items.size() <= limit + 1 ? items : items.subList(0, limit);
    }

    /** Has the first items written, and counts the others. */
    <T> void each(List<T> items, int limit, Consumer<T> writer) {
        List<T> shown = first(items, limit);
        shown.forEach(writer);
        more(items.size() - shown.size());
    }

    void more(int count) {
        if (count > 0) {
            isCut = true;
            page.line("  and " + Counts.number(count) + " more");
        }
    }

    /** Measures the text as it will be printed. */
    static String padded(String text, int width) {
        String printed = Printable.of(text);
        return printed + " ".repeat(Math.max(0, width - printed.length()));
    }

    static int widthOf(Stream<String> texts) {
        return texts.mapToInt(text -> Printable.of(text).length()).max().orElse(0);
    }
}
