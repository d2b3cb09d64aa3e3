import javax.ws.rs.core.UriBuilder;

public class Main {
    public static void main(String[] args) {
        System.out.println(UriBuilder.fromUri("/eureka").path("apps").build());
    }
}
