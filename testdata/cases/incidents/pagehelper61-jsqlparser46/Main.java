import com.github.pagehelper.PageInterceptor;
import java.util.Properties;

public class Main {
    public static void main(String[] args) {
        Properties properties = new Properties();
        properties.setProperty("helperDialect", "mysql");
        new PageInterceptor().setProperties(properties);
    }
}
