import java.io.File;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import org.apache.catalina.startup.Tomcat;

/** Deploys each war on a free port of the loopback address, asks it for /hello, and prints the status. */
public class Host {
    public static void main(String[] wars) throws Exception {
        Tomcat tomcat = new Tomcat();
        tomcat.setBaseDir(new File("base").getAbsolutePath());
        new File("base/webapps").mkdirs();
        tomcat.setAddDefaultWebXmlToWebapp(false);
        tomcat.setPort(0);
        tomcat.getConnector().setProperty("address", "127.0.0.1");
        tomcat.getHost();
        tomcat.start();
        for (int i = 0; i < wars.length; i++) {
            try {
                tomcat.addWebapp("/" + i, wars[i]);
            } catch (RuntimeException | LinkageError refused) {
                refused.printStackTrace();
            }
            URI page = URI.create("http://127.0.0.1:" + tomcat.getConnector().getLocalPort() + "/" + i + "/hello");
            HttpURLConnection request = (HttpURLConnection) page.toURL().openConnection(Proxy.NO_PROXY);
            request.setReadTimeout(300_000);
            System.out.println("\nanswer " + request.getResponseCode() + " " + wars[i]);
            request.disconnect();
        }
        System.exit(0);
    }
}
