package org.tempoblock.input.value;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The words that turn up in dates. */
final class DateWords {
    private static final Set<String> FILLERS =
            Set.of("t", "at", "of", "st", "nd", "rd", "th", "um", "uhr", "a", "de", "er", "h", "年", "月", "日");
    private static final Map<String, Integer> ZONE_HOURS = Stream.of(
                    "z=0 utc=0 gmt=0 wet=0 west=1 bst=1 cet=1 cest=2 eet=2 eest=3 jst=9 aest=10 aedt=11",
                    "est=-5 edt=-4 cst=-6 cdt=-5 mst=-7 mdt=-6 pst=-8 pdt=-7")
            .flatMap(line -> Arrays.stream(line.split(" ", -1)))
            .map(entry -> entry.split("=", -1))
            .collect(Collectors.toUnmodifiableMap(entry -> entry[0], entry -> Integer.valueOf(entry[1])));
    private static final Map<String, Integer> ENGLISH = english();

    /** Loaded only for a word that English does not explain. */
    private static final class ForeignNames {
        static final Map<String, Integer> NAMES = names("de", "fr", "es", "it", "pt", "nl", "tr");
    }

    private DateWords() {}

    static boolean isFiller(String word) {
        return FILLERS.contains(word);
    }

    static @Nullable Integer zoneHours(String word) {
        return ZONE_HOURS.get(word);
    }

    /** A month's number, 0 for a day of the week, and null for any other word. */
    static @Nullable Integer month(String word, boolean anyLanguage) {
        Integer english = ENGLISH.get(word);
        return english != null || !anyLanguage || word.length() < 2 ? english : ForeignNames.NAMES.get(word);
    }

    static String fold(String word) {
        return word.chars().allMatch(c -> c < 128)
                ? word.toLowerCase(Locale.ROOT)
                : String.join("", CellText.words(word));
    }

    /** Java's names of the constants serve, so that no language's data need be loaded for most files. */
    private static Map<String, Integer> english() {
        Map<String, Integer> names = new HashMap<>(Map.of("sept", 9, "mrz", 3));
        BiConsumer<Enum<?>, Integer> add = (constant, number) -> {
            names.put(fold(constant.name()), number);
            names.put(fold(constant.name().substring(0, 3)), number);
        };
        Stream.of(DayOfWeek.values()).forEach(day -> add.accept(day, 0));
        Stream.of(Month.values()).forEach(month -> add.accept(month, month.getValue()));
        return Map.copyOf(names);
    }

    private static Map<String, Integer> names(String... languages) {
        Map<String, Integer> names = new HashMap<>();
        for (String language : languages) {
            Locale locale = Locale.forLanguageTag(language);
            for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
                for (DayOfWeek day : DayOfWeek.values()) {
                    names.putIfAbsent(fold(day.getDisplayName(style, locale).replace(".", "")), 0);
                }
                for (Month month : Month.values()) {
                    names.put(fold(month.getDisplayName(style, locale).replace(".", "")), month.getValue());
                }
            }
        }
        return Map.copyOf(names);
    }
}
