package org.tempoblock.io.read.layout;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.tempoblock.data.InputException;
import org.tempoblock.io.read.options.Question;
import org.tempoblock.io.read.options.ReadOption;
import org.tempoblock.io.read.value.Cells;

/** Which column, counted from 0, has which role. */
public record Layout(Map<Role, Integer> columns) {
    public static final int ABSENT = -1;
    public static final Layout EMPTY = new Layout(Map.of());

    public Layout {
        columns = Collections.unmodifiableMap(new TreeMap<>(columns));
    }

    public int of(Role role) {
        return columns.getOrDefault(role, ABSENT);
    }

    public boolean has(Role role) {
        return of(role) != ABSENT;
    }

    public boolean isComplete() {
        return has(Role.TIME) && has(Role.SOURCE) && has(Role.TARGET);
    }

    public Optional<Role> roleOf(int column) {
        return columns.keySet().stream().filter(role -> of(role) == column).findFirst();
    }

    /** Gives a role to a column, which loses any other; or takes the role away, with {@link #ABSENT}. */
    public Layout with(Role role, int column) {
        Map<Role, Integer> changed = new TreeMap<>(columns);
        changed.values().removeIf(other -> other == column && column != ABSENT);
        changed.put(role, column);
        return new Layout(changed);
    }

    /** The value of {@code --columns} that states it. */
    public String spec() {
        return columns.keySet().stream()
                .filter(this::has)
                .map(role -> role.key() + "=" + (of(role) + 1))
                .collect(Collectors.joining(","));
    }

    /** Whether the role has a column or was declined. */
    boolean settles(Role role) {
        return columns.containsKey(role);
    }

    Layout orElse(Role role, int column) {
        return settles(role) ? this : with(role, column);
    }

    Question.Answer answer(String label) {
        return new Question.Answer(label, ReadOption.COLUMNS, spec());
    }

    /** Reads {@code time=1,source=caller,weight=none}. */
    static Layout parse(String spec, Table table) {
        Layout layout = EMPTY;
        for (String part : spec.split(",(?=\\s*[\\w-]+\\s*=)", -1)) {
            String[] sides = part.split("=", 2);
            String key = sides[0].strip();
            Role role = Arrays.stream(Role.values())
                    .filter(known -> sides.length == 2 && known.key().equalsIgnoreCase(key))
                    .findFirst()
                    .orElseThrow(
                            () -> new InputException(
                                    Cells.quoted(part) + " does not give a column its role. Write"
                                            + " --columns time=1,source=2,target=3, perhaps with end, weight, date, end-date or duration."));
            int column = sides[1].strip().equalsIgnoreCase("none") ? ABSENT : table.find(sides[1]);
            if (column != ABSENT && layout.roleOf(column).isPresent()) {
                throw new InputException(
                        "Column " + (column + 1) + " is given two roles. Give each its own (--columns).");
            }
            layout = layout.with(role, column);
        }
        return layout;
    }
}
