package org.tfp.io.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tfp.io.Survey;
import org.tfp.io.Surveys;
import org.tfp.io.internal.format.Csv;
import org.tfp.problem.Place;

class FileFormatsTest extends InputFixture {
    private Path workbook(Consumer<Worksheet> more, String... rows) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Class");
            for (int row = 0; row < rows.length; row++) {
                String[] cells = rows[row].split(",", -1);
                for (int column = 0; column < cells.length; column++) {
                    if (cells[column].matches("[\\d.]+")) {
                        sheet.value(row, column, Double.valueOf(cells[column]));
                    } else {
                        sheet.value(row, column, cells[column]);
                    }
                }
            }
            more.accept(sheet);
        }
        return Path.of(file("class.xlsx", bytes.toByteArray()));
    }

    private Path edited(String name, UnaryOperator<String> edit) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in =
                        new ZipInputStream(new ByteArrayInputStream(Files.readAllBytes(resource("files/" + name))));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(edit.apply(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                        .getBytes(StandardCharsets.UTF_8));
            }
        }
        return Path.of(file(name, bytes.toByteArray()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "00000                        | 42          | 00042",
                "000                          | 12345       | 12345",
                "000\\-00\\-0000              | 1234567     | 001-23-4567",
                "\\S0000                      | 7           | S0007",
                "hh:mm                        | 0.375       | 09:00",
                "h:mm AM/PM                   | 0.604166666 | 2:30 PM",
                "[h]:mm                       | 1.5         | 36:00",
                "mm:ss                        | 0.003125    | 04:30",
                "dd/mm/yyyy                   | 45717       | 01/03/2025",
                "d\\.m\\.yy h:mm;@            | 45717.5     | 1.3.25 12:00",
                "[$-F800]dddd, mmmm d, yyyy   | 45717       | Saturday March 1 2025",
                "ddd hh:mm                    | 45717.75    | Sat 18:00",
                "0.0                          | 3.14159     | 3.14159",
                "0%                           | 0.255       | 0.255",
                "#,##0                        | 1234.5      | 1234.5",
                "[Magenta]0 \\d\\a\\y\\s      | 12          | 12",
                "00                           | 2.5         | 2.5"
            })
    void idsDatesAndTimesAreAsShownAndOtherNumbersExact(String format, String stored, String shown) throws IOException {
        Path file = workbook(sheet -> sheet.style(1, 1).format(format).set(), "Name,Slot", "Ann," + stored, "Bo,x");

        assertThat(load(file, "--shape", "none").attribute("Ann", "Slot")).contains(shown);
    }

    @Test
    void aWorkbookServesAsThePlacesFile() throws IOException {
        Path places = workbook(
                sheet -> {
                    Worksheet rooms = sheet.getWorkbook().newWorksheet("Rooms");
                    rooms.value(0, 0, "Room");
                    rooms.value(0, 1, "Beds");
                    rooms.value(1, 0, 101);
                    rooms.value(1, 1, 3.0);
                    rooms.value(2, 0, "'=Attic");
                    rooms.value(2, 1, 2);
                },
                "Name,Year",
                "Ann,1",
                "Bo,2");

        assertThat(Surveys.readPlaces(InputFile.of(places), options()).places())
                .containsExactly(new Place("101", 1, 3, 1, false), new Place("=Attic", 1, 2, 1, false));
    }

    @Test
    void builtInDatesAreInternationalAndMayCountFrom1904() throws IOException {
        UnaryOperator<String> dated = part -> part.replace("s=\"2\"><v>0.41666666666666669", "s=\"3\"><v>45717");
        Path mac = edited("formatted-cells.xlsx", part -> dated.apply(part)
                .replace("<sheets>", "<workbookPr date1904=\"1\"/><sheets>"));
        assertThat(load(mac, "--shape", "none").attribute("Ann Lee", "Slot")).contains("2029-03-02");

        Survey survey = load(edited("formatted-cells.xlsx", dated), "--shape", "none");
        assertThat(survey.attribute("Ann Lee", "Slot")).contains("2025-03-01");
        assertThat(survey.attribute("Cy Ray", "Slot")).contains("14:00");
        assertThat(survey.attribute("Ann Lee", "SIS User ID")).contains("0012345");
    }

    @Test
    void aRoundedScoreIsReadExactly() throws IOException {
        Path file = workbook(
                sheet -> sheet.range(1, 1, 2, 2).style().format("0").set(), "id,Ann,Bo", "Ann,,2.25", "Bo,3.5,");

        assertThat(scores(load(file).instance())).isEqualTo("Ann 0 2.25 | Bo 3.5 0");
    }

    @Test
    void aPaddedIdMatchesTheSameIdUnpadded() throws IOException {
        Path file = workbook(
                sheet -> sheet.range(1, 0, 3, 0).style().format("0000").set(), "id,Friend", "71,72", "72,71", "73,71");

        assertThat(scores(load(file).instance())).isEqualTo("0071 0 1 0 | 0072 1 0 0 | 0073 1 0 0");
    }

    @Test
    void theLatestAnswerIsFoundWhateverTheTimeLooksLike() throws IOException {
        // 1 March and 2 February, which as 01/03 and 02/02 could be in either order.
        Path file = workbook(
                sheet -> sheet.range(1, 0, 4, 0).style().format("dd/mm/yy").set(),
                "Timestamp,Name,Friend",
                "45717,Ann,Bo",
                "45690,Ann,Cy",
                "45690,Bo,Ann",
                "45690,Cy,Ann");

        assertThat(load(file).wishes().get("Ann")).containsExactly("Bo");
    }

    @ParameterizedTest
    @CsvSource({"ECON101!B:B", "'''YEAR2025''!B:B'", "TOTAL2024"})
    void aFilledDownFormulaMayNameAnything(String range) throws IOException {
        Path file = edited("shared-formula.xlsx", part -> part.replace("ECON101!B:B", range));

        assertThat(load(file).wishes().get("Cy Ray")).containsExactly("Di Fox");
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1257, Gabrielė Žemaitė/Šarūnas Petrauskas/Ugnė Jankauskaitė/Kęstutis Balčiūnas",
        "windows-1257, Kārlis Krūmiņš/Anna Zariņa/Pēteris Vītols/Ieva Eglīte",
        "windows-1254, Çağla Yıldız/Barış Öztürk/İrem Doğan/Emre Kaya",
        "windows-1252, Þórður Guðmundsson/Sigríður Jónsdóttir/Ýr Ólafsdóttir/Björn Árnason",
        "windows-1252, João Gonçalves/Zoë Müller/Søren Kjær/Iñaki Núñez",
        "windows-1250, Jiří Dvořák/Zdeněk Černý/Eva Růžičková/Petr Novák",
        "windows-1250, Mădălina Popa/Ştefan Ionescu/Cătălin Ţurcanu/Ana Radu",
        "IBM852, Michał Wałęsa/Łucja Dąbrowska/Paweł Woźniak/Jan Nowak",
        "windows-1255, נועה כהן/דניאל לוי/יעל מזרחי/אורי פרץ",
        "windows-1256, محمد علي/فاطمة حسن/أحمد يوسف/ليلى خالد",
        "windows-31j, 佐藤 健/鈴木 さくら/高橋 翔太/中村 美咲",
        "x-windows-950, 陳怡君/林志豪/黃雅婷/張家瑋"
    })
    void aFewNamesShowTheirCodePage(String encoding, String names) {
        byte[] bytes = ("Name\n" + names.replace('/', '\n')).getBytes(Charset.forName(encoding));

        assertThat(load(Path.of(file("class.csv", bytes))).instance().people()).containsExactly(names.split("/", -1));
    }

    @Test
    void likelyReadingsStandSideBySide() {
        Path file = Path.of(file("class.csv", "Name\nGiedrė\nTomas\n".getBytes(Charset.forName("windows-1257"))));
        Remark guess = load(file).remarks().get(0);
        Cure baltic = guess.cures().get(0);

        assertThat(guess.text()).contains("'Giedrë'");
        assertThat(baltic.purpose()).isEqualTo("for 'Giedrė'");
        assertThat(load(file, options().with(baltic)).instance().people()).contains("Giedrė");
    }

    @Test
    void aCodePageLeavesAFileInUtf8Alone() {
        Path file = Path.of(file("class.csv", "Name\nGiedrė\nTomas\n".getBytes(Charset.forName("windows-1257"))));
        String teams = file("teams.csv", "person,team\nGiedrė,1\nTomas,1\n");

        assertThat(load(file, "--encoding", "windows-1257", "--start", teams)
                        .start()
                        .orElseThrow()
                        .teams())
                .containsExactly(List.of("Giedrė", "Tomas"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "Ann;=1+1;         | Ann;'=1+1;",
                "Bo; @SUM(A1);-2   | Bo;' @SUM(A1);'-2",
                "Cy;\"+1           | \"Cy;'\"\"+1\"",
                "Di; Lee-Ray       | Di; Lee-Ray"
            })
    void noCellBeginsAFormulaWhereSemicolonsSeparate(String name, String written) {
        Csv csv = new Csv("person", "team");
        csv.row(name, "1");
        csv.row("Ed", "1");
        Survey survey = load("Name,Major\n\"" + name.replace("\"", "\"\"") + "\",a\nEd,a\n", "--shape", "none");

        assertThat(csv.toString()).contains("\n" + written + ",1\n");
        assertThat(survey.readTeams(InputFile.of(Path.of(file("teams.csv", csv.toString()))))
                        .teams())
                .containsExactly(List.of(name, "Ed"));
    }

    @Test
    void aShortHeaderOverLongerRowsIsNoTitle() {
        String lists = "Elev,Kjønn,Venner\nAnn,j,Bo,Cy,Di,Ed\nBo,g,Ann\nCy,j,Di,Ed,Ann,Bo\nDi,j,Cy\nEd,g,Bo\n";

        assertThat(load(lists, "--shape", "none").attribute("Bo", "Kjønn")).contains("g");
    }
}
