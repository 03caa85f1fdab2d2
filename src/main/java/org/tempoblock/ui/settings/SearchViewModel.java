package org.tempoblock.ui.settings;

import java.util.List;
import java.util.Optional;
import javafx.beans.Observable;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.tempoblock.data.InputException;
import org.tempoblock.data.Limits;
import org.tempoblock.data.Numbers;
import org.tempoblock.search.Init;
import org.tempoblock.search.SearchSettings;
import org.tempoblock.search.Strategy;
import org.tempoblock.ui.controls.Field;

/** How the search goes about its work. */
final class SearchViewModel {
    final ObjectProperty<Strategy> strategy = new SimpleObjectProperty<>(SearchSettings.DEFAULT.strategy());
    final ObjectProperty<Init> init = new SimpleObjectProperty<>(SearchSettings.DEFAULT.init());
    final Field<Optional<Integer>> restarts = upTo(SearchSettings.MOST_RESTARTS);
    final Field<Optional<Integer>> kmax = upTo(Limits.PEOPLE);
    final Field<Optional<Integer>> dmax = upTo(Limits.INTERVALS);
    final Field<Long> seed = new Field<>(SearchSettings.DEFAULT.seed(), SearchViewModel::seed, String::valueOf);

    List<Field<?>> fields() {
        return List.of(restarts, kmax, dmax, seed);
    }

    List<Observable> choices() {
        return List.of(strategy, init);
    }

    SearchSettings read() {
        return new SearchSettings(
                strategy.get(),
                init.get(),
                restarts.get().orElse(null),
                kmax.get().orElse(null),
                dmax.get().orElse(null),
                seed.get(),
                0);
    }

    void show(SearchSettings settings) {
        strategy.set(settings.strategy());
        init.set(settings.init());
        restarts.show(Optional.ofNullable(settings.restarts()));
        kmax.show(Optional.ofNullable(settings.kmax()));
        dmax.show(Optional.ofNullable(settings.dmax()));
        seed.show(settings.seed());
    }

    private static Field<Optional<Integer>> upTo(int most) {
        return Field.optional(
                typed -> {
                    double number = Numbers.isNumber(typed) ? Numbers.parse(typed) : Double.NaN;
                    if (number != Math.rint(number) || number < 1 || number > most) {
                        throw new InputException("Type a whole number from 1 to " + most + ", or leave it blank.");
                    }
                    return (int) number;
                },
                String::valueOf);
    }

    private static long seed(String typed) {
        try {
            return Long.parseLong(typed.strip());
        } catch (NumberFormatException e) {
            throw new InputException("The seed is a whole number, such as 1.", e);
        }
    }
}
