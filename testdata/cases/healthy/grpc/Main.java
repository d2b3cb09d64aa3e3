package app;

import com.google.protobuf.StringValue;
import io.grpc.*;
import io.grpc.netty.*;
import io.grpc.stub.*;

public class Main {
  public static void main(String[] a) throws Exception {
    var m = io.grpc.protobuf.ProtoUtils.marshaller(StringValue.getDefaultInstance());
    var md =
        MethodDescriptor.newBuilder(m, m)
            .setType(MethodDescriptor.MethodType.UNARY)
            .setFullMethodName("s/m")
            .build();
    Server s =
        NettyServerBuilder.forAddress(new java.net.InetSocketAddress("127.0.0.1", 0))
            .addService(
                ServerServiceDefinition.builder("s")
                    .addMethod(
                        md,
                        ServerCalls.asyncUnaryCall(
                            (q, o) -> {
                              o.onNext(q);
                              o.onCompleted();
                            }))
                    .build())
            .build()
            .start();
    System.out.println(
        ClientCalls.blockingUnaryCall(
            NettyChannelBuilder.forAddress(new java.net.InetSocketAddress("127.0.0.1", s.getPort()))
                .usePlaintext()
                .build(),
            md,
            CallOptions.DEFAULT.withDeadlineAfter(15, java.util.concurrent.TimeUnit.SECONDS),
            StringValue.of("x")));
    System.out.println("finished");
    System.exit(0);
  }
}
