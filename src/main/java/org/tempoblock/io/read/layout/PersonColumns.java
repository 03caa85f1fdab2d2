package org.tempoblock.io.read.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Two columns that say the same thing of the first and of the second person, such as the classes in t i j Ci Cj. */
public record PersonColumns(String name, int ofSource, int ofTarget) {
    private static final int MOST_CANDIDATES = 24;

    public static List<PersonColumns> find(Table table, Layout layout) {
        Column source = table.column(layout.of(Role.SOURCE));
        Column target = table.column(layout.of(Role.TARGET));
        List<Column> free = new ArrayList<>(new Guess(layout, null, List.of())
                .free(table).stream().limit(MOST_CANDIDATES).toList());
        List<PersonColumns> found = new ArrayList<>();
        while (!free.isEmpty()) {
            Column first = free.remove(0);
            for (Column second : free) {
                boolean straight = describe(first, second, source, target);
                if ((straight || describe(second, first, source, target))
                        && first.kind() == second.kind()
                        && arePaired(first, second)) {
                    String name = name(first, second, found);
                    found.add(
                            straight
                                    ? new PersonColumns(name, first.index(), second.index())
                                    : new PersonColumns(name, second.index(), first.index()));
                    free.remove(second);
                    break;
                }
            }
        }
        return found;
    }

    /** Whether each person has one value, on whichever side they appear. A few exceptions are let pass. */
    static boolean describe(Column ofSource, Column ofTarget, Column source, Column target) {
        Map<String, String> values = new HashMap<>();
        int rows = source.cells().size();
        int exceptions = 0;
        for (int row = 0; row < rows && exceptions <= rows / 100; row++) {
            exceptions += differs(
                            values, source.cells().get(row), ofSource.cells().get(row))
                    + differs(values, target.cells().get(row), ofTarget.cells().get(row));
        }
        return exceptions <= rows / 100;
    }

    private static int differs(Map<String, String> values, String person, String value) {
        return person.isEmpty()
                        || value.isEmpty()
                        || values.computeIfAbsent(person, unused -> value).equals(value)
                ? 0
                : 1;
    }

    /** Unnamed columns must stand side by side; named ones must be named alike. */
    private static boolean arePaired(Column first, Column second) {
        if (first.name().isEmpty() && second.name().isEmpty()) {
            return second.index() == first.index() + 1;
        }
        return !shared(first, second).isEmpty()
                || (first.words().equals(List.of("ci")) && second.words().equals(List.of("cj")));
    }

    private static List<String> shared(Column first, Column second) {
        return first.words().stream().filter(second.words()::contains).toList();
    }

    private static String name(Column first, Column second, List<PersonColumns> earlier) {
        String shared = String.join(" ", shared(first, second));
        String name = shared.length() > 1 ? shared : "class";
        return earlier.stream().anyMatch(other -> other.name().equals(name)) ? name + " " + (earlier.size() + 1) : name;
    }
}
