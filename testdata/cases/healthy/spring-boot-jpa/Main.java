package app;

import jakarta.persistence.*;
import org.springframework.boot.*;
import org.springframework.web.bind.annotation.*;

@org.springframework.boot.autoconfigure.SpringBootApplication
@RestController
public class Main {
  @Entity(name = "Item")
  public static class Item {
    @Id @GeneratedValue public Long id;
    @jakarta.validation.constraints.NotBlank public String name = "x";
  }

  @PersistenceContext EntityManager em;

  @org.springframework.transaction.annotation.Transactional
  @GetMapping("/")
  public Item get() {
    Item i = new Item();
    em.persist(i);
    return em.createQuery("from Item", Item.class).getSingleResult();
  }

  public static void main(String[] a) throws Exception {
    var c = SpringApplication.run(Main.class, "--server.port=0", "--server.address=127.0.0.1");
    System.out.println(
        new String(
            new java.net.URL(
                    "http://127.0.0.1:" + c.getEnvironment().getProperty("local.server.port") + "/")
                .openStream()
                .readAllBytes()));
    System.out.println("finished");
    System.exit(0);
  }
}
