package app;

import java.nio.file.*;

public class Main {
  public static void main(String[] a) throws Exception {
    Path d = Files.createDirectories(Path.of("m")).toAbsolutePath();
    Files.writeString(
        d.resolve("pom.xml"),
        "<project><modelVersion>4.0.0</modelVersion><groupId>x</groupId><artifactId>x</artifactId><version>1</version><packaging>pom</packaging></project>");
    Files.writeString(d.resolve("s.xml"), "<settings/>");
    System.setProperty("maven.multiModuleProjectDirectory", d.toString());
    if (new org.apache.maven.cli.MavenCli()
            .doMain(
                new String[] {
                  "-o", "-B", "-s", d + "/s.xml", "-Dmaven.repo.local=" + d + "/r", "validate"
                },
                d.toString(),
                System.out,
                System.err)
        == 0) System.out.println("finished");
    System.exit(0);
  }
}
