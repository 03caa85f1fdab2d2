package org.tempoblock.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "-0.0, 0",
        "-7, -7",
        "0.25, 0.25",
        "0.00012, 0.00012",
        "1e7, 10000000",
        "3e9, 3000000000",
        "-12345678.5, -12345678.5"
    })
    void aPlainNumberHasNoExponentAndNoSpareZero(double value, String text) {
        assertThat(Numbers.plain(value)).isEqualTo(text);
    }

    @Property(tries = 500, seed = "1")
    void aPlainNumberReadsBackAsItself(@ForAll long seed) {
        Random random = new Random(seed);
        double value = random.nextGaussian() * Math.pow(10, random.nextInt(-12, 20));
        for (double number : new double[] {value, Math.rint(value)}) {
            assertThat(Numbers.plain(number)).matches("-?\\d+(\\.\\d*[1-9])?");
            assertThat(Double.parseDouble(Numbers.plain(number))).isEqualTo(number + 0.0);
        }
    }
}
