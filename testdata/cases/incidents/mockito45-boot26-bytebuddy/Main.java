import org.mockito.Mockito;

public class Main {
    public static void main(String[] args) {
        Mockito.mock(Runnable.class).run();
    }
}
