package org.tempoblock.io.read.time;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tempoblock.data.Durations;
import org.tempoblock.io.read.layout.Column;
import org.tempoblock.io.read.layout.Layout;
import org.tempoblock.io.read.layout.Role;
import org.tempoblock.io.read.layout.Table;
import org.tempoblock.io.read.layout.TimeSpellings;
import org.tempoblock.io.read.layout.Vocabulary;
import org.tempoblock.io.read.options.Question;
import org.tempoblock.io.read.options.ReadOption;
import org.tempoblock.io.read.source.Row;
import org.tempoblock.io.read.value.CellKind;
import org.tempoblock.io.read.value.Cells;
import org.tempoblock.io.read.value.DateText;
import org.tempoblock.io.read.value.Moment;
import org.tempoblock.io.read.value.Ordinals;

/** Reads the start and the end of each row of one table. NaN stands for a time that cannot be read. */
public final class TimeReader {
    private static final double DAY = 86_400;
    private static final int SERIAL_1970 = 25_569;

    /** How the cells of a column are written. */
    private enum Writing {
        NUMBER,
        DATE,
        COMPACT_DATE,
        SERIAL_DATE,
        CLOCK,
        /** 0830 or 08.30. */
        BARE_CLOCK,
        /** "Wave 2" or "Tue". */
        ORDINAL
    }

    private final Conventions conventions;
    private final WallClock wallClock;
    private final TimeOptions options;
    private final Column timeColumn;
    private final int time;
    private final int date;
    private final int end;
    private final int endDate;
    private final int duration;
    private final Writing writing;
    private final Writing dateWriting;
    private final double unitSeconds;
    private final double durationSeconds;

    // Sorted files repeat one time for many rows.
    private String lastCell = "";
    private @Nullable Moment lastMoment;

    public TimeReader(Table table, Layout layout, TimeOptions options, Conventions conventions) {
        this.conventions = conventions;
        this.options = options;
        wallClock = new WallClock(options.zone());
        time = layout.of(Role.TIME);
        timeColumn = table.column(time);
        date = layout.of(Role.DATE);
        end = layout.of(Role.END);
        endDate = layout.has(Role.END_DATE) ? layout.of(Role.END_DATE) : date;
        duration = layout.of(Role.DURATION);
        writing = writing(table.column(time), date == Layout.ABSENT);
        dateWriting = date == Layout.ABSENT ? writing : writing(table.column(date), true);
        unitSeconds = seconds(options.unit()
                        .or(() -> Vocabulary.unit(table.column(time).name())))
                .orElse(1.0);
        durationSeconds = duration == Layout.ABSENT
                ? 1
                : seconds(Vocabulary.unit(table.column(duration).name()))
                        .orElse(form() == TimeForm.NUMBERS ? unitSeconds : 1);
    }

    public TimeForm form() {
        return switch (dateWriting) {
            case NUMBER, ORDINAL -> date == Layout.ABSENT ? TimeForm.NUMBERS : TimeForm.TIME_OF_DAY;
            case CLOCK, BARE_CLOCK -> TimeForm.TIME_OF_DAY;
            default -> TimeForm.DATES;
        };
    }

    public double start(Row row) {
        return date == Layout.ABSENT ? whole(row.get(time), writing) : joined(row.get(date), row.get(time));
    }

    /** Whether the table has spells and this row leaves its end open. */
    public boolean isOpenEnded(Row row) {
        int column = end != Layout.ABSENT ? end : duration;
        return column != Layout.ABSENT
                && switch (row.get(column)) {
                    case "", "NA", "Inf", "inf", "Infinity" -> true;
                    default -> false;
                };
    }

    /** The start itself for an event. */
    public double end(Row row, double start) {
        if ((end == Layout.ABSENT && duration == Layout.ABSENT) || isOpenEnded(row)) {
            return start;
        }
        if (end == Layout.ABSENT) {
            double seconds = withinDay(row.get(duration), durationSeconds);
            return start + (form() == TimeForm.NUMBERS ? seconds / unitSeconds : seconds);
        }
        String cell = row.get(end);
        Moment moment = writing == Writing.NUMBER ? null : moment(cell);
        if (moment != null && moment.hasDate()) {
            return form() == TimeForm.DATES ? whole(cell, Writing.DATE) : Double.NaN;
        }
        if (endDate == Layout.ABSENT && (moment == null || writing == Writing.CLOCK)) {
            return whole(cell, writing);
        }
        double sameDay = joined(row.get(endDate == Layout.ABSENT ? time : endDate), cell);
        // A spell from 23:50 to 00:10 ends on the next day.
        return endDate == date && start - sameDay > DAY / 2 ? sameDay + DAY : sameDay;
    }

