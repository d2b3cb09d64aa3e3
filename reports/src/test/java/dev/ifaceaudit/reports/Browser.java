package dev.ifaceaudit.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Headless Chromium, worked through ChromeDriver's WebDriver protocol, so that clicks and keys are real ones. */
final class Browser implements AutoCloseable {
    static final String TAB = "\uE004";
    static final String ENTER = "\uE007";

    private static final Pattern STARTED = Pattern.compile("started successfully on port (\\d+)");
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final List<String> FLAGS = List.of(
            "--headless",
            "--disable-gpu",
            "--disable-dev-shm-usage",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync");

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Path folder;
    private final Process driver;
    private final String session;

    /** Keeps its profile and the pages in the folder. */
    Browser(Path folder) throws IOException {
        this.folder = folder;
        List<String> flags = new ArrayList<>(FLAGS);
        flags.add("--user-data-dir=" + folder.resolve("profile"));
        if (System.getProperty("user.name").equals("root")) {
            // Chromium refuses to start its sandbox as root.
            flags.add("--no-sandbox");
        }
        Map<String, Object> wanted = Map.of(
                "goog:chromeOptions", Map.of("binary", onPath("chromium"), "args", flags),
                "goog:loggingPrefs", Map.of("browser", "ALL"));
        driver = new ProcessBuilder(onPath("chromedriver"), "--port=0")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            String sessions = "http://127.0.0.1:" + portOf(driver) + "/session";
            JsonNode created = send("POST", sessions, Map.of("capabilities", Map.of("alwaysMatch", wanted)));
            session = sessions + "/" + created.required("sessionId").asText();
        } catch (IOException | RuntimeException e) {
            driver.destroy();
            throw e;
        }
    }

    /** Back to a desktop's width, the light theme, and scripts that run. */
    void reset() {
        setWidth(1280);
        preferScheme("light");
        allowScripts(true);
    }

    void setWidth(int pixels) {
        emulate(
                "setDeviceMetricsOverride",
                Map.of("width", pixels, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    }

    void preferScheme(String scheme) {
        emulate(
                "setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    }

    void allowScripts(boolean allowed) {
        emulate("setScriptExecutionDisabled", Map.of("value", !allowed));
    }

    void open(String html) {
        try {
            Path page = Files.writeString(Files.createTempFile(folder, "report", ".html"), html);
            post("/url", Map.of("url", page.toUri().toString()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void click(String selector) {
        JsonNode element = post("/element", Map.of("using", "css selector", "value", selector));
        post("/element/" + element.elements().next().asText() + "/click", Map.of());
    }

    /** Sends the keys to whatever has the focus. */
    void press(String keys) {
        List<Map<String, String>> strokes = keys.codePoints()
                .mapToObj(Character::toString)
                .flatMap(key -> Stream.of("keyDown", "keyUp").map(type -> Map.of("type", type, "value", key)))
                .toList();
        post("/actions", Map.of("actions", List.of(Map.of("type", "key", "id", "keyboard", "actions", strokes))));
    }

    JsonNode evaluate(String expression, String... arguments) {
        return post("/execute/sync", Map.of("script", "return " + expression, "args", arguments));
    }

    /** The text of each matching element that a reader can see or scroll to. */
    List<String> visible(String selector) {
        String script = "[...document.querySelectorAll(arguments[0])].filter(it => it.checkVisibility())"
                + ".map(it => it.textContent.trim())";
        return evaluate(script, selector).valueStream().map(JsonNode::asText).toList();
    }

    /** What the console has said since the last call: errors of scripts, and what the page's policy refused. */
    List<String> complaints() {
        return post("/se/log", Map.of("type", "browser")).findValuesAsText("message");
    }

    @Override
    public void close() {
        try {
            send("DELETE", session, Map.of());
        } finally {
            driver.destroy();
        }
    }

    private void emulate(String command, Map<String, ?> parameters) {
        post("/goog/cdp/execute", Map.of("cmd", "Emulation." + command, "params", parameters));
    }

    private JsonNode post(String path, Map<String, ?> body) {
        return send("POST", session + path, body);
    }

    private JsonNode send(String method, String address, Map<String, ?> body) {
        try {
            HttpRequest request = HttpRequest.newBuilder(URI.create(address))
                    .timeout(Duration.ofMinutes(2))
                    .method(method, HttpRequest.BodyPublishers.ofString(JSON.writeValueAsString(body)))
                    .build();
            HttpResponse<String> response = http.send(request, HttpResponse.BodyHandlers.ofString());
            JsonNode value = JSON.readTree(response.body()).required("value");
            if (response.statusCode() != 200) {
                throw new IllegalStateException(
                        body + ": " + value.path("message").asText());
            }
            return value;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private static String portOf(Process driver) throws IOException {
        BufferedReader output = driver.inputReader(UTF_8);
        for (String line = output.readLine(); line != null; line = output.readLine()) {
            Matcher started = STARTED.matcher(line);
            if (started.find()) {
                return started.group(1);
            }
        }
        throw new IOException("chromedriver ended without naming its port");
    }

    private static String onPath(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(directory -> Path.of(directory, program))
                .filter(Files::isExecutable)
                .map(Path::toString)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("-Pbrowser needs " + program + " on the PATH"));
    }
}
