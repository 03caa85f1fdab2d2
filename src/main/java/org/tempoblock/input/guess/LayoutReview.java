package org.tempoblock.input.guess;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tempoblock.input.columns.ColumnLayout;
import org.tempoblock.input.columns.ColumnNames;
import org.tempoblock.input.columns.ColumnProfile;
import org.tempoblock.input.columns.PairedAttributeColumns;
import org.tempoblock.input.columns.ProfiledTable;
import org.tempoblock.input.options.ReadQuestion;
import org.tempoblock.input.value.CellKind;
import org.tempoblock.input.value.CellText;
import org.tempoblock.input.value.PresenceMark;
import org.tempoblock.input.value.Vocabulary;
import org.tempoblock.message.Message;
import org.tempoblock.settings.Setting;
import org.tempoblock.settings.reading.ColumnRole;
import org.tempoblock.settings.reading.ReadOption;
import org.tempoblock.settings.reading.RowCondition;
import org.tempoblock.settings.reading.TableShape;

/**
 * Goes through the columns that a reading leaves unused. It takes a column of counts, asks where passing one over would
 * give other contacts, warns where it might, and lists the rest. What the user has stated in full is only warned about.
 */
final class LayoutReview {
    private final Clues clues;
    private final ProfiledTable table;
    private final boolean stated;
    private final List<Message> warnings = new ArrayList<>();
    private final List<ReadQuestion> doubts = new ArrayList<>();
    /** The columns of which a warning has spoken. */
    private final Set<Integer> mentioned = new HashSet<>();

    private ColumnLayout layout;

    private LayoutReview(Clues clues, ColumnLayout layout) {
        this.clues = clues;
        this.layout = layout;
        table = clues.table();
        stated = clues.stated().isComplete() && clues.options().has(ReadOption.COLUMNS);
    }

    /** The columns that have no role, do not number the rows or describe the two people, and that no filter looks at. */
    static List<ColumnProfile> unusedColumns(Clues clues, ColumnLayout layout) {
        Set<Integer> personal = !layout.has(ColumnRole.TARGET)
                ? Set.of()
                : PairedAttributeColumns.find(clues.table(), layout).stream()
                        .flatMap(pair -> Stream.of(pair.ofSource(), pair.ofTarget()))
                        .collect(Collectors.toSet());
        return clues.table().free(layout).stream()
                .filter(column -> !personal.contains(column.index()) && !(column.index() == 0 && column.isRowNumber()))
                .filter(column -> clues.options().all(ReadOption.WHERE).stream()
                        .map(RowCondition::column)
                        .noneMatch(key -> key.equals(String.valueOf(column.index() + 1))
                                || CellText.words(key).equals(column.words())))
                .toList();
    }

    static LayoutGuess of(Clues clues, Candidate reading) {
        LayoutReview review = new LayoutReview(clues, reading.layout());
        reading.words(Evidence.Effect.WARNS)
                .forEach(sentence -> review.warnings.add(Message.of(sentence, ReadOption.COLUMNS)));
        List<ColumnProfile> unused = unusedColumns(clues, reading.layout());
        if (reading.layout().shape().hasSides()) {
            unused.stream().filter(LayoutReview::isNamedCount).forEach(review::count);
            review.checkPeople(Candidate.of(review.layout, ""));
        }
        List<String> rest = unused.stream()
                .filter(column -> review.layout.roleOf(column.index()).isEmpty()
                        && !review.mentioned.contains(column.index())
                        && !review.explain(column))
                .map(ColumnProfile::label)
                .toList();
        if (!rest.isEmpty()) {
            review.warnings.add(Message.of((reading.layout().shape() == TableShape.ATTENDANCE
                            ? "Columns not taken as people: "
                            : "Columns not used: ")
                    + CellText.some(rest) + "."));
        }
        return new LayoutGuess(
                review.layout, review.doubts.stream().findFirst().orElse(null), review.warnings, reading.points());
    }

    private static boolean isNamedCount(ColumnProfile column) {
        return column.kind() == CellKind.NUMBER
                && !column.words().isEmpty()
                && column.words().stream().allMatch(word -> Vocabulary.COUNT.has(word) || Vocabulary.COUNTED.has(word))
                && (column.says(Vocabulary.COUNT) || column.words().get(0).endsWith("s"))
                // A "message number" or "contact n" names the row.
                && !(column.isUnique()
                        && column.isSorted()
                        && column.step() == 1
                        && column.cells().size() > 5);
    }

