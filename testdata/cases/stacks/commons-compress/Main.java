package app;

import java.io.ByteArrayOutputStream;
import net.minidev.json.JSONValue;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

public class Main {
  public static void main(String[] args) throws Exception {
    try (var out = new CompressorStreamFactory().createCompressorOutputStream("gz", new ByteArrayOutputStream())) {
      out.write(JSONValue.toJSONString("hello").getBytes());
    }
  }
}
