package app;

import freemarker.template.Configuration;
import freemarker.template.Template;
import java.io.StringWriter;
import java.util.Map;

public class Main {
  public static void main(String[] args) throws Exception {
    new Template("hello", "Hello, ${name}", new Configuration(Configuration.VERSION_2_3_31))
        .process(Map.of("name", "world"), new StringWriter());
  }
}
