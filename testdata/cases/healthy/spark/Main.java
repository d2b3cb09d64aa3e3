package app;

import org.apache.spark.sql.*;

public class Main {
  public static void main(String[] a) throws Exception {
    SparkSession s =
        SparkSession.builder()
            .master("local[1]")
            .config("spark.ui.enabled", "false")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.sql.shuffle.partitions", "1")
            .getOrCreate();
    s.range(10).write().mode("overwrite").parquet("p");
    System.out.println(s.read().parquet("p").groupBy("id").count().toJSON().collectAsList());
    s.stop();
    System.out.println("finished");
    System.exit(0);
  }
}
