import io.restassured.RestAssured;

public class Main {
    public static void main(String[] args) {
        // Builds a request, and does not send it.
        RestAssured.given().header("Accept", "text/plain");
    }
}
