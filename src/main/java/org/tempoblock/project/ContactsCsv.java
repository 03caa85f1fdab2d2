package org.tempoblock.project;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tempoblock.data.ContactLog;

/** A project's contacts. People are written as their numbers, so that no id needs quoting. */
final class ContactsCsv {
    private static final String HEADER = "source,target,time,end,count";
    private static final String HEADER_WITH_GATHERINGS = HEADER + ",gathering";

    private static final int LONGEST_LINE = 200;

    private ContactsCsv() {}

    static void write(ContactLog log, OutputStream out) throws IOException {
        out.write(ascii((log.hasGatherings() ? HEADER_WITH_GATHERINGS : HEADER) + "\n"));
        byte[][] people = new byte[log.ids().size()][];
        Arrays.setAll(people, person -> ascii((person + 1) + ","));
        ByteBuffer lines = ByteBuffer.allocate(1 << 16);
        byte[] rest = {};
        for (int row = 0; row < log.rows(); row++) {
            if (row == 0 || !differsOnlyInPeople(log, row, row - 1)) {
                rest = ascii(afterPeople(log, row));
            }
            lines.put(people[log.source(row)]).put(people[log.target(row)]).put(rest);
            if (lines.remaining() < LONGEST_LINE || row == log.rows() - 1) {
                out.write(lines.array(), 0, lines.position());
                lines.clear();
            }
        }
    }

    static ContactLog read(InputStream in, List<String> ids) throws IOException {
        BufferedReader lines = new BufferedReader(new InputStreamReader(in, StandardCharsets.US_ASCII), 1 << 16);
        String header = lines.readLine();
        boolean gatherings = HEADER_WITH_GATHERINGS.equals(header);
        if (!gatherings && !HEADER.equals(header)) {
            throw new IllegalArgumentException("the contacts have no header");
        }
        ContactLog.Builder log = new ContactLog.Builder();
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            String[] cells = line.split(",", -1);
            if (cells.length != (gatherings ? 6 : 5)) {
                throw unreadable(log, null);
            }
            try {
                double time = Double.parseDouble(cells[2]);
                log.add(
                        ids.get(Integer.parseInt(cells[0]) - 1),
                        ids.get(Integer.parseInt(cells[1]) - 1),
                        time,
                        cells[3].isEmpty() ? time : Double.parseDouble(cells[3]),
                        Integer.parseInt(cells[4]),
                        gatherings ? Integer.parseInt(cells[5]) : 2);
            } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
                throw unreadable(log, e);
            }
        }
        ContactLog built = log.build();
        // Labels go by this order, so another would silently give people each other's groups.
        if (!built.ids().equals(ids)) {
            throw new IllegalArgumentException("the list of people does not fit the contacts");
        }
        return built;
    }

    /** That is so for most neighbouring rows of a large file. */
    private static boolean differsOnlyInPeople(ContactLog log, int row, int other) {
        return log.time(row) == log.time(other)
                && log.end(row) == log.end(other)
                && log.weight(row) == log.weight(other)
                && log.gatheringSize(row) == log.gatheringSize(other);
    }

    private static String afterPeople(ContactLog log, int row) {
        return text(log.time(row)) + "," + (log.end(row) == log.time(row) ? "" : text(log.end(row))) + ","
                + log.weight(row) + (log.hasGatherings() ? "," + log.gatheringSize(row) : "") + "\n";
    }

    private static String text(double time) {
        return time == (double) (long) time ? Long.toString((long) time) : Double.toString(time);
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    private static IllegalArgumentException unreadable(ContactLog.Builder log, @Nullable Throwable cause) {
        return new IllegalArgumentException("contact " + (log.rows() + 1) + " cannot be read", cause);
    }
}
