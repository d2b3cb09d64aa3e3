import javax.xml.bind.JAXBContext;
import javax.xml.bind.annotation.XmlRootElement;

@XmlRootElement
public class Main {
    public static void main(String[] args) throws Exception {
        JAXBContext.newInstance(Main.class).createMarshaller().marshal(new Main(), System.out);
    }
}
