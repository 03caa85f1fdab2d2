package org.tempoblock.ui.describing;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tempoblock.description.MixingUnit;
import org.tempoblock.figure.Figure;
import org.tempoblock.figure.draw.FigureStyle;
import org.tempoblock.figure.view.FigureData;
import org.tempoblock.message.InputException;
import org.tempoblock.text.TextTable;

/** The table is null when the words say what is missing. Below the least height, labels would have to be left out. */
record StudyAnswer(
        AskedOfData asked, String words, @Nullable TextTable table, List<MixingUnit> units, double leastHeight) {
    static final double LEAST_HEIGHT = 150;
    private static final double USUAL_WIDTH = 600;

    /** How far a figure may be squeezed below the height that suits it before the panel scrolls. */
    private static final double LEAST_SHARE = 0.8;

    static StudyAnswer of(AskedOfData asked) {
        try {
            return asked.question()
                    .missing(asked.data())
                    .map(words -> lacking(asked, words))
                    .orElseGet(() -> answering(asked));
        } catch (InputException staysDoNotSuit) {
            return lacking(asked, staysDoNotSuit.message().withLabels());
        }
    }

    private static StudyAnswer lacking(AskedOfData asked, String words) {
        return new StudyAnswer(asked, words, null, List.of(), 0);
    }

    private static StudyAnswer answering(AskedOfData asked) {
        FigureData data = asked.data();
        Figure figure = asked.question().figure;
        TextTable table = asked.question().table(data, asked.view());
        String next = figure == Figure.HOMOPHILY && !data.hasResult()
                ? " Find clusters to see whether this changes with the time."
                : "";
        return new StudyAnswer(
                asked,
                figure == null ? table.caption() : figure.summary(data, asked.view()) + next,
                table,
                Stream.of(MixingUnit.values())
                        .filter(unit -> unit.suiting(data.description()) == unit)
                        .toList(),
                Math.max(
                        LEAST_HEIGHT,
                        figure == null
                                ? 0
                                : LEAST_SHARE * figure.height(data, asked.view(), FigureStyle.LIGHT, USUAL_WIDTH)));
    }
}
