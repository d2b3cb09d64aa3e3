package dev.ifaceaudit.scan;

import dev.ifaceaudit.bytecode.ClassFile;
import dev.ifaceaudit.bytecode.parse.Depth;
import dev.ifaceaudit.findings.Fingerprints;
import dev.ifaceaudit.input.Archives;
import dev.ifaceaudit.input.Jdk;
import dev.ifaceaudit.model.ClassInfo;
import dev.ifaceaudit.model.MemberKey;
import java.util.Map;

/** Work whose results are dropped. It makes the JVM load and link what every scan needs, on a core that would be idle. */
public final class WarmUp {
    private WarmUp() {}

    /** Reading the request and opening the first archive keep only one core busy. */
    public static void start() {
        Thread thread = new Thread("warm-up") {
            @Override
            public void run() {
                try {
                    WarmUp.run();
                } catch (RuntimeException | Error e) {
                    // If it matters, the run meets the same failure, and reports it.
                }
            }
        };
        thread.setDaemon(true);
        thread.start();
    }

    public static void run() {
        try (Archives archives = new Archives();
                Jdk jdk = Jdk.open(null, archives)) {
            ClassFile sample = ClassFile.read(jdk.entry(ClassInfo.OBJECT));
            sample.parse(Depth.CODE);
            // If ASM's trees were loaded later, the JVM would throw away its compiled reader.
            sample.codeOf(MemberKey.of("toString", "()Ljava/lang/String;")).selfUses(Map.of());
        }
        new Fingerprints().next("");
    }
}
