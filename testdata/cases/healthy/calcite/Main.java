package app;

import org.apache.calcite.runtime.SqlFunctions;

public class Main {
  public static void main(String[] a) {
    System.out.println(SqlFunctions.containsSubstr("the blue house", "Blue"));
  }
}