    private void count(ColumnProfile column) {
        if (layout.settles(ColumnRole.WEIGHT) && !layout.has(ColumnRole.WEIGHT)) {
            return;
        }
        if (layout.has(ColumnRole.WEIGHT)) {
            ColumnProfile first = table.column(layout.of(ColumnRole.WEIGHT));
            if (!clues.stated().has(ColumnRole.WEIGHT)
                    && holdsCounts(column)
                    && !first.cells().equals(column.cells())) {
                ask(
                        "Both " + first.describe() + " and " + column.describe() + " could be the number of contacts.",
                        layout.answer("Use " + first.label()),
                        layout.with(ColumnRole.WEIGHT, column.index()).answer("Use " + column.label()));
            }
        } else if (!holdsCounts(column) && !clues.options().has(ReadOption.RECODE)) {
            warnings.add(
                    Message.of("Each row counts once: " + column.describe() + " holds numbers that are not counts."));
        } else if (stated || table.hasSharedWeights()) {
            offerAsCount(column);
        } else {
            layout = layout.with(ColumnRole.WEIGHT, column.index());
        }
    }

    private void checkPeople(Candidate taken) {
        ColumnProfile source = table.column(layout.of(ColumnRole.SOURCE));
        ColumnProfile target = table.column(layout.of(ColumnRole.TARGET));
        new PairVariants(clues, taken)
                .all()
                .filter(other -> other.layout().shape().hasSides()
                        && !other.words(Evidence.Effect.ASKS).isEmpty())
                .limit(2)
                .forEach(other -> {
                    other.layout().columns().values().forEach(mentioned::addAll);
                    warnings.add(new Message(
                            String.join(" ", other.words(Evidence.Effect.ASKS))
                                    + " That is ignored unless you say otherwise.",
                            Stream.concat(other.layout().answer("").settings().stream(), other.settings().stream())
                                    .toList()));
                });
        // Among names, NA may be somebody's initials. But then it is found on both sides.
        for (ColumnProfile column :
                layout.shape() != TableShape.CONTACTS || stated ? List.<ColumnProfile>of() : List.of(target, source)) {
            ColumnProfile other = column.equals(target) ? source : target;
            column.distinct().stream()
                    .filter(cell -> column.kind() == CellKind.TEXT
                            && other.kind() == CellKind.TEXT
                            && CellText.isGap(cell)
                            && !other.distinct().contains(cell)
                            && Collections.frequency(column.cells(), cell) >= 3
                            && clues.options().all(ReadOption.WHERE).stream()
                                    .noneMatch(filter -> filter.value().equals(cell)))
                    .forEach(gap -> ask(
                            CellText.quoted(gap) + " in " + column.describe() + " seems to stand for nobody.",
                            new ReadQuestion.Answer(
                                    "Leave out the rows with " + gap,
                                    ReadOption.WHERE,
                                    RowCondition.EITHER_PERSON + "!=" + gap),
                            layout.answer(gap + " is a person")));
        }
        // Above names alone, a header of unknown words may be two people who never come again.
        if (table.hasFileTime()
                && table.hasHeader()
                && !clues.options().has(ReadOption.HEADER)
                && table.columns().stream()
                        .allMatch(column -> column.kind() == CellKind.TEXT && !ColumnNames.isKnown(column.name()))) {
            warnings.add(Message.of(
                    "The first line of " + table.name() + " is taken as a header. If it is a contact, say so.",
                    ReadOption.HEADER,
                    "none"));
        }
    }

    /** Says what there is to say about a column. Returns false if it holds data of which nothing is known. */
    private boolean explain(ColumnProfile column) {
        boolean sided = layout.shape().hasSides();
        return (sided && isNamedCount(column))
                || (column.name().equalsIgnoreCase("type")
                        && column.distinct().stream().allMatch(cell -> cell.matches("(?i)(un)?directed|mutual")))
                || asTime(column)
                || (layout.shape() != TableShape.ATTENDANCE && asTie(column))
                || (sided && asCount(column))
                || (column.distinct().size() < 2 && clues.rows() > 1)
                || (column.isWhole() && column.isUnique() && column.isSorted());
    }

