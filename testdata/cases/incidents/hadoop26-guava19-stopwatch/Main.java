import java.nio.file.Files;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.mapreduce.Job;
import org.apache.hadoop.mapreduce.lib.input.TextInputFormat;

public class Main {
    public static void main(String[] args) throws Exception {
        Job job = Job.getInstance();
        TextInputFormat.addInputPath(job, new Path(Files.createDirectories(java.nio.file.Path.of("input")).toUri()));
        System.out.println(new TextInputFormat().getSplits(job));
    }
}
