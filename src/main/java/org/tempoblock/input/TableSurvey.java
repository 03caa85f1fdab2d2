package org.tempoblock.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tempoblock.input.columns.ColumnLayout;
import org.tempoblock.input.columns.ColumnProfile;
import org.tempoblock.input.columns.ProfiledTable;
import org.tempoblock.input.columns.StatedColumns;
import org.tempoblock.input.guess.LayoutGuess;
import org.tempoblock.input.options.ReadMonitor;
import org.tempoblock.input.options.ReadQuestion;
import org.tempoblock.input.shape.TableOpener;
import org.tempoblock.input.source.TableSource;
import org.tempoblock.input.source.TableSources;
import org.tempoblock.input.time.ClockDetector;
import org.tempoblock.input.value.CellText;
import org.tempoblock.input.value.Vocabulary;
import org.tempoblock.message.InputException;
import org.tempoblock.message.Message;
import org.tempoblock.message.UserOption;
import org.tempoblock.settings.reading.ColumnRole;
import org.tempoblock.settings.reading.ReadOption;
import org.tempoblock.settings.reading.ReadOptions;
import org.tempoblock.settings.reading.TableShape;

/** A first look at the top of every table, to decide which hold contacts and how each is laid out. */
final class TableSurvey {
    private static final int KEYS_KEPT = 200;
    private static final int MOST_IDS = 200_000;

    /**
     * What is remembered of a table.
     *
     * @param signature equal for tables whose columns look alike
     * @param kind equal for tables whose roles go to columns of the same names, whatever other columns they have
     * @param keys the first values of its first column that has no repeats, if any: in a table of people, their ids
     */
    private record SurveyedTable(
            TableSource source,
            boolean hasHeader,
            String signature,
            String kind,
            LayoutGuess guess,
            List<String> keys) {}

    final TableSources sources;
    final TableOpener opener;
    final ReadOptions options;

    private final List<SurveyedTable> tables = new ArrayList<>();
    private final Set<String> ids = new HashSet<>();
    private final List<String> passedOver = new ArrayList<>();
    private final Map<Integer, ColumnLayout> layouts = new TreeMap<>();
    private final Set<Integer> emptyTables = new TreeSet<>();
    private final Set<Integer> peopleTables = new TreeSet<>();
    private final List<String> names = new ArrayList<>();
    private @Nullable InputException memberFault;
    private boolean sawMatrices;

    private TableSurvey(List<Path> files, ReadOptions options, ReadMonitor monitor) {
        ContactReader.check(options);
        this.options = options;
        sources = new TableSources(files, options, StatedColumns.allowTwoColumns(options) ? 2 : 3);
        opener = new TableOpener(sources, options, monitor);
        passedOver.addAll(sources.forEach(monitor.silent(), source -> {
            if (names.isEmpty()) {
                names.addAll(
                        files.size() > 1 || source.member() ? sources.firstNames(monitor) : List.of(source.bareName()));
                if (names.size() == TableSources.MOST_NAMES) {
                    opener.expectManyTables();
                }
            }
            sawMatrices |= !source.rows().matrices().isEmpty();
            look(opener.open(source));
            return true;
        }));
    }

    /** A format that holds only matrices needs no option to say so, and the survey's options then include it. */
    static TableSurvey of(List<Path> files, ReadOptions options, ReadMonitor monitor) {
        TableSurvey survey = new TableSurvey(files, options, monitor);
        return survey.sawMatrices
                        && !options.has(ReadOption.SHAPE)
                        && !options.has(ReadOption.COLUMNS)
                        && survey.tables.stream()
                                .noneMatch(table -> table.guess().isSure() && table.hasHeader())
                ? new TableSurvey(files, options.with(ReadOption.SHAPE, TableShape.MATRIX), monitor)
                : survey;
    }

    /** The number of the table to show and to ask about: the first that is sure, else the one with most evidence. */
    int likeliest() {
        return best().map(table -> table.source().number()).orElse(0);
    }

    List<String> tableNames() {
        return names;
    }

    /** Settles each table and its time, or throws what must be asked. Returns what was assumed. */
    List<Message> decide() {
        List<SurveyedTable> sure =
                tables.stream().filter(entry -> entry.guess().isSure()).toList();
        if (sure.isEmpty()) {
            throw best().<InputException>map(entry -> entry.guess().doubt())
                    .or(() -> Optional.ofNullable(memberFault))
                    .orElseGet(() -> new InputException(
                            "There are no rows of data. Each row needs a time and two people.",
                            options.has(ReadOption.MEMBER) ? new UserOption[] {ReadOption.MEMBER} : new UserOption[0]));
        }
        List<Message> warnings = new ArrayList<>();
        Map<Path, Map<String, List<String>>> archives = new LinkedHashMap<>();
        for (SurveyedTable entry : tables) {
            ReadQuestion doubt = entry.guess().doubt();
            Optional<SurveyedTable> model = doubt == null
                    ? Optional.of(entry)
                    : sure.stream()
                            .filter(other -> other.signature().equals(entry.signature()))
                            .findFirst();
            if (doubt != null && describesPeople(entry, model.isPresent())) {
                peopleTables.add(entry.source().number());
            } else if (doubt != null
                    && model.isEmpty()
                    && (!entry.source().member()
                            || (options.has(ReadOption.MEMBER)
                                    && entry.guess().layout().isComplete()))) {
                throw doubt;
            } else if (model.isPresent() || entry.guess().layout().isComplete()) {
                model.ifPresent(same ->
                        layouts.put(entry.source().number(), same.guess().layout()));
                model.ifPresent(same -> warnings.addAll(same.guess().warnings()));
                archives.computeIfAbsent(entry.source().file(), unused -> new LinkedHashMap<>())
                        .computeIfAbsent(
                                model.map(SurveyedTable::kind).orElse(entry.signature()), unused -> new ArrayList<>())
                        .add(entry.source().name());
            } else {
                passedOver.add(entry.source().name());
            }
        }
        archives.forEach((file, kinds) -> requireOneKind(file, kinds.values()).ifPresent(warnings::add));
        if (!passedOver.isEmpty()) {
            warnings.add(Message.of("Not read, for being hidden or holding no contacts like the others: "
                    + CellText.some(passedOver) + "."));
        }
        // A table with no rows may be a wave in which nobody met.
        warnings.addAll(
                0,
                opener.settleTimes(Stream.concat(layouts.keySet().stream(), emptyTables.stream())
                        .collect(Collectors.toSet())));
        return warnings;
    }

