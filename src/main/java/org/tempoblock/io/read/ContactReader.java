package org.tempoblock.io.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.zip.GZIPInputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.tempoblock.data.Clock;
import org.tempoblock.data.ContactLog;
import org.tempoblock.data.Dataset;
import org.tempoblock.data.InputException;
import org.tempoblock.data.Numbers;
import org.tempoblock.io.read.options.ReadMonitor;
import org.tempoblock.io.read.options.ReadOptions;

/** Opens contact files whose first three columns are a time and two people. */
public final class ContactReader {
    private ContactReader() {}

    public static Reading read(List<Path> files, ReadOptions options, ReadMonitor monitor) {
        ContactLog.Builder log = new ContactLog.Builder();
        boolean dated = false;
        for (Path file : files) {
            try (InputStream raw = Files.newInputStream(file);
                    BufferedReader text = new BufferedReader(new InputStreamReader(
                            file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw, UTF_8))) {
                text.mark(1 << 20);
                String first = Objects.requireNonNullElse(text.readLine(), "");
                text.reset();
                char separator = first.contains(",") ? ',' : first.contains("\t") ? '\t' : ' ';
                for (CSVRecord row : CSVFormat.DEFAULT
                        .builder()
                        .setDelimiter(separator)
                        .get()
                        .parse(text)) {
                    if (monitor.cancelled()) {
                        throw new CancellationException();
                    }
                    if (row.get(0).matches("\\d.*") && !row.get(1).equals(row.get(2))) {
                        dated = row.get(0).contains(":");
                        log.add(
                                row.get(1),
                                row.get(2),
                                dated
                                        ? LocalDateTime.parse(row.get(0)
                                                        .replace(' ', 'T')
                                                        .replace("Z", ""))
                                                .toEpochSecond(ZoneOffset.UTC)
                                        : Numbers.parse(row.get(0)));
                    }
                }
            } catch (IOException e) {
                throw new InputException("Cannot read " + file + ".", e);
            }
        }
        Clock clock = dated ? Clock.unix(1, ZoneOffset.UTC) : Clock.elapsedSeconds();
        return new Reading(Dataset.of(files.get(0).getFileName().toString(), log.build(), clock), ReadReport.EMPTY);
    }
}
