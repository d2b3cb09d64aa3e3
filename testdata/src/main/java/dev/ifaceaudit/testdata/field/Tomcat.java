package dev.ifaceaudit.testdata.field;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A real Tomcat as the judge of wars, in a JVM of its own. */
public enum Tomcat {
    NINE("9.0.83"),
    TEN("10.1.42");

    private static final Pattern ANSWER = Pattern.compile("(?m)^answer (\\d+) (.+)$");

    private final String version;

    Tomcat(String version) {
        this.version = version;
    }

    /** The HTTP status with which each war answered {@code /hello}, and all that Tomcat wrote meanwhile. */
    public record Answers(Map<Path, Integer> statuses, String log) {}

    public String coordinates() {
        return "org.apache.tomcat.embed:tomcat-embed-core:" + version;
    }

    public List<Path> jars() {
        return Maven.jars(List.of(coordinates(), "org.apache.tomcat:tomcat-annotations-api:" + version));
    }

    /** Deploys the wars, with further jars in Tomcat's own loader. */
    public Answers serve(List<Path> wars, List<Path> shared, Path folder) {
        List<Path> classPath = new ArrayList<>(jars());
        classPath.addAll(shared);
        Path host = Programs.compile(Cases.folderOf("tomcat").resolve("Host.java"), classPath, folder.resolve("host"));
        Finished run = Programs.run(
                "Host",
                host,
                classPath,
                List.of(),
                folder,
                wars.stream().map(Path::toString).toArray(String[]::new));
        Map<Path, Integer> statuses = new HashMap<>();
        ANSWER.matcher(run.output())
                .results()
                .forEach(answer -> statuses.put(Path.of(answer.group(2)), Integer.valueOf(answer.group(1))));
        if (run.status() != 0 || statuses.size() != wars.size()) {
            throw new IllegalStateException("Tomcat " + version + " did not answer for each war:\n" + run.output());
        }
        return new Answers(statuses, run.output());
    }
}
