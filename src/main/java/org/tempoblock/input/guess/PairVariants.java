package org.tempoblock.input.guess;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tempoblock.input.columns.ColumnLayout;
import org.tempoblock.input.columns.ColumnNames;
import org.tempoblock.input.columns.ColumnProfile;
import org.tempoblock.input.columns.ProfiledTable;
import org.tempoblock.input.value.CellKind;
import org.tempoblock.input.value.CellText;
import org.tempoblock.input.value.ListSplitter;
import org.tempoblock.input.value.Vocabulary;
import org.tempoblock.settings.reading.ColumnRole;
import org.tempoblock.settings.reading.ReadOption;
import org.tempoblock.settings.reading.TableShape;

/** The readings that grow out of a pair of columns: lists in its cells, more partners beside it, and ids in two parts. */
final class PairVariants {
    static final String SHIFTED =
            "The rows have more cells than the header has names, and the people seem to stand one column further on. Row names or decimal commas may be the cause.";

    private final Clues clues;
    private final Candidate pair;
    private final ColumnLayout layout;
    private final ColumnProfile source;
    private final ColumnProfile target;
    private final List<ColumnProfile> unused;

    PairVariants(Clues clues, Candidate pair) {
        this.clues = clues;
        this.pair = pair;
        layout = pair.layout();
        source = clues.table().column(layout.of(ColumnRole.SOURCE));
        target = clues.table().column(layout.of(ColumnRole.TARGET));
        unused = LayoutReview.unusedColumns(clues, layout).stream().limit(24).toList();
    }

    /** The pair itself, and each variant that the table gives cause for. */
    Stream<Candidate> all() {
        if (clues.table().source().rows().isGraph() || layout.shape() == TableShape.MATRIX) {
            return Stream.of(pair);
        }
        Optional<String> list =
                clues.options().has(ReadOption.SPLIT) || clues.options().has(ReadOption.SHAPE)
                        ? Optional.empty()
                        : ListColumns.listAmong(target, source);
        Candidate split = list.map(cell -> pair.as(
                                layout.as(TableShape.RECIPIENTS),
                                "a contact of " + source.mention() + " with each person listed in " + target.mention())
                        .setting(ReadOption.SPLIT, ListSplitter.AUTO)
                        .askIf(
                                true,
                                0.5,
                                "Cells such as " + CellText.quoted(cell) + " in " + target.describe()
                                        + " seem to list several people."))
                .orElse(pair);
        Stream<Candidate> others = list.isEmpty()
                ? Stream.empty()
                : Stream.of(
                        pair.as(layout, pair.title() + ", with each cell as one person")
                                .setting(ReadOption.SHAPE, TableShape.CONTACTS.key())
                                .weigh(-0.5, ""),
                        gathering(split, List.of()).weigh(-0.7, ""));
        return Stream.of(Stream.of(split), others, morePeople(split, list.isPresent()), households(), shifted())
                .flatMap(Function.identity());
    }

    private Stream<Candidate> morePeople(Candidate base, boolean listed) {
        List<ColumnProfile> more = unused.stream().filter(this::holdsPartners).toList();
        if (more.isEmpty()) {
            return Stream.empty();
        }
        String names = CellText.some(more.stream().map(ColumnProfile::label).toList());
        ColumnLayout all = layout.as(TableShape.RECIPIENTS);
        for (ColumnProfile column : more) {
            all = all.plus(ColumnRole.MORE_TARGETS, column.index());
        }
        boolean equals = more.stream().anyMatch(column -> isRaggedEnd(column) || haveOneStem(column, source));
        // A sender and a receiver are a whole contact, whoever else was sent a copy.
        boolean optional = !listed
                && !equals
                && ColumnNames.pairing(source.words(), target.words()) > 3
                && more.stream().noneMatch(column -> haveOneStem(column, target));
        String sentence =
                "More people are named in " + (more.get(0).name().isEmpty() ? "the columns " : "") + names + ".";
        Candidate each = base.as(
                        all,
                        "a contact of " + source.mention() + " with each person in " + target.mention() + ", " + names)
                .askIf(true, optional ? -1.1 : 0.4, sentence);
        return Stream.of(
                !clues.options().has(ReadOption.SPLIT)
                                && !listed
                                && more.stream()
                                        .anyMatch(column -> ListColumns.listAmong(column, source)
                                                .isPresent())
                        ? each.setting(ReadOption.SPLIT, ListSplitter.AUTO)
                        : each,
                gathering(base, more).askIf(true, equals ? 0.6 : optional ? -3 : -0.3, sentence));
    }

    private Candidate gathering(Candidate base, List<ColumnProfile> more) {
        List<ColumnProfile> everyone = Stream.concat(Stream.of(source, target), more.stream())
                .sorted(Comparator.comparingInt(ColumnProfile::index))
                .toList();
        return base.as(
                layout.as(TableShape.GATHERINGS)
                        .withAll(
                                ColumnRole.MEMBERS,
                                everyone.stream().map(ColumnProfile::index).toList()),
                "a gathering of all the people in "
                        + CellText.some(
                                everyone.stream().map(ColumnProfile::label).toList()));
    }

