package dev.ifaceaudit.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShortlistTest {
    @ParameterizedTest
    @ValueSource(strings = {"p.q%d.Job", "p.q%d.*", "**.q%d.Job", "p.**q%d.*Job"})
    void whatAllItemsShareDoesNotLengthenTheList(String form) {
        Shortlist<Integer> shortlist = new Shortlist<>(
                IntStream.range(100, 1_000).boxed().toList(),
                i -> List.of(List.of("shared"), List.of(), List.of(form.formatted(i))));

        assertThat(shortlist.of(List.of("shared", "p.q123.Job"))).containsExactly(123);
    }

    @Test
    void anyPatternOfAConditionCountsAndItemsKeepTheirOrder() {
        List<List<String>> items = List.of(List.of("a.B", "*.Job"), List.of("x.*"), List.of("**"), List.of());

        assertThat(new Shortlist<List<String>>(items, List::of).of(List.of("p.Job")))
                .containsExactly(items.get(0), items.get(2), items.get(3));
    }
}
