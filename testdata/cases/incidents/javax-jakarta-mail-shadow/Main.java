import java.util.Properties;
import javax.mail.Session;
import javax.mail.internet.MimeMessage;

public class Main {
    public static void main(String[] args) throws Exception {
        System.out.println(new MimeMessage(Session.getInstance(new Properties())).getContentType());
    }
}
