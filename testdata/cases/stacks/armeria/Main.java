package app;

import com.linecorp.armeria.client.WebClient;
import com.linecorp.armeria.common.HttpResponse;
import com.linecorp.armeria.server.Server;
import java.net.InetSocketAddress;

public class Main {
  public static void main(String[] args) {
    Server server = Server.builder()
        .http(new InetSocketAddress("127.0.0.1", 0))
        .service("/", (context, request) -> HttpResponse.of("hello"))
        .build();
    server.start().join();
    WebClient client = WebClient.of("http://127.0.0.1:" + server.activeLocalPort());
    System.out.println(client.blocking().get("/").contentUtf8());
    server.stop().join();
  }
}
