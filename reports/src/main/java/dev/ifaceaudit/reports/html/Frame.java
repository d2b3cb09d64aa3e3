package dev.ifaceaudit.reports.html;

import dev.ifaceaudit.reports.wording.Resources;
import dev.ifaceaudit.reports.wording.Tool;
import dev.ifaceaudit.text.Sha256;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What surrounds every report: its styles and scripts, and a policy under which the browser runs those, loads nothing,
 * and lets no script write markup.
 *
 * @param assets the style sheets and scripts, beside this class, that the page needs beyond those of every page
 */
record Frame(String command, String title, List<String> assets) {
    private static final List<String> COMMON_ASSETS = List.of("colors.css", "page.css", "page.js");

    void write(Writer out, Consumer<Markup> content) throws IOException {
        Markup html = new Markup().verbatim("<!DOCTYPE html>\n").open("html", "lang", "en");
        writeHead(html);
        html.open("body").open("header.masthead");
        html.add("strong", Tool.NAME).text(" ").add("code", command);
        html.add("button.scripted", "Dark theme", "id", "theme", "type", "button", "aria-pressed", "false");
        html.end().open("main");
        content.accept(html);
        html.end().add("footer", Tool.NAME + " " + Tool.version()).end().end();
        out.write(html.toString());
    }

    private void writeHead(Markup html) {
        String style = joined(".css");
        String script = joined(".js");
        String policy = "default-src 'none'; style-src " + hashOf(style) + "; script-src " + hashOf(script)
                + "; base-uri 'none'; form-action 'none'; require-trusted-types-for 'script'";
        html.open("head").single("meta", "charset", "utf-8").newline();
        html.single("meta", "http-equiv", "Content-Security-Policy", "content", policy)
                .newline();
        html.single("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
        html.add("title", title + " · " + Tool.NAME + " " + command).newline();
        html.open("style").verbatim(style).end();
        html.open("script").verbatim(script).end().end();
    }

    private String joined(String extension) {
        return Stream.concat(COMMON_ASSETS.stream(), assets.stream())
                .filter(name -> name.endsWith(extension))
                .map(name -> Resources.read(Frame.class, name))
                .collect(Collectors.joining("\n", "\n", ""));
    }

    private static String hashOf(String source) {
        byte[] digest = Sha256.newDigest().digest(source.getBytes(StandardCharsets.UTF_8));
        return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    }
}
