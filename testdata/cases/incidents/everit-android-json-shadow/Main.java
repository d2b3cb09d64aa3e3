import org.everit.json.schema.loader.SchemaLoader;
import org.json.JSONObject;

public class Main {
    public static void main(String[] args) throws Exception {
        SchemaLoader.load(new JSONObject().put("type", "object")).validate(new JSONObject());
    }
}
