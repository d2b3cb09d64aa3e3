package dev.ifaceaudit.reports.html;

import dev.ifaceaudit.query.NamedType;
import dev.ifaceaudit.query.Overview;
import dev.ifaceaudit.query.Overview.Implementation;
import dev.ifaceaudit.query.Overview.Method;
import dev.ifaceaudit.query.Overview.Promise;
import dev.ifaceaudit.query.Usage;
import dev.ifaceaudit.query.Usage.Caller;
import dev.ifaceaudit.query.Usage.Extra;
import dev.ifaceaudit.reports.wording.Answers;
import dev.ifaceaudit.reports.wording.Counts;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The answer of {@code show} as a page. */
public final class OverviewHtml {
    private static final List<String> ASSETS = List.of("matrix.css", "matrix.js");
    private static final int MAX_NAMES = 2;

    private final Overview overview;
    private final Markup html;
    private final String name;

    private OverviewHtml(Overview overview, Markup html) {
        this.overview = overview;
        this.html = html;
        this.name = Answers.simpleName(overview.type());
    }

    public static void write(Overview overview, Writer out) throws IOException {
        new Frame("show", overview.type().name(), ASSETS).write(out, html -> new OverviewHtml(overview, html).write());
    }

    private void write() {
        html.open("div.verdict").open("div").add("p.subject", Answers.describe(overview.type()));
        html.add("h1", name).add("p", Answers.totals(overview)).close().end();
        writeCaveats();
        writePromises();
        if (overview.declared().isEmpty()) {
            html.open("div.empty.card").add("h2", "No implementation");
            html.add("p", "No concrete class on the class path is a subtype of " + name + ".");
            html.names(Answers.briefs(overview.signatures())).end();
        }
        writeMatrix("Implementations", overview.declared());
        writeMatrix("Fit without declaring it", overview.fits());
        writeMatrix("One member short", overview.oneMemberShort());
        writeRelatives();
        writeUsage(overview.usage());
    }

    private void writeCaveats() {
        writeCaveat(Answers.supertypes(overview, true), "missing supertype", ", whose methods are unknown.");
        List<String> missing = overview.missingOfUndecided();
        writeCaveat(
                overview.undecided().keySet(),
                "own class",
                " may also implement it, through " + Counts.firstOf(missing, MAX_NAMES)
                        + ", which the class path lacks.");
        writeCaveat(overview.unreadable(), "damaged class file", " left out.");
    }

    private void writeCaveat(Collection<String> names, String noun, String rest) {
        if (!names.isEmpty()) {
            html.open("details.caveat").open("summary").add("strong", Counts.of(names.size(), noun));
            Sentences.write(rest, html);
            html.close().names(names).end();
        }
    }

    private void writePromises() {
        List<Method> described = overview.described();
        if (described.isEmpty() && overview.invariants().isEmpty()) {
            return;
        }
        html.open("section").add("h2", "Promises").open("dl.facts.card");
        if (!overview.invariants().isEmpty()) {
            html.add("dt", "Every " + name);
            writePromise(null, overview.invariants());
        }
        for (Method method : described) {
            html.open("dt").add("code", method.signature().full()).close();
            writePromise(method.summary(), method.clauses());
        }
        html.close().end();
    }

    private void writePromise(@Nullable String summary, List<Promise> clauses) {
        html.open("dd");
        if (summary != null) {
            html.add("div", summary);
        }
        for (Promise clause : clauses) {
            html.open("div").add("strong", clause.kind()).text(" ").add("code", clause.text());
            html.text(Answers.sourceOf(clause, overview.type())).close();
        }
        html.end();
    }

    private void writeMatrix(String title, List<Implementation> classes) {
        if (!classes.isEmpty()) {
            new MatrixTable(overview.methods(), classes, html).write(title);
        }
    }

    private void writeRelatives() {
        List<String> lambdas = new ArrayList<>();
        overview.lambdas().forEach((holder, count) -> lambdas.add(holder + (count > 1 ? " (" + count + ")" : "")));
        Map<String, List<String>> relatives = new LinkedHashMap<>();
        relatives.put("Supertypes", Answers.supertypes(overview, false));
        relatives.put("Subinterfaces", Answers.subtypes(overview, NamedType.Kind.INTERFACE));
        relatives.put("Abstract subclasses", Answers.subtypes(overview, NamedType.Kind.ABSTRACT_CLASS));
        relatives.put("Lambdas in", lambdas);
        writeFacts("Relatives", relatives);
    }

    private void writeUsage(Usage usage) {
        Map<String, List<String>> callers = new LinkedHashMap<>();
        for (Caller caller : usage.callers()) {
            String share = " calls " + caller.methods().size() + " of "
                    + overview.methods().size();
            callers.put(Answers.packageName(caller.packageName()) + share, Answers.briefs(caller.methods()));
        }
        writeFacts("Called from " + Counts.of(callers.size(), "package"), callers);
        Map<String, List<String>> idle = new LinkedHashMap<>();
        idle.put("Called only on a supertype", Answers.briefs(usage.calledThroughSupertypes()));
        idle.put("Nobody on the class path calls", Answers.briefs(usage.uncalled()));
        writeFacts("Not called on " + name, idle);
        Map<String, List<String>> beyond = new LinkedHashMap<>();
        for (Extra extra : usage.beyond()) {
            List<String> users =
                    extra.packages().stream().map(Answers::packageName).toList();
            beyond.computeIfAbsent(extra.className() + ", by " + String.join(", ", users), unused -> new ArrayList<>())
                    .add(extra.member().brief());
        }
        writeFacts("Used beyond " + name, beyond);
    }

    /** Leaves out terms without names, and the section if no term is left. */
    private void writeFacts(String title, Map<String, List<String>> namesByTerm) {
        if (namesByTerm.values().stream().allMatch(List::isEmpty)) {
            return;
        }
        html.open("section").add("h2", title).open("dl.facts.card");
        namesByTerm.forEach((term, names) -> {
            if (!names.isEmpty()) {
                html.open("dt");
                Sentences.write(term, html);
                html.close().open("dd").names(names).close();
            }
        });
        html.close().end();
    }
}
