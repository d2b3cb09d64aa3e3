package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Published releases of several artifacts. */
@Tag("field")
class BomsFieldTest {
    @Test
    void nettyByItsBomCanBeReadInAMinute(@TempDir Path folder) throws IOException {
        Path notes = folder.resolve("notes.md");
        Run run = Run.withAndWithoutCache(
                "diff",
                "io.netty:netty-bom:4.1.118.Final",
                "io.netty:netty-bom:4.2.1.Final",
                "--report",
                "markdown=" + notes);

        assertThat(run.status()).as(run.err()).isOne();
        assertThat(run.out().lines()).hasSizeLessThanOrEqualTo(70);
        assertThat(run.out())
                .containsSubsequence(
                        "In netty-transport:",
                        "AbstractNioChannel.eventLoop() now returns EventLoop instead of NioEventLoop",
                        "In netty-handler:",
                        "JdkNpnApplicationProtocolNegotiator was removed (deprecated before)",
                        "56 types moved from netty-codec to netty-codec-base",
                        "from netty-codec to netty-codec-xml, which clients of netty-codec must now add",
                        "6 binary breaks, 3 source-only breaks")
                .doesNotContain("Skipped", "XmlFrameDecoder was removed");
        assertThat(Files.size(notes)).isLessThan(65_536);
        assertThat(Files.readString(notes)).contains("### Deprecations", "NioEventLoopGroup is now deprecated");
    }

    @Test
    void nettyCodecAloneLosesOnlyWhatItsDependenciesLack() {
        Run run = Run.withAndWithoutCache(
                "diff", "io.netty:netty-codec:4.1.118.Final", "io.netty:netty-codec:4.2.1.Final");

        assertThat(run.status()).as(run.err()).isOne();
        assertThat(run.out()).contains("XmlFrameDecoder was removed", "1 binary break, 0 source-only breaks");
    }
}
