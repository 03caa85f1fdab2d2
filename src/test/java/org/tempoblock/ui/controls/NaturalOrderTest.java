package org.tempoblock.ui.controls;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class NaturalOrderTest {
    @Test
    void numbersInsideLabelsSortByValueAndCaseIsIgnored() {
        List<String> sorted = List.of("", "7", "12", "12b", "a", "G2", "g3", "G10", "G10 (2)", "G10 (11)", "Z");
        for (int left = 0; left < sorted.size(); left++) {
            for (int right = 0; right < sorted.size(); right++) {
                assertThat(Integer.signum(NaturalOrder.compare(sorted.get(left), sorted.get(right))))
                        .as(sorted.get(left) + " against " + sorted.get(right))
                        .isEqualTo(Integer.compare(left, right));
            }
        }
    }
}
