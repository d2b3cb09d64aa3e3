package dev.ifaceaudit.reach;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class StepsTest {
    @Test
    void chainsThatStartAlikeShareTheirWordsWhicheverIsAskedFirst() {
        CallChain start = new CallChain(CallChain.entry("main"), null, "open");
        List<String> reading = new CallChain(start, null, "read").steps();

        assertThat(reading).containsExactly("main", "open", "read");
        assertThat(new CallChain(start, null, "write").steps()).containsExactly("main", "open", "write");
        assertThat(start.steps()).isSameAs(start.steps()).isEqualTo(reading.subList(0, 2));
    }
}
