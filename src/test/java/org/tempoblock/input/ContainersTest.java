package org.tempoblock.input;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tempoblock.input.Inputs.contacts;
import static org.tempoblock.input.Inputs.gzip;
import static org.tempoblock.input.Inputs.tar;
import static org.tempoblock.input.Inputs.zip;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tempoblock.input.options.ReadQuestion;
import org.tempoblock.message.InputException;

/** Archives, several files, workbooks and Gephi's formats. */
class ContainersTest {
    static final String GEXF = """
            <?xml version="1.0" encoding="UTF-8"?>
            <gexf xmlns="http://gexf.net/1.3"><graph mode="dynamic" defaultedgetype="directed">
            <attributes class="node"><attribute id="0" title="class"/></attributes>
            <nodes><node id="a"><attvalues><attvalue for="0" value="1A"/></attvalues><spells><spell start="0" end="99"/></spells></node>
            <node id="b"><attvalues><attvalue for="0" value="1B"/></attvalues></node><node id="c"/></nodes>
            <edges><edge source="a" target="b"><spells><spell start="1" end="2"/><spell start="5" end="8"/></spells></edge>
            <edge source="b" target="c" start="3" end="4"/>
            <edge source="c" target="a"><spells><spell timestamp="6"/></spells></edge>
            <edge source="a" target="c" timestamps="&lt;[7, 9]&gt;"/></edges></graph></gexf>
            """;
    private static final String MONDAY = "t,i,j\n20,a,b\n40,b,c\n";
    private static final String TUESDAY = "t,i,j\n90020,c,a\n90040,a,a\n";