    /** The layout of each table of contacts, by its number. */
    Map<Integer, ColumnLayout> layouts() {
        return layouts;
    }

    List<Path> filesWithContacts() {
        return tables.stream()
                .map(SurveyedTable::source)
                .filter(source -> layouts.containsKey(source.number()))
                .map(TableSource::file)
                .distinct()
                .toList();
    }

    Set<Integer> peopleTables() {
        return peopleTables;
    }

    private Optional<SurveyedTable> best() {
        return tables.stream()
                .max(Comparator.comparingDouble(entry -> entry.guess().isSure()
                        ? Double.MAX_VALUE
                        : entry.guess().points()));
    }

    private void look(ProfiledTable table) {
        TableSource source = table.source().withRows(() -> null);
        if (table.sample().isEmpty()) {
            emptyTables.add(source.number());
            passedOver.add(source.name());
            return;
        }
        LayoutGuess guess;
        try {
            guess = LayoutGuess.of(table, options, names);
        } catch (InputException noSuchColumn) {
            if (!source.member()) {
                throw noSuchColumn;
            }
            memberFault = noSuchColumn;
            passedOver.add(source.name());
            return;
        }
        if (guess.isSure() && ids.size() < MOST_IDS) {
            guess.layout()
                    .peopleColumns()
                    .forEach(column -> ids.addAll(table.column(column).distinct()));
        }
        String signature = table.hasHeader()
                ? table.names().stream().map(CellText::words).toList().toString()
                : table.columns().stream()
                        .map(column -> column.kind() + "" + ClockDetector.unixUnit(column.quantile(0.5)))
                        .toList()
                        .toString();
        String kind = !table.hasHeader()
                ? signature + guess.layout().spec()
                : guess.layout().columns().entrySet().stream()
                        .filter(role -> role.getKey() != ColumnRole.MEMBERS)
                        .map(role -> role.getKey() + ""
                                + role.getValue().stream()
                                        .map(column -> table.column(column).words())
                                        .toList())
                        .toList()
                        .toString();
        List<String> keys = table.columns().stream()
                .filter(ColumnProfile::isUnique)
                .limit(2)
                .flatMap(column -> column.cells().stream().limit(KEYS_KEPT))
                .toList();
        tables.add(new SurveyedTable(source, table.hasHeader(), signature, kind, guess, keys));
    }

    private boolean describesPeople(SurveyedTable entry, boolean looksLikeContacts) {
        long known = entry.keys().stream().filter(ids::contains).count();
        boolean named =
                Vocabulary.PEOPLE_TABLE.isIn(CellText.words(entry.source().name()));
        return known > 0 && (named || (known * 4 >= entry.keys().size() && (!looksLikeContacts || known >= 20)));
    }

    /** Takes the names of a file's tables, kind by kind, and says which are read together. */
    private Optional<Message> requireOneKind(Path file, Collection<List<String>> kinds) {
        if (kinds.size() > 1 && !options.has(ReadOption.MEMBER)) {
            Stream<ReadQuestion.Answer> each = kinds.stream()
                    .sorted(Comparator.comparingInt(members -> -members.size()))
                    .map(members -> new ReadQuestion.Answer(
                            "Read " + CellText.some(members),
                            members.stream()
                                    .map(name -> new Message.Cure(ReadOption.MEMBER, name))
                                    .toList(),
                            "",
                            ""));
            throw new ReadQuestion(
                    file.getFileName() + " holds tables of " + kinds.size()
                            + " different layouts, which may not belong together.",
                    Stream.concat(
                                    each.limit(3),
                                    Stream.of(
                                            new ReadQuestion.Answer("Read them all together", ReadOption.MEMBER, "*")))
                            .toArray(ReadQuestion.Answer[]::new));
        }
        List<String> all = kinds.stream().flatMap(List::stream).toList();
        return all.size() < 2
                ? Optional.empty()
                : Optional.of(Message.of(all.size() + " tables of " + file.getFileName() + " are read together: "
                        + CellText.some(all) + "."));
    }
}
