package dev.ifaceaudit.testdata.field;

import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A small application that Quarkus's or Jib's own plugin packages. Neither asks any server but Maven's repository. */
public record Shop(Path folder) {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final Pattern LISTENING = Pattern.compile("Listening on: http://127\\.0\\.0\\.1:(\\d+)\\s");
    private static final int PATIENCE_MILLIS = 300_000;
    private static final int POLL_MILLIS = 100;

    /** Copies a project of the cases' {@code layouts}. */
    public static Shop of(String project, Path folder) {
        new Service(Cases.folderOf("layouts").resolve(project)).copyTo(folder);
        return new Shop(folder);
    }

    /** Builds it, and returns the folder of the build's results. */
    public Path quarkus(String... options) {
        maven(options, "package", "-Dmaven.test.skip", "-Dquarkus.analytics.disabled=true");
        return folder.resolve("target");
    }

    /** Builds the image, and returns a copy of its {@code /app}. */
    public Path jib(String... options) throws IOException {
        maven(options, "package", "jib:buildTar", "-Djib.disableUpdateChecks=true", "-Djib.useOnlyProjectCache=true");
        Path root = Files.createTempDirectory(folder, "root");
        Path layers = Files.createTempDirectory(folder, "layers");
        untar(image(), layers);
        try (Stream<Path> files = Files.list(layers)) {
            files.filter(file -> file.toString().endsWith(".tar.gz")).forEach(layer -> untar(layer, root));
        }
        return root.resolve("app");
    }

    public Path image() {
        return folder.resolve("target/jib-image.tar");
    }

    /** Does what the image's entry point does, in a copy of its {@code /app}. */
    public Finished runJib(Path app) throws IOException {
        String classPath = Files.readString(app.resolve("jib-classpath-file")).replace("/app/", app + "/");
        return Finished.run(
                List.of(JAVA, "-cp", classPath, Files.readString(app.resolve("jib-main-class-file"))), folder);
    }

    /** Starts a Quarkus jar on loopback, and asks it once. Returns all that it printed, and then its answer. */
    public String serve(Path jar) throws IOException, InterruptedException {
        Path log = Files.createTempFile(folder, "server", ".log");
        Process server = new ProcessBuilder(JAVA, "-XX:TieredStopAtLevel=1", "-jar", jar.toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            for (int waited = 0; waited < PATIENCE_MILLIS; waited += POLL_MILLIS) {
                if (server.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                    return textOf(log);
                }
                Matcher listening = LISTENING.matcher(textOf(log));
                if (listening.find()) {
                    String answer = items(listening.group(1));
                    return textOf(log) + answer;
                }
            }
            throw new IllegalStateException(jar + " neither started nor ended:\n" + textOf(log));
        } finally {
            server.destroyForcibly().waitFor();
        }
    }

    private static String items(String port) {
        try {
            URLConnection connection =
                    URI.create("http://127.0.0.1:" + port + "/items").toURL().openConnection(Proxy.NO_PROXY);
            connection.setReadTimeout(PATIENCE_MILLIS);
            try (InputStream in = connection.getInputStream()) {
                return new String(in.readAllBytes(), StandardCharsets.UTF_8);
            }
        } catch (IOException e) {
            return e.toString();
        }
    }

    private static String textOf(Path log) throws IOException {
        return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    }

    private void maven(String[] options, String... goals) {
        List<String> words = new ArrayList<>(List.of(goals));
        words.addAll(List.of(options));
        Maven.runIn(folder, words.toArray(String[]::new));
    }

    private void untar(Path tar, Path target) {
        Finished run = Finished.run(List.of("tar", "-xf", tar.toString(), "-C", target.toString()), folder);
        if (run.status() != 0) {
            throw new IllegalStateException("cannot unpack " + tar + ":\n" + run.output());
        }
    }
}
