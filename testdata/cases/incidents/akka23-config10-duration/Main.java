import akka.actor.ActorSystem;

public class Main {
    public static void main(String[] args) {
        ActorSystem.create("jobs").shutdown();
    }
}