    private Inputs inputs;

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        inputs = new Inputs(folder);
    }

    @Test
    void manyLongTablesAreReadWholeAndOneOfAnotherLayoutIsStillNoticed() {
        Map<String, String> members = new TreeMap<>();
        IntFunction<String> pair = row -> "p" + row % 17 + ",q" + row % 13;
        for (int day = 10; day < 35; day++) {
            int start = 86_400 * day;
            members.put(
                    day + ".csv", "t,i,j\n" + Inputs.lines(1500, row -> (start + 20 * row) + "," + pair.apply(row)));
        }
        assertThat(inputs.read(zip(members)).dataset().log().rows()).isEqualTo(25 * 1500);

        members.put("99.csv", "sender,recipient,time\n" + Inputs.lines(1500, row -> pair.apply(row) + "," + 20 * row));
        assertThatThrownBy(() -> inputs.read(zip(members))).hasMessageContaining("2 different layouts");
    }

    @Test
    void membersOfOneLayoutAreReadTogether() {
        Map<String, String> members = Map.of(
                "data/1.csv",
                MONDAY,
                "data/2.csv",
                TUESDAY,
                "__MACOSX/data/._1.csv",
                "t,i,j\n1,x,y\n",
                "data/README.txt",
                "Two days of contacts.\nAsk us before use.\n",
                "data/people.csv",
                "id,class\na,1A\nb,1B\nc,1B\n");
        for (byte[] archive : List.of(zip(members), tar(members), gzip(tar(members)))) {
            ReadResult reading = inputs.read(archive);
            assertThat(contacts(reading)).containsExactly("20 a>b", "40 b>c", "90020 c>a");
            assertThat(reading.report().skipped().get(0).lines()).containsExactly("data/2.csv:3");
            assertThat(reading.dataset().attributes().value("class", "c")).contains("1B");
        }
    }

    @Test
    void membersOfDifferentLayoutsAreAskedAbout() {
        byte[] archive = zip(Map.of("calls.csv", "caller,callee,time\nx,y,5\n", "sensors.csv", MONDAY));
        assertThatThrownBy(() -> inputs.read(archive))
                .isInstanceOf(ReadQuestion.class)
                .satisfies(Inputs.says("--member calls.csv"));
        assertThat(contacts(inputs.read(archive, "--member", "sens*"))).containsExactly("20 a>b", "40 b>c");
    }

    @Test
    void severalFilesAreOneLogInAnyOrderButNoneCountsTwice() {
        Path first = inputs.file("1.csv.gz", gzip(MONDAY.getBytes(UTF_8)));
        Path second = inputs.file("2.tsv", "target\tsource\ttime\na\tc\t90020\n");
        ReadResult reading = Inputs.read(List.of(first, second));
        assertThat(contacts(reading)).containsExactly("20 a>b", "40 b>c", "90020 c>a");
        assertThat(Inputs.read(List.of(second, first)).dataset().provenance().sha256())
                .isEqualTo(reading.dataset().provenance().sha256());
        assertThatThrownBy(() -> Inputs.read(List.of(first, first))).hasMessageContaining("count twice");
        Path dated = inputs.file("3.csv", "t,i,j\n2024-03-13,a,b\n");
        assertThatThrownBy(() -> Inputs.read(List.of(first, dated)))
                .hasMessageContaining("count time in different ways");
    }

    @Test
    void aFileThatIsCutShortGivesNoPartialLog() {
        String text = "t,i,j\n" + Inputs.lines(20_000, row -> row + ",a" + row % 97 + ",b" + row % 89);
        for (byte[] whole : List.of(
                gzip(text.getBytes(UTF_8)),
                zip(Map.of("a.csv", text)),
                tar(Map.of("a.csv", text)),
                GEXF.getBytes(UTF_8))) {
            assertThatThrownBy(() -> inputs.read(Arrays.copyOf(whole, whole.length * 9 / 10)))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("cut short");
        }
    }

    @Test
    void workbooksGiveRealDatesAndKeepPaddedIds() {
        byte[] book = zip(Workbooks.of(
                false,
                "Contact log\n\nWhen,From,To\ndate:25570.5,padded:7,n:12\ncustom:25571.25,n:12,Ann",
                "id,class\npadded:7,1A\nn:12,1B\nAnn,1B"));
        for (Locale locale : Inputs.LOCALES) {
            ReadResult reading = Inputs.under(locale, () -> inputs.read(book));
            assertThat(contacts(reading)).containsExactly("129600 007>12", "194400 12>Ann");
            assertThat(reading.dataset().attributes().value("class", "007")).contains("1A");
        }
        assertThat(contacts(
                        inputs.read(zip(Workbooks.of(true, "date,time,i,j\ndate:24108,clock:0.354166666666667,a,b")))))
                .containsExactly((86_400 + 30_600) + " a>b");
    }

    @Test
    void gexfGivesSpellsTimestampsDirectionAndAttributes() {
        ReadResult reading = inputs.read(GEXF);
        assertThat(contacts(reading)).containsExactly("1..2 a>b", "5..8 a>b", "3..4 b>c", "6 c>a", "7 a>c", "9 a>c");
        assertThat(contacts(inputs.read(GEXF.getBytes(UTF_16)))).isEqualTo(contacts(reading));
        assertThat(reading.dataset().directed()).isTrue();
        assertThat(reading.dataset().attributes().columns()).isEqualTo(Map.of("class", Map.of("a", "1A", "b", "1B")));
    }

    @Test
    void gephiEdgeTablesAreSpreadOverTheirTimes() {
        ReadResult stamps = inputs.read(
                "Source,Target,Type,Id,Label,timeset,Weight\na,b,Directed,0,,\"<[1.0, 2.0, 5.0]>\",3\nb,c,Directed,1,,<[4.0]>,1\n");
        assertThat(contacts(stamps)).containsExactly("1 a>b", "2 a>b", "5 a>b", "4 b>c");
        assertThat(stamps.dataset().directed()).isTrue();
        ReadResult spells =
                inputs.read("Source,Target,Type,Id,Interval\na,b,Undirected,0,\"<[1.0, 2.0]; [5.0, 8.0]>\"\n");
        assertThat(contacts(spells)).containsExactly("1..2 a>b", "5..8 a>b");
        assertThat(spells.dataset().directed()).isFalse();
    }

    @Test
    void aPlainEdgeAttributeCanBeTheTime() {
        assertThat(
                        contacts(
                                inputs.read(
                                        "<gexf><graph><attributes class='edge'><attribute id='3' title='time'/></attributes><edges>"
                                                + "<edge source='a' target='b'><attvalues><attvalue for='3' value='20'/></attvalues></edge></edges></graph></gexf>")))
                .containsExactly("20 a>b");
    }

    @Test
    void aWorkbookNeedsNoStyles() {
        Map<String, String> parts = Workbooks.of(false, "t,i,j\nn:20,a,b");
        parts.remove("xl/styles.xml");
        parts.compute(
                "[Content_Types].xml", (name, xml) -> xml.replaceFirst("<Override PartName='/xl/styles[^>]*>", ""));
        assertThat(contacts(inputs.read(zip(parts)))).containsExactly("20 a>b");
    }

    @Test
    void dateCellsMayBeIsoTextDriftOrLieBeforeTheFalseLeapDay() {
        String sheet = "time,i,j\niso:1970-01-02T01:00:00,a,b\ndate:25570.08333332,a,b\nformula:25571,a,b\ndate:1,a,b";
        assertThat(contacts(inputs.read(zip(Workbooks.of(false, sheet)))))
                .containsExactly("90000 a>b", "93600 a>b", "172800 a>b", "-2208988800 a>b");
    }

    @Test
    void formulasThatWereNeverComputedAreRefusedForThatReason() {
        for (String stored : List.of("", "0")) {
            byte[] book =
                    zip(Workbooks.of(false, "time,i,j\ndate:25570,a,b" + ("\nformula:" + stored + ",b,c").repeat(5)));
            assertThatThrownBy(() -> inputs.read(book))
                    .satisfies(Inputs.says("formulas that hold no values", "save it again"));
        }
    }
}
