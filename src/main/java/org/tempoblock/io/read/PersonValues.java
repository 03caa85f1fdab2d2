package org.tempoblock.io.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tempoblock.io.read.layout.PersonColumns;
import org.tempoblock.io.read.source.Row;
import org.tempoblock.io.read.value.Cells;

/** Takes people's attributes from the extra columns of their contacts. */
final class PersonValues {
    private final List<PersonColumns> pairs;
    private final List<Map<String, String>> values;
    private final Map<String, String> warnings = new LinkedHashMap<>();

    /** Adds what it finds to the given map of attribute → id → value. */
    PersonValues(List<PersonColumns> pairs, Map<String, Map<String, String>> attributes) {
        this.pairs = pairs;
        values = pairs.stream()
                .map(pair -> attributes.computeIfAbsent(pair.name(), unused -> new LinkedHashMap<>()))
                .toList();
    }

    void see(Row row, String source, String target) {
        for (int at = 0; at < pairs.size(); at++) {
            note(at, source, row.get(pairs.get(at).ofSource()));
            note(at, target, row.get(pairs.get(at).ofTarget()));
        }
    }

    List<String> warnings() {
        return List.copyOf(warnings.values());
    }

    private void note(int pair, String person, String value) {
        String earlier = value.isEmpty() ? null : values.get(pair).putIfAbsent(person, value);
        if (earlier != null && !earlier.equals(value)) {
            warnings.computeIfAbsent(
                    pairs.get(pair).name(),
                    name -> "Some people have more than one " + name + ", such as " + Cells.quoted(person) + " ("
                            + Cells.some(List.of(earlier, value)) + "). The first is kept.");
        }
    }
}
