package app;

import io.vertx.core.Vertx;
import io.vertx.ext.web.Router;
import java.net.URL;

public class Main {
  public static void main(String[] a) throws Exception {
    Vertx vertx = Vertx.vertx();
    Router router = Router.router(vertx);
    router.get("/").handler(request -> request.end("finished"));
    int port = vertx.createHttpServer().requestHandler(router).listen(0, "127.0.0.1").await().actualPort();
    System.out.println(new String(new URL("http://127.0.0.1:" + port + "/").openStream().readAllBytes()));
    System.exit(0);
  }
}
