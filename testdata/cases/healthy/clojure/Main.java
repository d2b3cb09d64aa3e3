package app;

public class Main {
  public static void main(String[] a) {
    System.out.println(
        clojure.java.api.Clojure.var("clojure.core", "load-string")
            .invoke(
                "(defn f [x] (* x x)) (let [p (promise)] (deliver p (reduce + (map f (range 9))))"
                    + " @p)"));
    System.out.println("finished");
    System.exit(0);
  }
}
