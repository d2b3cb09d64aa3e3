package dev.ifaceaudit.reports.text;

import dev.ifaceaudit.query.Comparison;
import dev.ifaceaudit.query.Comparison.Shared;
import dev.ifaceaudit.query.Comparison.Side;
import dev.ifaceaudit.query.Comparison.Unshared;
import dev.ifaceaudit.query.Signature;
import dev.ifaceaudit.reports.wording.Answers;
import dev.ifaceaudit.reports.wording.Counts;
import dev.ifaceaudit.wording.Terms;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;

/** The answer of {@code compare}, for a person. */
public final class ComparisonText {
    private static final int MOST_MEMBERS = 40;

    private ComparisonText() {}

    public static void write(Comparison comparison, boolean color, boolean verbose, Writer out) throws IOException {
        Page page = new Page(color, Terms.COMMAND_LINE);
        Listing listing = new Listing(page, verbose);
        page.title(comparison.relation().id() + ": " + Answers.meaning(comparison));
        writeSide("A", comparison.a(), "B", page);
        writeSide("B", comparison.b(), "A", page);
        writeMembers("Shared", comparison.shared(), listing, pair -> writeShared(pair, page));
        writeMembers("Only A", comparison.onlyA(), listing, member -> writeUnshared(member, "B", page));
        writeMembers("Only B", comparison.onlyB(), listing, member -> writeUnshared(member, "A", page));
        page.blank();
        page.title(Counts.number(comparison.shared().size()) + " shared, "
                + Counts.number(comparison.onlyA().size()) + " only in A, "
                + Counts.number(comparison.onlyB().size()) + " only in B, by the "
                + comparison.policy().id() + " policy"
                + (listing.isCut() ? "; -v lists everything" : ""));
        page.writeTo(out);
    }

    private static void writeSide(String letter, Side side, String other, Page page) {
        page.line("  " + letter + ": " + Answers.describe(side.type())
                + (side.extendsOther() ? "; declares " + other + " as a supertype" : ""));
        if (!side.missingSupertypes().isEmpty()) {
            page.wrapped("     missing supertypes: ", String.join(", ", side.missingSupertypes()));
        }
    }

    private static <T> void writeMembers(String title, List<T> members, Listing listing, Consumer<T> writer) {
        if (!members.isEmpty()) {
            listing.section(title);
            listing.each(members, MOST_MEMBERS, writer);
        }
    }

    private static void writeShared(Shared pair, Page page) {
        page.line("  " + pair.common().full());
        if (pair.aStandsIn() != pair.bStandsIn()) {
            Signature standIn = pair.aStandsIn() ? pair.a() : pair.b();
            String text = standIn.full().equals(pair.common().full()) ? "" : " " + standIn.full();
            page.line("      "
                    + (pair.aStandsIn()
                            ? "A's" + text + " can stand in for B's"
                            : "B's" + text + " can stand in for A's")
                    + ", but not the reverse");
        }
    }

    private static void writeUnshared(Unshared member, String other, Page page) {
        page.line("  " + member.member().full());
        if (member.reason() != null) {
            page.wrapped("      ", "no match in " + other + ": " + member.reason());
        }
    }
}
