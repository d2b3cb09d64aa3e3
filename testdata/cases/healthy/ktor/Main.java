package app;

public class Main {
  public static void main(String[] a) throws Exception {
    int p;
    try (var s = new java.net.ServerSocket(0, 1, java.net.InetAddress.getLoopbackAddress())) {
      p = s.getLocalPort();
    }
    io.ktor.server.netty.EngineMain.INSTANCE
        .createServer(new String[] {"-host=127.0.0.1", "-port=" + p})
        .start(false);
    var u =
        (java.net.HttpURLConnection)
            new java.net.URL("http://127.0.0.1:" + p + "/").openConnection();
    u.setReadTimeout(15000);
    if (u.getResponseCode() == 404) System.out.println("finished");
    Runtime.getRuntime().halt(0);
  }
}
