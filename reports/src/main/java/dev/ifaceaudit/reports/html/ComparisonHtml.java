package dev.ifaceaudit.reports.html;

import dev.ifaceaudit.query.Comparison;
import dev.ifaceaudit.query.Comparison.Shared;
import dev.ifaceaudit.query.Comparison.Side;
import dev.ifaceaudit.query.Comparison.Unshared;
import dev.ifaceaudit.query.Signature;
import dev.ifaceaudit.reports.wording.Answers;
import dev.ifaceaudit.reports.wording.Counts;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;

/** The answer of {@code compare} as a page: what only A has, what both have, and what only B has, side by side. */
public final class ComparisonHtml {
    private ComparisonHtml() {}

    public static void write(Comparison comparison, Writer out) throws IOException {
        String subject =
                comparison.a().type().name() + " and " + comparison.b().type().name();
        new Frame("compare", subject, List.of("comparison.css")).write(out, html -> {
            html.open("div.verdict").open("div").add("p.subject", subject);
            html.add("h1.capital", comparison.relation().id());
            html.add(
                    "p.capital",
                    Answers.meaning(comparison) + " (policy: "
                            + comparison.policy().id() + ").");
            html.close().end().open("div.sides");
            writeSide("A", comparison.a(), "B", html);
            writeSide("B", comparison.b(), "A", html);
            html.end().open("div.members");
            writeColumn("Only A", "side-a", comparison.onlyA(), html, member -> writeUnshared(member, "B", html));
            writeColumn("Shared", "good", comparison.shared(), html, pair -> writeShared(pair, html));
            writeColumn("Only B", "side-b", comparison.onlyB(), html, member -> writeUnshared(member, "A", html));
            html.end();
        });
    }

    private static void writeSide(String letter, Side side, String other, Markup html) {
        html.open(letter.equals("A") ? "div.card.side-a" : "div.card.side-b")
                .add("span.badge", letter)
                .open("div");
        html.open("p");
        Sentences.write(Answers.describe(side.type()), html);
        html.close();
        if (side.extendsOther()) {
            html.add("p.hint", "Declares " + other + " as a supertype.");
        }
        if (!side.missingSupertypes().isEmpty()) {
            html.add("p.hint", "Missing supertypes:").names(side.missingSupertypes());
        }
        html.close().end();
    }

    private static <T> void writeColumn(String title, String tone, List<T> members, Markup html, Consumer<T> writer) {
        html.open("section.card." + tone).open("h2").text(title + " ");
        html.add("span.tally", Counts.number(members.size())).close();
        if (members.isEmpty()) {
            html.add("p.hint", "No members.");
        } else {
            html.open("ul");
            for (T member : members) {
                html.open("li");
                writer.accept(member);
                html.end();
            }
            html.close();
        }
        html.end();
    }

    private static void writeShared(Shared pair, Markup html) {
        html.add("code", pair.common().full());
        if (pair.aStandsIn() != pair.bStandsIn()) {
            Signature standIn = pair.aStandsIn() ? pair.a() : pair.b();
            html.open("p.hint").text(pair.aStandsIn() ? "A's " : "B's ").add("code", standIn.full());
            html.text(" can stand in for " + (pair.aStandsIn() ? "B's" : "A's") + ", but not the reverse.")
                    .close();
        }
    }

    private static void writeUnshared(Unshared member, String other, Markup html) {
        html.add("code", member.member().full());
        if (member.reason() != null) {
            html.add("p.hint", "No match in " + other + ": " + member.reason());
        }
    }
}