    private boolean asTime(ColumnProfile column) {
        ColumnProfile time = table.column(layout.of(ColumnRole.TIME));
        int rank = column.says(Vocabulary.NOT_TIME) ? 0 : TimeCandidates.rank(column);
        if (column.kind() == CellKind.NUMBER
                && time.kind() != CellKind.NUMBER
                && rank < 2
                && !column.says(Vocabulary.NOT_TIME)
                && column.distinct().size() > 2
                && 2 * time.distinct().size() < clues.rows()
                && (column.says("elapsed")
                        || ColumnNames.unit(column.name()).orElse("").matches("1(ms|s)"))) {
            return warn(
                    "Rows with the same time in " + time.describe() + " differ in " + column.describe()
                            + ", which is not used. If it counts from the start of each observation, make it the time, and a column with that start its date.",
                    ReadOption.COLUMNS,
                    "");
        }
        if (rank >= 2 && !column.kind().canBeTime() && time.isDateAlone() && column.says(Vocabulary.TIME)) {
            return warn(
                    "Only the date is used: " + column.describe() + " does not read as a time of day such as 09:30.",
                    ReadOption.COLUMNS,
                    "");
        }
        if (rank == 0 || !column.kind().canBeTime() || column.distinct().size() < 2) {
            return false;
        }
        if (column.cells().equals(time.cells())
                || (time.sharesRowsWith(column)
                        && time.agreesWith(column)
                        && (column.distinct().size() < time.distinct().size()
                                || (column.distinct().size() == time.distinct().size()
                                        && column.kind() != time.kind())))) {
            return true;
        }
        if (rank > 1 && !time.sharesRowsWith(column)) {
            return ask(
                    "Some rows have a time in " + column.describe() + " and the others in " + time.describe()
                            + ", as when single events are mixed with spells. To read both, copy each event's time into the columns of the start and of any end.");
        }
        return rank > 1
                && warn(
                        "The time is taken from " + (table.hasFileTime() ? "each file" : time.describe())
                                + ", and a second time in " + column.describe()
                                + " is not used. It can be made the time, its date, or the end of a spell.",
                        ReadOption.COLUMNS,
                        "");
    }

    /** A row may say that there is no tie or that someone was absent, that a tie ends, or that two people were far apart. */
    private boolean asTie(ColumnProfile column) {
        String key = String.valueOf(column.index() + 1);
        String counted = " in " + column.describe() + " count like the others. If they ";
        Map<PresenceMark, String> marks = column.distinct().stream()
                .filter(cell -> !CellText.isGap(cell))
                .limit(5)
                .collect(Collectors.toMap(PresenceMark::of, cell -> cell, (first, second) -> first));
        boolean register = layout.shape() == TableShape.VISITS
                && column.kind() == CellKind.TEXT
                && column.distinct().size() <= 4;
        String yes = marks.get(PresenceMark.PRESENT);
        String no = marks.get(PresenceMark.ABSENT);
        if (yes != null
                && no != null
                && (marks.size() == 2 || register)
                && !column.name().isEmpty()) {
            String what =
                    "Rows with " + CellText.quoted(no) + counted + "say that there was no contact, filter them out.";
            boolean telling = column.says(Vocabulary.TIE)
                    || (layout.shape().hasSides() ? listsEveryPair() : no.equalsIgnoreCase("absent"));
            return layout.settles(ColumnRole.WEIGHT)
                    || column.says("censored")
                    || (telling
                            ? ask(
                                    "Rows with " + CellText.quoted(no) + " in " + column.describe()
                                            + " may say that there was no contact.",
                                    new ReadQuestion.Answer(
                                            "Keep the rows with " + yes, ReadOption.WHERE, key + "=" + yes),
                                    layout.with(ColumnRole.WEIGHT, ColumnLayout.ABSENT)
                                            .answer("Every row counts"))
                            : warn(what, ReadOption.WHERE, key + "=" + yes));
        }
        if (column.kind() != CellKind.NUMBER) {
            return column.distinct().size() > 1
                    && column.distinct().size() <= 4
                    && column.distinct().stream()
                            .filter(Vocabulary.ENDING::isAllOf)
                            .findFirst()
                            .map(word -> warn(
                                    "Rows with " + CellText.quoted(word) + counted + "end a tie, filter them out.",
                                    ReadOption.WHERE,
                                    key + "!=" + word))
                            .orElse(false);
        }
        if (column.says(Vocabulary.CLOSENESS)) {
            return warn(
                    "Every row counts, whatever " + column.describe()
                            + " says. To keep close contacts only, set a limit on it.",
                    ReadOption.WHERE,
                    "");
        }
        if (column.quantile(0) < 0
                && column.quantile(1) > 0
                && !column.says(Vocabulary.COORDINATE)
                && !column.says("z|temp|temperature|offset")) {
            return warn(
                    "Rows with a negative number" + counted + "end a tie or mark a hostile one, filter them out.",
                    ReadOption.WHERE,
                    key + ">0");
        }
        return column.quantile(0) == 0
                && column.quantile(1) > 0
                && column.says(Vocabulary.TIE)
                && !layout.settles(ColumnRole.WEIGHT)
                && warn(
                        "Rows with 0" + counted + "say that there was no contact, filter them out.",
                        ReadOption.WHERE,
                        key + ">0");
    }

