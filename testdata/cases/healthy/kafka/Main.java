package app;

import java.nio.file.*;

public class Main {
  static int port() throws Exception {
    try (var s = new java.net.ServerSocket(0, 1, java.net.InetAddress.getLoopbackAddress())) {
      return s.getLocalPort();
    }
  }

  public static void main(String[] a) throws Exception {
    Path d = Files.createTempDirectory(Path.of("."), "k");
    int b = port(), c = port();
    Files.writeString(
        d.resolve("meta.properties"), "version=1\nnode.id=1\ncluster.id=MkU3OEVBNTcwNTJENDM2Qg\n");
    var p = new java.util.Properties();
    p.load(
        new java.io.StringReader(
            "process.roles=broker,controller\nnode.id=1\ncontroller.quorum.voters=1@127.0.0.1:"
                + c
                + "\nlisteners=PLAINTEXT://127.0.0.1:"
                + b
                + ",CONTROLLER://127.0.0.1:"
                + c
                + "\ncontroller.listener.names=CONTROLLER\nlog.dirs="
                + d));
    new kafka.server.KafkaRaftServer(
            kafka.server.KafkaConfig.fromProps(p), org.apache.kafka.common.utils.Time.SYSTEM)
        .startup();
    var s = new org.apache.kafka.common.serialization.StringSerializer();
    System.out.println(
        new org.apache.kafka.clients.producer.KafkaProducer<String, String>(
                java.util.Map.<String, Object>of("bootstrap.servers", "127.0.0.1:" + b), s, s)
            .send(new org.apache.kafka.clients.producer.ProducerRecord<>("t", "v"))
            .get());
    System.out.println("finished");
    Runtime.getRuntime().halt(0);
  }
}
