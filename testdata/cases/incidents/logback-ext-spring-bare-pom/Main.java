import ch.qos.logback.ext.spring.web.LogbackConfigListener;
import java.lang.reflect.Proxy;
import javax.servlet.ServletContext;
import javax.servlet.ServletContextEvent;

public class Main {
    public static void main(String[] args) {
        // What a servlet container does at its start, with a context that has no parameters.
        ServletContext context = (ServletContext) Proxy.newProxyInstance(
                Main.class.getClassLoader(),
                new Class<?>[] {ServletContext.class},
                (proxy, method, values) -> method.getName().equals("getRealPath") ? "." : null);
        new LogbackConfigListener().contextInitialized(new ServletContextEvent(context));
    }
}
