package org.tempoblock.input.guess;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tempoblock.input.columns.ColumnLayout;
import org.tempoblock.input.columns.ColumnNames;
import org.tempoblock.input.columns.ColumnProfile;
import org.tempoblock.input.columns.ProfiledTable;
import org.tempoblock.input.columns.StatedColumns;
import org.tempoblock.input.options.ReadQuestion;
import org.tempoblock.input.value.CellKind;
import org.tempoblock.input.value.CellText;
import org.tempoblock.message.Message;
import org.tempoblock.settings.reading.ColumnRole;
import org.tempoblock.settings.reading.ReadOption;
import org.tempoblock.settings.reading.ReadOptions;
import org.tempoblock.settings.reading.TableShape;

/**
 * The layout that a table seems to have.
 *
 * @param doubt what must be asked before it can be trusted, or why the table cannot be read
 * @param points how much speaks for it, by which the tables of one file can be compared
 */
public record LayoutGuess(ColumnLayout layout, @Nullable ReadQuestion doubt, List<Message> warnings, double points) {
    private static final int MOST_OF_A_PART = 12;

    /** Takes what the user stated, and has the judge decide among the candidates for the rest. */
    public static LayoutGuess of(ProfiledTable table, ReadOptions options, List<String> tableNames) {
        Clues clues = new Clues(table, StatedColumns.of(table, options), options, tableNames);
        if (options.shape() == TableShape.MATRIX && !table.source().rows().isGraph()) {
            return new LayoutGuess(
                    clues.stated(),
                    new ReadQuestion(Message.of(
                            table.name() + " is neither an adjacency matrix nor a table of its people. Leave it out.",
                            ReadOption.SHAPE)),
                    List.of(),
                    0);
        }
        if (clues.stated().isComplete() && options.has(ReadOption.COLUMNS)) {
            return LayoutReview.of(clues, Candidate.of(clues.stated(), ""));
        }
        Judge.Ruling ruling = Judge.decide(candidates(clues));
        if (ruling.isClear()) {
            return LayoutReview.of(clues, ruling.best());
        }
        boolean uncomputed = table.source().rows().warnings().contains(CellText.UNCOMPUTED_FORMULAS);
        return new LayoutGuess(
                ruling.remaining().stream().findFirst().orElse(ruling.best()).layout(),
                uncomputed ? new ReadQuestion(CellText.UNCOMPUTED_FORMULAS) : question(clues, ruling),
                List.of(),
                ruling.best().points());
    }

    public boolean isSure() {
        return doubt == null;
    }

    /** Every reading of the people joined with every reading of the times, and the readings of the table as a whole. */
    static List<Candidate> candidates(Clues clues) {
        List<Candidate> pairs =
                clues.stated().shape().hasSides() || clues.stated().shape() == TableShape.GATHERINGS
                        ? PairCandidates.of(clues)
                        : List.of();
        List<Candidate> times = Judge.ranked(TimeCandidates.of(clues));
        boolean hasPair = !clues.isShapeStated()
                && pairs.stream()
                        .anyMatch(pair -> pair.points() >= (clues.table().hasHeader() ? 3 : 2)
                                && clues.table()
                                                .column(pair.layout().of(ColumnRole.SOURCE))
                                                .distinct()
                                                .size()
                                        > 2
                                && pair.words(Evidence.Effect.ASKS).isEmpty());
        Stream<Candidate> people = Stream.of(
                        pairs.stream().flatMap(pair -> new PairVariants(clues, pair).all()),
                        Judge.ranked(clues.allows(TableShape.VISITS) ? VisitCandidates.of(clues) : Stream.empty())
                                .stream()
                                .limit(MOST_OF_A_PART),
                        SheetCandidates.ofPeople(clues)
                                .map(other -> other.weighIf(hasPair, -3, "two other columns name people who meet")))
                .flatMap(Function.identity())
                .filter(part ->
                        part.refusal() != null || clues.allows(part.layout().shape()));
        return Stream.concat(
                        people.flatMap(part -> times.stream().flatMap(time -> part.at(time).stream()))
                                .map(whole -> together(clues, whole)),
                        SheetCandidates.ofWholeTable(clues, pairs))
                .toList();
    }