    private boolean holdsPartners(ColumnProfile column) {
        if (column.says("b?cc") && column.words().size() <= 2 && !column.says(Vocabulary.COUNT)) {
            // A mail program exports copies both by name and by address.
            return holdsAddresses(column) == holdsAddresses(target);
        }
        boolean named = !stem(column).isEmpty()
                && (haveOneStem(column, target)
                        || column.says(Vocabulary.MORE_PARTNERS)
                        || (column.says(Vocabulary.FURTHER) && !Collections.disjoint(stem(column), stem(target))));

        if ((!named && !isRaggedEnd(column) && column.kind() != CellKind.TEXT)
                || 2 * (column.matches(source) + column.matches(target))
                        > column.cells().size()) {
            return false;
        }
        Set<String> known = new HashSet<>(source.distinct());
        known.addAll(target.distinct());
        List<String> items = column.kind() == CellKind.TEXT ? ListColumns.items(column) : List.of();
        return column.shareAmong(known) > 0.5
                || 2 * items.stream().filter(known::contains).count() > items.size();
    }

    private static boolean holdsAddresses(ColumnProfile column) {
        return column.distinct().stream().anyMatch(cell -> cell.contains("@"));
    }

    static boolean haveOneStem(ColumnProfile one, ColumnProfile other) {
        return !stem(one).isEmpty() && stem(one).equals(stem(other));
    }

    /** The words of a name without its numbers and closing letter: friend1 and friend2 have one stem. */
    private static List<String> stem(ColumnProfile column) {
        return column.words().stream()
                .filter(word -> !word.matches("\\d+")
                        && (word.length() > 1 || word.equals(column.words().get(0))))
                .toList();
    }

    /** Whether a column has no name and only some rows reach it. */
    private boolean isRaggedEnd(ColumnProfile column) {
        return column.name().isEmpty()
                && column.index() > target.index()
                && clues.table().sample().stream()
                                .filter(row -> row.reach() <= column.index())
                                .count()
                        > clues.rows() / 10;
    }

    /** Member numbers that start again in each household name a person only together with the household. */
    private Stream<Candidate> households() {
        List<ColumnProfile> parts = unused.stream()
                .filter(column -> !layout.has(ColumnRole.SOURCE_PART)
                        && !column.name().isEmpty()
                        && (column.kind() == CellKind.TEXT || column.isWhole()))
                .toList();
        return parts.stream()
                .flatMap(
                        ofSource -> parts.stream()
                                .filter(ofTarget -> (ofSource.equals(ofTarget)
                                                || (ofSource.index() < ofTarget.index())
                                                        == (source.index() < target.index()))
                                        && arePartsOfIds(ofSource, ofTarget, parts))
                                .map(
                                        ofTarget -> pair.as(
                                                        joined(
                                                                joined(layout, ColumnRole.SOURCE, source, ofSource),
                                                                ColumnRole.TARGET,
                                                                target,
                                                                ofTarget),
                                                        pair.title() + ", with " + ofSource.mention()
                                                                + " as a part of each id")
                                                .askIf(
                                                        true,
                                                        0.6,
                                                        "The same value in " + source.describe()
                                                                + " comes with several in " + ofSource.describe()
                                                                + ", so a person may be named by both together, as by a household and a member's number.")));
    }

    private boolean arePartsOfIds(ColumnProfile ofSource, ColumnProfile ofTarget, List<ColumnProfile> parts) {
        boolean household = ofSource.says(Vocabulary.HOUSEHOLD) && !ofSource.says(Vocabulary.PROPERTY);
        boolean named = ofSource.equals(ofTarget)
                ? household
                        && parts.stream()
                                        .filter(column -> column.says(Vocabulary.HOUSEHOLD))
                                        .count()
                                == 1
                : ofSource.words().size() > 1
                        && !Collections.disjoint(ofSource.words(), ofTarget.words())
                        && ofSource.overlap(ofTarget) > 0.3
                        && (household
                                || source.says(Vocabulary.HOUSEHOLD)
                                || ofSource.says(Vocabulary.SUBUNIT)
                                || source.matches(target) > clues.rows() / 20);
        return named && source.mostlyComesWithSeveral(ofSource);
    }

    private static ColumnLayout joined(ColumnLayout layout, ColumnRole role, ColumnProfile id, ColumnProfile part) {
        boolean partFirst =
                part.says(Vocabulary.HOUSEHOLD) || (!id.says(Vocabulary.HOUSEHOLD) && part.index() < id.index());
        return layout.withAll(role, List.of((partFirst ? part : id).index()))
                .withAll(role.part().orElseThrow(), List.of((partFirst ? id : part).index()));
    }

    /** Row names, or a decimal comma among commas, give rows a cell more than the header and push the ids along. */
    private Stream<Candidate> shifted() {
        ProfiledTable table = clues.table();
        ColumnProfile last = table.column(table.columns().size() - 1);
        if (source.name().isEmpty()
                || !last.name().isEmpty()
                || last.kind() == CellKind.EMPTY
                || Math.max(source.index(), target.index()) >= last.index()) {
            return Stream.empty();
        }
        double named = source.overlap(target);
        return table.column(source.index() + 1).overlap(table.column(target.index() + 1))
                        <= (named == 0 ? 0 : 0.2 + 1.5 * named)
                ? Stream.empty()
                : Stream.of(pair.as(
                                layout.with(ColumnRole.TARGET, target.index() + 1)
                                        .with(ColumnRole.SOURCE, source.index() + 1),
                                "a contact between columns " + (source.index() + 2) + " and " + (target.index() + 2))
                        .askIf(true, 0.8, SHIFTED));
    }
}
