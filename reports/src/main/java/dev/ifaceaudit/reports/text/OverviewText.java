package dev.ifaceaudit.reports.text;

import dev.ifaceaudit.query.NamedType;
import dev.ifaceaudit.query.Overview;
import dev.ifaceaudit.query.Overview.Implementation;
import dev.ifaceaudit.query.Overview.Method;
import dev.ifaceaudit.query.Overview.Promise;
import dev.ifaceaudit.query.State;
import dev.ifaceaudit.reports.wording.Answers;
import dev.ifaceaudit.reports.wording.Counts;
import dev.ifaceaudit.reports.wording.JavaNotation;
import dev.ifaceaudit.wording.Option;
import dev.ifaceaudit.wording.Terms;
import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** The answer of {@code show}, for a person. */
public final class OverviewText {
    private static final int FEW_NAMES = 3;
    private static final int MOST_NAMES = 12;
    private static final int MOST_METHODS = 60;

    private final Overview overview;
    private final Listing listing;
    private final Page page;

    private OverviewText(Overview overview, Listing listing) {
        this.overview = overview;
        this.listing = listing;
        this.page = listing.page();
    }

    public static void write(Overview overview, boolean color, boolean verbose, Writer out) throws IOException {
        OverviewText text = new OverviewText(overview, new Listing(new Page(color, Terms.COMMAND_LINE), verbose));
        text.writeHierarchy();
        text.writePromises();
        text.writeImplementations();
        if (overview.structural()) {
            text.writeFits();
        }
        UsageSection.write(overview, text.listing);
        text.writeUndecided();
        text.writeTotals();
        text.page.writeTo(out);
    }

    private void writeHierarchy() {
        page.title(Answers.describe(overview.type()));

        writeNames("supertypes: ", Answers.supertypes(overview, false));
        writeNames("missing supertypes, whose methods are unknown: ", Answers.supertypes(overview, true));
        writeNames("subinterfaces: ", Answers.subtypes(overview, NamedType.Kind.INTERFACE));
        writeNames("abstract subclasses: ", Answers.subtypes(overview, NamedType.Kind.ABSTRACT_CLASS));
    }

    private void writePromises() {
        List<Method> described = overview.described();
        if (!described.isEmpty() || !overview.invariants().isEmpty()) {
            listing.section("Promises");
            writeClauses("  ", overview.invariants());
            listing.each(described, MOST_METHODS, method -> {
                page.line("  " + method.signature().full());
                if (method.summary() != null) {
                    page.wrapped("      ", method.summary());
                }
                writeClauses("      ", method.clauses());
            });
        }
    }

    private void writeClauses(String indent, List<Promise> clauses) {
        for (Promise clause : clauses) {
            page.line(indent + clause.kind() + " " + clause.text() + Answers.sourceOf(clause, overview.type()));
        }
    }

    private void writeImplementations() {
        List<Implementation> declared = overview.declared();
        if (declared.isEmpty()) {
            listing.section("No concrete class on the class path "
                    + (overview.type().kind() == NamedType.Kind.INTERFACE ? "implements" : "extends") + " it");
            writeNames("methods: ", Answers.briefs(overview.signatures()), MOST_METHODS);
        } else {
            listing.section("Implementations");
            writeMatrix(declared);
        }
        if (!overview.lambdas().isEmpty()) {
            listing.section("Implemented by " + Counts.of(overview.lambdaCount(), "lambda"));
            writeNames("in ", overview.lambdas().keySet());
        }
    }

    private void writeUndecided() {
        Map<String, List<String>> undecided = overview.undecided();
        if (!undecided.isEmpty()) {
            listing.section("Undecided");
            List<String> missing = overview.missingOfUndecided();
            List<String> names =
                    undecided.keySet().stream().map(JavaNotation::simpleName).toList();
            page.wrapped(
                    "  ",
                    Counts.of(names.size(), "own class") + " may also implement it, through a missing supertype: "
                            + listing.some(names, FEW_NAMES));
            page.help("Add the jars with " + listing.some(missing, FEW_NAMES) + " to " + page.nameOf(Option.CLASS_PATH)
                    + ".");
        }
        if (!overview.unreadable().isEmpty()) {
            listing.section("Left out, since their class files are damaged");
            writeNames("", overview.unreadable());
        }
    }

    private void writeFits() {
        List<Implementation> whole = overview.fits();
        List<Implementation> nearly = overview.oneMemberShort();
        listing.section(whole.isEmpty() ? "No class fits without declaring it" : "Fit without declaring it");
        if (!whole.isEmpty()) {
            writeMatrix(whole);
        }
        if (!nearly.isEmpty()) {
            listing.section("One member short");
            writeMatrix(nearly);
        }
    }

    private void writeMatrix(List<Implementation> classes) {
        Matrix matrix = new Matrix(listing, overview.methods(), classes);
        matrix.write();
        MatrixGaps gaps = new MatrixGaps(listing, overview.methods(), classes);
        if (!matrix.isInWords()) {
            gaps.write(State.MISSING, "missing: ");
            gaps.write(State.STUB, "stub: ");
        }
        gaps.writeReasons();
    }

    private void writeTotals() {
        page.blank();
        page.title(Answers.totals(overview) + (listing.isCut() ? "; -v lists everything" : ""));
    }

    private void writeNames(String label, Collection<String> names) {
        writeNames(label, names, MOST_NAMES);
    }

    private void writeNames(String label, Collection<String> names, int limit) {
        if (!names.isEmpty()) {
            page.wrapped("  " + label, listing.some(names, limit));
        }
    }
}
