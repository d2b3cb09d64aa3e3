package dev.ifaceaudit.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ProgressTest {
    private final ByteArrayOutputStream screen = new ByteArrayOutputStream();

    @Test
    void aShortRunShowsNothing() {
        Progress progress = new Progress(screen, Duration.ofDays(1));
        progress.show("reading");
        progress.end();
        assertThat(written()).isEmpty();
    }

    @Test
    void onlyTheNoticesOfALongRunStayOnTheScreen() throws InterruptedException {
        Progress progress = new Progress(screen, Duration.ZERO);
        Terminal terminal = new Terminal(OutputStream.nullOutputStream(), screen, Map.of(), true, progress);
        progress.show("reading");
        awaitText("reading");
        terminal.notice("a.jar is absent");
        progress.show("checking\nodd.jar");
        awaitText("checking");
        progress.end();
        assertThat(withoutErasedText()).isEqualTo("iface-audit: a.jar is absent\n");
    }

    private void awaitText(String text) throws InterruptedException {
        while (!written().contains(text)) {
            Thread.sleep(10);
        }
    }

    private String withoutErasedText() {
        return written().replaceAll("[^\n]*\r\033\\[K", "");
    }

    private String written() {
        return screen.toString(StandardCharsets.UTF_8);
    }
}
