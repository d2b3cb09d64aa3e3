package dev.ifaceaudit.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChannelTest {
    @Test
    void carriesAValueThroughNoiseBetweenAnyTwoWrites() throws IOException {
        ArrayList<Object> value = new ArrayList<>(List.of("é".repeat(2_000), List.of(Path.of("a", "b.jar"))));
        ByteArrayOutputStream pipe = new ByteArrayOutputStream() {
            @Override
            public void write(byte[] bytes) throws IOException {
                assertThat(bytes.length).isLessThanOrEqualTo(512);
                super.write("a line\nhalf a line".getBytes(UTF_8));
                super.write(bytes);
            }
        };
        new Channel(InputStream.nullInputStream(), pipe, line -> {}).send(value);

        List<String> noise = new ArrayList<>();
        Channel other =
                new Channel(new ByteArrayInputStream(pipe.toByteArray()), OutputStream.nullOutputStream(), noise::add);
        assertThat(other.receive()).isEqualTo(value);
        assertThat(other.receive()).isNull();
        assertThat(noise).containsOnly("a line", "half a line");
    }
}
