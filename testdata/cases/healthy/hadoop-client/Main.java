package app;

import java.util.Map;
import org.apache.hadoop.util.JsonSerialization;

public class Main {
  public static void main(String[] a) throws Exception {
    String json = JsonSerialization.writer().writeValueAsString(Map.of("blocks", 3));
    System.out.println((Object) JsonSerialization.mapReader().readValue(json));
  }
}
