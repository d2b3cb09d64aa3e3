package dev.ifaceaudit.reports.html;

import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.reports.wording.Counts;
import java.util.List;

/** Draws which jars disagree. Names are HTML, which wraps and takes focus; only the lines between them are SVG. */
final class JarPicture {
    /** How much is drawn before the rest is folded, in edges; a fan's margin counts as one more. */
    private static final int ROOM = 2 * (Fan.MAX_EDGES + 1);

    private static final int MAX_LINE_WIDTH = 5;

    private JarPicture() {}

    static void write(List<Group> groups, Markup html) {
        List<Fan> fans = Fan.covering(Edge.allIn(groups));
        if (fans.isEmpty()) {
            return;
        }
        html.open("section", "id", "picture").add("h2", "Which jars disagree");
        html.add(
                "p.hint",
                "Classes of the jar on the left do not fit the jar on the right. Choose a line to see the findings.");
        html.open("div.card");
        int shown = countShown(fans, groups.stream().allMatch(group -> group.severity() == Severity.NOTE));
        if (shown > 0) {
            writeFans(fans.subList(0, shown), html);
        }
        if (shown < fans.size()) {
            List<Fan> rest = fans.subList(shown, fans.size());
            int pairs = rest.stream().mapToInt(fan -> fan.edges().size()).sum();
            String kind = rest.stream().allMatch(fan -> fan.severity() == Severity.NOTE) ? ", with only notes" : "";
            html.open("details").add("summary", Counts.of(pairs, shown > 0 ? "more pair" : "pair") + kind);
            writeFans(rest, html);
            html.close();
        }
        html.close().end();
    }

    /** Notes are folded where there is something worse to look at. */
    private static int countShown(List<Fan> fans, boolean onlyNotes) {
        int shown = 0;
        int used = 0;
        for (Fan fan : fans) {
            used += fan.edges().size() + 1;
            if (used > ROOM || (!onlyNotes && fan.severity() == Severity.NOTE)) {
                break;
            }
            shown++;
        }
        return shown;
    }

    private static void writeFans(List<Fan> fans, Markup html) {
        html.open("div.fans");
        for (Fan fan : fans) {
            html.open("div.fan." + (fan.accepted() ? "accepted" : fan.severity().id())
                    + (fan.inward() ? ".inward" : ".outward"));
            html.open("div.spokes");
            for (int row = 0; row < fan.edges().size(); row++) {
                writeEdge(fan, row, html);
            }
            html.close();
            html.add("a.hub", fan.hub(), "href", "#" + fan.edges().get(0).anchor(), "data-jar", fan.hub());
            html.end();
        }
        html.close();
    }

    private static void writeEdge(Fan fan, int row, Markup html) {
        Edge edge = fan.edges().get(row);
        String count = edge.tally();
        String label = fan.inward()
                ? edge.from() + ", " + count + " against " + edge.to()
                : edge.to() + ", " + count + " in " + edge.from();
        html.open(
                "a.edge",
                "href",
                "#" + edge.anchor(),
                "data-from",
                edge.from(),
                "data-to",
                edge.to(),
                "aria-label",
                label);
        html.add("span.jar", fan.inward() ? edge.from() : edge.to()).text(" ").add("span.count", count);
        writeLine(fan, row, html);
        html.end();
    }

    /** The drawing is stretched over the whole fan, on a grid where each row is two units high. */
    private static void writeLine(Fan fan, int row, Markup html) {
        int rows = fan.edges().size();
        int start = fan.inward() ? 2 * row + 1 : rows;
        int end = fan.inward() ? rows : 2 * row + 1;
        int width = Math.min(
                MAX_LINE_WIDTH,
                1 + Integer.toString(fan.edges().get(row).count()).length());
        String curve = "M0 " + start + "C5 " + start + " 4 " + end + " 10 " + end;
        html.open(
                "svg",
                "viewBox",
                "0 0 10 " + 2 * rows,
                "preserveAspectRatio",
                "none",
                "width",
                "0",
                "height",
                "0",
                "aria-hidden",
                "true");
        html.add("path.line", "", "d", curve, "stroke-width", Integer.toString(width));
        html.add("path.grip", "", "d", curve).close();
    }
}
