import com.keepersecurity.secretsManager.core.KeeperRecordData;
import kotlinx.serialization.json.Json;

public class Main {
    public static void main(String[] args) {
        // The step that decodes a fetched record, without the request.
        String record = "{\"title\":\"mail\",\"type\":\"login\",\"fields\":[{\"type\":\"login\",\"value\":[\"me\"]}]}";
        System.out.println(Json.Default.decodeFromString(KeeperRecordData.Companion.serializer(), record).getTitle());
    }
}