    /** The evidence that lies in how the time and the people go together. */
    private static Candidate together(Clues clues, Candidate whole) {
        ColumnLayout layout = whole.layout();
        ProfiledTable table = clues.table();
        if (whole.refusal() != null) {
            return whole;
        }
        ColumnProfile time = table.column(layout.of(ColumnRole.TIME));
        boolean slight = !table.hasHeader()
                && !table.hasFileTime()
                && layout.shape() == TableShape.CONTACTS
                && clues.rows() < 100
                && time.isWhole()
                && !time.isLarge()
                && time.step() < 5
                && table.column(layout.of(ColumnRole.SOURCE)).kind() == CellKind.NUMBER;
        return whole.weighIf(
                        layout.shape() == TableShape.VISITS && layout.has(ColumnRole.END),
                        1,
                        "a visit has a start and an end")
                .weighIf(
                        !table.hasHeader()
                                && clues.rows() < 30
                                && table.columns().size() == 3
                                && layout.spec().equals("time=1,source=2,target=3")
                                && time.isSorted(),
                        2,
                        "t i j is the usual order")
                .warnIf(
                        slight,
                        "With so few rows and no header, each row of " + table.name() + " is only taken to be "
                                + whole.title() + ". If not, say so.");
    }

    private static ReadQuestion question(Clues clues, Judge.Ruling ruling) {
        Candidate best = ruling.best();
        List<String> doubts = best.words(Evidence.Effect.ASKS);
        // A wrongly guessed code page garbles names and dates, so the guess is named beside any refusal.
        Message text = best.refusal() != null
                ? clues.table().source().rows().warnings().stream().reduce(best.refusal(), Message::followedBy)
                : Message.of(
                        doubts.isEmpty()
                                ? "It is not clear which columns of "
                                        + clues.table().name() + " hold the time and the people."
                                : String.join(" ", new LinkedHashSet<>(doubts)));
        Stream<ReadQuestion.Answer> byFile = clues.hasSeveralTables()
                        && text.cures().contains(new Message.Cure(ReadOption.TIME_BY_FILE, ""))
                ? Stream.of(new ReadQuestion.Answer("Each file or sheet is one time step", ReadOption.TIME_BY_FILE, ""))
                : Stream.empty();
        return new ReadQuestion(
                text,
                Stream.concat(byFile, ruling.remaining().stream().flatMap(reading -> answers(clues, reading)))
                        .limit(ReadQuestion.MOST_ANSWERS)
                        .toArray(ReadQuestion.Answer[]::new));
    }

    /** A reading with all the roles that are clear under it, once for each answer to what its other columns leave open. */
    private static Stream<ReadQuestion.Answer> answers(Clues clues, Candidate reading) {
        ReadQuestion.Answer answer =
                new ReadQuestion.Answer("Each row is " + reading.title(), reading.settings(), reading.reasons(), "");
        if (!reading.layout().isComplete()
                || (reading.layout().shape() == TableShape.ATTENDANCE && !clues.isShapeStated())) {
            return Stream.of(answer);
        }
        LayoutGuess reviewed = LayoutReview.of(clues, reading);
        ColumnLayout layout = reviewed.layout();
        ReadQuestion.Answer full = answer.and(layout.answer(
                layout.has(ColumnRole.WEIGHT)
                        ? "counted by "
                                + clues.table()
                                        .column(layout.of(ColumnRole.WEIGHT))
                                        .mention()
                        : ""));
        if (layout.shape() == TableShape.VISITS
                && !clues.options().has(ReadOption.WITHIN)
                && !layout.has(ColumnRole.END)
                && seldomCoincide(clues.table(), layout)) {
            full = full.and(
                    new ReadQuestion.Answer("together within 1 minute, which you can change", ReadOption.WITHIN, "1m"));
        }
        return reviewed.doubt() == null || reviewed.doubt().answers().isEmpty()
                ? Stream.of(full)
                : reviewed.doubt().answers().stream().map(full::and);
    }

    /** Detections seldom share their exact time and place, so they need a length of time within which people are together. */
    private static boolean seldomCoincide(ProfiledTable table, ColumnLayout layout) {
        List<ColumnProfile> columns = Stream.of(ColumnRole.TIME, ColumnRole.DATE, ColumnRole.PLACE)
                .filter(layout::has)
                .map(role -> table.column(layout.of(role)))
                .toList();
        ColumnProfile time = columns.get(0);
        boolean fine = time.kind() == CellKind.NUMBER
                ? ColumnNames.unit(time.name()).orElse("1s").matches("1(ms|s|m)")
                : time.isDateOrClock() && !time.isDateAlone();
        return fine
                && IntStream.range(0, table.sample().size())
                                .mapToObj(row -> columns.stream()
                                        .map(column -> column.cells().get(row))
                                        .toList())
                                .distinct()
                                .count()
                        >= 0.8 * table.sample().size();
    }
}
