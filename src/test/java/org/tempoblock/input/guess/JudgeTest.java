package org.tempoblock.input.guess;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tempoblock.input.columns.ColumnLayout;
import org.tempoblock.input.columns.ProfiledTable;
import org.tempoblock.input.rows.Row;
import org.tempoblock.input.rows.RowStream;
import org.tempoblock.input.source.TableSource;
import org.tempoblock.message.Message;
import org.tempoblock.settings.reading.ColumnRole;
import org.tempoblock.settings.reading.ReadOptions;

class JudgeTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,from,to,cc",
                "a,b,c,d",
                "day,tag,site,antenna",
                "Date,Focal,Actor,Recipient",
                "t1,t2,m1,m2",
                "x,y,n,weight",
                ""
            })
    void theOrderOfTheCandidatesHasNoEffect(String header) throws IOException {
        Random random = new Random(header.length());
        for (int round = 0; round < 10; round++) {
            // Few values make many ties, and ties are where an order could show.
            int values = 2 + round;
            String prefix = round % 2 == 0 ? "" : "p";
            Stream<Row> body = IntStream.range(0, 30)
                    .mapToObj(row -> new Row(
                            row + 2,
                            String.valueOf(row / 3),
                            prefix + random.nextInt(values),
                            prefix + random.nextInt(values),
                            prefix + random.nextInt(values)));
            Stream<Row> head = header.isEmpty() ? Stream.empty() : Stream.of(new Row(1, header.split(",", -1)));
            ProfiledTable table = ProfiledTable.of(
                    new TableSource(0, Path.of("t"), "t", false, RowStream.of(Stream.concat(head, body))),
                    ReadOptions.AUTO,
                    false);
            List<Candidate> candidates = new ArrayList<>(
                    LayoutGuess.candidates(new Clues(table, ColumnLayout.EMPTY, ReadOptions.AUTO, List.of("t"))));
            assertThat(candidates).hasSizeGreaterThan(5);
            Judge.Ruling first = Judge.decide(candidates);
            for (int shuffle = 0; shuffle < 5; shuffle++) {
                Collections.shuffle(candidates, random);
                assertThat(Judge.decide(candidates)).isEqualTo(first);
            }
        }
    }

    @Test
    void onlyAClearLeadWithoutADoubtIsTaken() {
        Candidate best = reading(0, 9);
        assertThat(Judge.decide(List.of(reading(1, 8), best)).isClear()).isTrue();
        assertThat(Judge.decide(List.of(reading(1, 8.5), best, reading(2, 2))))
                .isEqualTo(new Judge.Ruling(best, false, List.of(best, reading(1, 8.5))));
        assertThat(Judge.decide(List.of(best.askIf(true, 0, "Is it?"))).isClear())
                .isFalse();
        assertThat(Judge.decide(List.of(best, Candidate.refusing(20, Message.of("No."))))
                        .remaining())
                .isEmpty();
    }

    private static Candidate reading(int time, double points) {
        return Candidate.of(ColumnLayout.EMPTY.with(ColumnRole.TIME, time), "").weigh(points, "");
    }
}
