import java.io.ByteArrayInputStream;
import org.apache.poi.poifs.filesystem.FileMagic;

public class Main {
    public static void main(String[] args) throws Exception {
        // The first step of opening a workbook.
        byte[] header = {'P', 'K', 3, 4, 20, 0, 0, 0};
        System.out.println(FileMagic.valueOf(new ByteArrayInputStream(header)));
    }
}