    private boolean asCount(ColumnProfile column) {
        if (column.distinct().contains("{'weight':")) {
            return warnings.add(
                    Message.of(
                            "Each row counts once: the weights that networkx wrote in braces are not read. Save them with write_weighted_edgelist."));
        }
        if (column.kind().canBeTime()
                && column.says(Vocabulary.DURATION)
                && !layout.has(ColumnRole.END)
                && !layout.has(ColumnRole.DURATION)
                && !layout.settles(ColumnRole.WEIGHT)) {
            boolean stepped = ColumnNames.unit(
                            table.column(layout.of(ColumnRole.TIME)).name())
                    .orElse("")
                    .matches("step|year|1[dw]");
            return warn(
                    "Each row counts once, at its start, however long it lasted. To count how long, make "
                            + column.describe() + (stepped ? " the weight." : " the length of the spell."),
                    ReadOption.COLUMNS,
                    (stepped ? "weight=" : "duration=") + (column.index() + 1));
        }
        if (column.kind() != CellKind.NUMBER || layout.settles(ColumnRole.WEIGHT) || !holdsCounts(column)) {
            return false;
        }
        if (table.hasHeader() || stated) {
            return Vocabulary.MAYBE_COUNT.isAllOf(column.name()) && offerAsCount(column);
        }
        if (column.distinct().equals(Set.of("1"))) {
            // Later rows may differ, and a column of ones reads the same either way.
            layout = layout.with(ColumnRole.WEIGHT, column.index());
            return true;
        }
        return (column.distinct().size() > 1 && column.quantile(0.25) <= 2)
                ? ask(
                        "The numbers in " + column.describe() + " may be counts of contacts.",
                        layout.with(ColumnRole.WEIGHT, column.index())
                                .answer("Column " + column.label() + " holds counts"),
                        layout.with(ColumnRole.WEIGHT, ColumnLayout.ABSENT).answer("Count each row once"))
                : (column.distinct().size() > 1 || table.hasFileTime()) && offerAsCount(column);
    }

    private boolean offerAsCount(ColumnProfile column) {
        return column.distinct().equals(Set.of("1"))
                || warn(
                        "Each row counts once, and " + column.describe() + " is not used. If it holds counts, say so.",
                        ReadOption.COLUMNS,
                        "weight=" + (column.index() + 1));
    }

    /** 1.000 is a thousand in some files, and whole either way. */
    private static boolean holdsCounts(ColumnProfile column) {
        return column.quantile(0) >= 0
                && (column.isWhole()
                        || column.distinct().stream()
                                .allMatch(cell -> cell.matches("\\d+|[1-9]\\d{0,2}([.,]\\d{3})+")));
    }

    /** Whether nearly every pair of people has a row at every time, as in a questionnaire with a full roster. */
    private boolean listsEveryPair() {
        ColumnProfile time = table.column(layout.of(ColumnRole.TIME));
        long people = layout.peopleColumns().stream()
                .flatMap(column -> table.column(column).distinct().stream())
                .distinct()
                .count();
        long rows = table.sample().stream()
                .map(row -> List.of(
                        row.get(time.index()),
                        row.get(layout.of(ColumnRole.SOURCE)),
                        row.get(layout.of(ColumnRole.TARGET))))
                .distinct()
                .count();
        return people > 3 && rows >= 0.45 * time.distinct().size() * people * (people - 1);
    }

    private boolean ask(String what, ReadQuestion.Answer... answers) {
        return stated
                ? warnings.add(new Message(what, answers.length == 0 ? List.of() : answers[0].settings()))
                : doubts.add(new ReadQuestion(what, answers));
    }

    private boolean warn(String text, Setting<?> option, String value) {
        return warnings.add(Message.of(text, option, value));
    }
}