    public List<String> warnings() {
        List<String> warnings =
                new ArrayList<>(wallClock.warnings(options.statedZone().isPresent()));
        if (TimeSpellings.areRounded(timeColumn)) {
            warnings.add("Times such as " + example(timeColumn)
                    + " were rounded by a spreadsheet and have lost most of their digits. Export them again in full.");
        }
        if (TimeSpellings.areHalfConverted(timeColumn)) {
            warnings.add(
                    "The dates are spelt in two ways, and a spreadsheet may have exchanged day and month in some. Check them against the source.");
        }
        return warnings;
    }

    private double whole(String cell, Writing how) {
        if (how == Writing.ORDINAL || how == Writing.BARE_CLOCK) {
            return how == Writing.ORDINAL ? Ordinals.read(cell) : DateText.bareClock(cell);
        }
        if (how == Writing.NUMBER || how == Writing.SERIAL_DATE) {
            double number = conventions.number(cell);
            if (how == Writing.NUMBER) {
                return number;
            }
            return Math.abs(number) < 3e6
                    ? wallClock.unix(Math.rint((number - SERIAL_1970) * DAY), Moment.NO_OFFSET)
                    : Double.NaN;
        }
        Moment moment = how == Writing.COMPACT_DATE ? DateText.parseCompact(cell) : moment(cell);
        if (moment == null || moment.hasDate() == (how == Writing.CLOCK)) {
            return Double.NaN;
        }
        if (how == Writing.CLOCK) {
            return moment.seconds();
        }
        long day = conventions.epochDay(moment, cell);
        return day == Moment.NO_DAY ? Double.NaN : wallClock.unix(day * DAY + moment.seconds(), moment.offset());
    }

    /** A day from one cell and the time within it from another. */
    private double joined(String dayCell, String timeCell) {
        double seconds = writing == Writing.BARE_CLOCK ? whole(timeCell, writing) : withinDay(timeCell, unitSeconds);
        if (dateWriting == Writing.NUMBER || dateWriting == Writing.ORDINAL) {
            return whole(dayCell, dateWriting) * DAY + seconds;
        }
        double day;
        if (dateWriting == Writing.SERIAL_DATE) {
            day = Math.floor(conventions.number(dayCell)) - SERIAL_1970;
        } else {
            Moment moment =
                    dateWriting == Writing.COMPACT_DATE ? DateText.parseCompact(dayCell) : DateText.parse(dayCell);
            day = moment == null || !moment.hasDate() ? Double.NaN : (double) conventions.epochDay(moment, dayCell);
        }
        Moment clock = moment(timeCell);
        double local = day * DAY + seconds;
        return Math.abs(local) < 1e12
                ? wallClock.unix(local, clock == null ? Moment.NO_OFFSET : clock.offset())
                : Double.NaN;
    }

    private double withinDay(String cell, double unit) {
        Moment moment = moment(cell);
        return moment != null ? moment.seconds() : conventions.number(cell) * unit;
    }

    private @Nullable Moment moment(String cell) {
        if (!cell.equals(lastCell)) {
            lastCell = cell;
            lastMoment = DateText.parse(cell);
        }
        return lastMoment;
    }

    private Writing writing(Column column, boolean mayBeDate) {
        if (column.kind() == CellKind.DATE || column.kind() == CellKind.TIME_OF_DAY) {
            return column.kind() == CellKind.DATE ? Writing.DATE : Writing.CLOCK;
        }
        if (TimeSpellings.areOrdinals(column)) {
            return Writing.ORDINAL;
        }
        if (options.unit().isEmpty() && TimeSpellings.areBareClocks(column, !mayBeDate)) {
            return Writing.BARE_CLOCK;
        }
        if (!mayBeDate || options.unit().isPresent()) {
            return mayBeDate && options.unit().orElseThrow().equals(TimeOptions.SERIAL)
                    ? Writing.SERIAL_DATE
                    : Writing.NUMBER;
        }
        if (options.origin().isEmpty() && TimeSpellings.maybeSerialDates(column)) {
            throw new Question(
                    "Times such as " + example(column) + " may be spreadsheet dates that lost their format.",
                    new Question.Answer("Spreadsheet dates", ReadOption.TIME_UNIT, TimeOptions.SERIAL),
                    new Question.Answer("Seconds", ReadOption.TIME_UNIT, "1s"));
        }
        return TimeSpellings.areCompactDates(column) ? Writing.COMPACT_DATE : Writing.NUMBER;
    }

    private static Optional<Double> seconds(Optional<String> unit) {
        return unit.filter(text -> !text.matches("step|year|" + TimeOptions.SERIAL))
                .map(Durations::parseSeconds);
    }

    private static String example(Column column) {
        return Cells.quoted(column.distinct().iterator().next());
    }
}
