package org.tempoblock.input.guess;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tempoblock.input.columns.ColumnProfile;
import org.tempoblock.input.value.CellKind;
import org.tempoblock.input.value.ListSplitter;
import org.tempoblock.input.value.Vocabulary;

/** Finds the columns whose cells list several people. */
final class ListColumns {

    private static final int CELLS = 500;
    private static final int LONGEST_NAME_IN_WORDS = 4;

    private static final Pattern NUMBERS_IN_A_ROW = Pattern.compile("\\d++([,; ]++\\d++){2,}");

    private ListColumns() {}

    /** The people that the first cells of a column name, each as often as they are named. */
    static List<String> items(ColumnProfile column) {
        List<String> cells = column.distinct().stream().limit(CELLS).toList();
        ListSplitter splitter = ListSplitter.of(ListSplitter.AUTO, cells, List.of());
        return cells.stream()
                .flatMap(cell -> splitter.split(cell).stream())
                .map(item -> item.replaceFirst("^@", ""))
                .toList();
    }

    /**
     * Whether a column holds lists: its cells have different numbers of short items, and the same items come again in other company and in other positions, as the words of names and sentences do not.
     */
    static boolean holdsLists(ColumnProfile column) {
        // Lists of numbers can pass for numbers with a decimal comma or with grouped thousands.
        if (column.kind() != CellKind.TEXT
                && (column.kind() != CellKind.NUMBER
                        || column.distinct().stream().noneMatch(NUMBERS_IN_A_ROW.asMatchPredicate()))) {
            return false;
        }
        List<String> cells = column.distinct().stream().limit(CELLS).toList();
        if (2 * cells.stream().filter(ListSplitter::isWrapped).count() > cells.size()) {
            return true;
        }
        ListSplitter splitter = ListSplitter.of(ListSplitter.AUTO, cells, List.of());
        List<List<String>> lists = cells.stream()
                .map(splitter::split)
                .filter(list -> !list.isEmpty())
                .toList();
        Set<String> first = lists.stream().map(list -> list.get(0)).collect(Collectors.toSet());
        Set<String> later =
                lists.stream().flatMap(list -> list.stream().skip(1)).collect(Collectors.toSet());
        return later.stream().allMatch(item -> item.split(" ", -1).length <= LONGEST_NAME_IN_WORDS)
                && first.stream().filter(later::contains).count() >= Math.max(2, 0.3 * first.size());
    }

    /** Whether a column counts the people in each list, and so is not one more person. */
    static boolean isLengthOf(ColumnProfile column, ColumnProfile lists) {
        ListSplitter splitter = ListSplitter.of(ListSplitter.AUTO, lists.distinct(), List.of());
        int rows = Math.min(CELLS, column.cells().size());
        return column.isWhole()
                && (column.says("size")
                        || column.says(Vocabulary.COUNTED)
                        || 2
                                        * IntStream.range(0, rows)
                                                .filter(row -> column.value(row)
                                                        == splitter.split(lists.cells()
                                                                        .get(row))
                                                                .size())
                                                .count()
                                > rows);
    }

    /** A cell of the partners' column that lists several people, each of whom is also named alone or is an address. */
    static Optional<String> listAmong(ColumnProfile partners, ColumnProfile senders) {
        Predicate<String> isPerson =
                id -> senders.distinct().contains(id) || partners.distinct().contains(id) || id.matches("\\S*@\\S+");
        List<String> suspects = partners.distinct().stream()
                .filter(cell ->
                        !senders.distinct().contains(cell) && !cell.chars().allMatch(Character::isLetterOrDigit))
                .limit(CELLS)
                .toList();
        if (suspects.isEmpty()) {
            return Optional.empty();
        }
        boolean lists = holdsLists(partners);
        ListSplitter ofColumn = ListSplitter.of(ListSplitter.AUTO, partners.distinct(), senders.distinct());
        return suspects.stream()
                .filter(cell -> {
                    List<String> items = ListSplitter.of(ListSplitter.AUTO, List.of(cell), List.of())
                            .split(cell);
                    return cell.matches("\\[.*]|c\\(.*\\)|\\{.*}")
                            || Stream.of(items, ofColumn.split(cell))
                                    .anyMatch(pieces -> pieces.stream()
                                                    .filter(isPerson.or(item -> lists))
                                                    .count()
                                            >= 2);
                })
                .findFirst();
    }
}
