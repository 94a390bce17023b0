package org.tfp.io.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tfp.io.internal.table.InputLimits;
import org.tfp.problem.Instance;

class TablesTest extends InputFixture {
    @ParameterizedTest
    @ValueSource(strings = {";", "\t", "|", " ", ", ", " ; "})
    void separatorsAreRecognised(String separator) {
        assertThat(read(MATRIX.replace(",", separator))).isEqualTo(MATRIX_SCORES);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Ratings\n\n",
                "Ratings,,,,\n,,,,\n",
                "Ratings, autumn term\n",
                "Date,1 May\n",
                "Teacher:,Ms Lee\n",
                "# made in May, by hand\n",
                "sep=,\n",
                "[Draft] ratings\n",
                "a,wide,title,of,many,cells\n"
            })
    void rowsAboveTheHeaderAreSkipped(String title) {
        assertThat(read(title + MATRIX)).isEqualTo(MATRIX_SCORES);
        assertThat(read(title + MATRIX.substring(2))).isEqualTo(MATRIX_SCORES);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,Ann,Bo,Cy,Di\r\n\r\nDi,3,3,5,\r\nCy,1,2,,5\r\n,,,,\r\nbo,4,,4,1\r\n ANN ,,5,1,2",
                "id,Ann,Bo,Cy,Di\rAnn,x,5,1,2\rBo,4,-,4,1\rCy,1,2,9,5\rDi,3,3,5,self\r",
                "Ann,Bo,Cy,Di\nAnn,,5,1,2\nBo,4,,4,1\nCy,1,2,,5\nDi,3,3,5,\n",
                "id,Ann,Bo,Cy,Di\nAnn,,5,1,2\nBo,4,,4,1\nCy,1,2,,5\nDi,3,3,5\n",
                ",,Ann,Bo,Cy,Di,\n,Ann,,5,1,2,\n,Bo,4,,4,1,\n,Cy,1,2,,5,\n,Di,3,3,5,,\n",
                "Ann,Bo,Cy,Di,\n,5,1,2,Ann\n4,,4,1,Bo\n1,2,,5,Cy\n3,3,5,,Di\n",
                "id,Sex,Ann,Bo,Cy,Di,Total\nAnn,F,,5,1,2,8\nBo,M,4,,4,1,9\nCy,M,1,2,,5,8\nDi,F,3,3,5,,11\nTotal,,8,10,10,8,36\n",
                "id, \"Ann\", \"Bo\",  \"Cy\" , \"Di\"\n\"Ann\", , 5, 1, 2\nBo, 4, , 4, 1\nCy,1,2,,5\nDi,3,3,5, \"\"\n",
                "Ratings, \"autumn\" term\n" + MATRIX,
                "```csv\n" + MATRIX + "```\n"
            })
    void ordinaryMatricesReadAlike(String text) {
        assertThat(read(text)).isEqualTo(MATRIX_SCORES);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true, Chloé Müller",
        "UTF-16LE, true, Chloé Müller",
        "UTF-16BE, true, 李明",
        "UTF-16LE, false, Chloé Müller",
        "UTF-16BE, false, Chloé Müller",
        "UTF-32LE, true, Chloé Müller",
        "windows-1252, false, Chloé O’Šea",
        "windows-1250, false, Michał Wałęsa",
        "windows-1251, false, Иван Петров",
        "x-MacRoman, false, Chloé Müller",
        "GBK, false, 李明"
    })
    void encodingsAreRecognised(String encoding, boolean marked, String name) {
        byte[] bytes = ((marked ? "\uFEFF" : "") + MATRIX.replace("Ann", name)).getBytes(Charset.forName(encoding));

        assertThat(read(bytes)).isEqualTo(MATRIX_SCORES.replace("Ann", name));
        assertThat(notes().contains("--encoding")).isEqualTo(!encoding.startsWith("UTF"));
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1253, Νίκος Παπαδόπουλος/Μαρία Κωνσταντίνου/Ελένη Αντωνίου/Δημήτρης Οικονόμου/Κατερίνα Νικολάου",
        "EUC-KR, 김민준/이서연/박지훈/최수빈/정하은/강도현/조예진/윤시우/장서윤/임현우/한지민/오준서"
    })
    void aWholeClassShowsOtherCodePages(String encoding, String names) {
        byte[] bytes = ("Name\n" + names.replace('/', '\n')).getBytes(Charset.forName(encoding));

        assertThat(load(Path.of(file("class.csv", bytes))).instance().people()).containsExactly(names.split("/", -1));
    }

    @Test
    void flagsOverrideWhatIsRecognised() {
        byte[] greek = MATRIX.replace("Ann", "Άννα").replace(',', '~').getBytes(Charset.forName("windows-1253"));
        assertThat(read(greek, "--encoding", "1253", "--separator", "~"))
                .isEqualTo(MATRIX_SCORES.replace("Ann", "Άννα"));
    }

    @Test
    void malformedMatricesNameThePlace() {
        assertThat(refusal(MATRIX.replace("Bo,4,,4,1", "Bo,4,,4")))
                .contains("class.csv, line 3", "4 cells", "header has 5");
        assertThat(refusal(MATRIX.replace("Bo,4,,4,1", "Bo,4,,4,1,7"))).contains("line 3", "6 cells");
        assertThat(refusal(MATRIX.replace("Cy,1,2", "Cy,1,two"))).contains("line 4, column 3", "'two' is not a number");
        assertThat(refusal(MATRIX.replace("Cy", "Bo"))).contains("line 1, column 4", "duplicate name 'Bo'");
        assertThat(refusal(MATRIX.replace("\nCy", "\nBo")))
                .contains("line 4", "duplicate name 'Bo'", "'Cy' has no row");
        assertThat(refusal(MATRIX.replace("\nAnn", "\nAnm"))).contains("line 2", "did you mean 'Ann'?");
        assertThat(refusal(MATRIX.replace("\nCy", "\n\"Cy"))).contains("line 4", "quote");
        assertThat(refusal(MATRIX.replace("Bo,Cy", ",Cy"))).contains("column 3", "no name");
        assertThat(refusal("0,5,1\n4,0,4\n1,2,0\n")).contains("a column of ratings");
        assertThat(refusal("id,Ann,Bo\n")).contains("no answers");
        assertThat(refusal("\n,,\n")).contains("empty");
    }

    @Test
    void otherFilesAreRefusedWithACure() {
        assertThat(refusal(() -> load(folder.resolve("gone.csv")))).contains("gone.csv", "no such file");
        assertThat(refusal(() -> load(folder))).contains("folder");
        assertThat(refusal(() -> read(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0})))
                .contains(".xls");
        assertThat(refusal(() -> read(new byte[] {'P', 'K', 3, 4, 1}))).contains("damaged");
        assertThat(refusal(() -> read(new byte[] {1, 0, 0, 2, 3, 4}))).contains("save it as CSV");
    }

    @Test
    void messagesCannotSteerTheTerminal() {
        assertThat(refusal(MATRIX.replace("Cy,1,2", "Cy,1,a\u001b[2J")))
                .contains("[2J")
                .doesNotContain("\u001b");
    }

    @Test
    void theSheetWithAnswersIsFoundAndCanBeChosen() throws IOException {
        byte[] book = workbook("Read me\nFill in the next sheet", MATRIX, "id,Ann,Bo\nAnn,,4.1\nBo,2,");

        assertThat(read(book)).isEqualTo(MATRIX_SCORES);
        assertThat(notes()).contains("sheet 'S2'", "--sheet");
        assertThat(read(book, "--sheet", "s3")).isEqualTo("Ann 0 4.1 | Bo 2 0").isEqualTo(read(book, "--sheet", "3"));
        assertThat(refusal(() -> read(book, "--sheet", "May"))).contains("'May'", "'S1', 'S2', 'S3'");
    }

    @Test
    void aWorkbooksErrorsNameTheCell() throws IOException {
        byte[] book = workbook(MATRIX.replace("Cy,1,2", "Cy,1,two"));
        assertThat(refusal(() -> read(book))).contains("row 4, column C");
    }

    @Test
    void aZippedDownloadIsOpened() throws IOException {
        assertThat(read(zip("export.csv", MATRIX.getBytes(StandardCharsets.UTF_8), 1)))
                .isEqualTo(MATRIX_SCORES);
    }

    @Test
    void limitsAreStatedWhenPassed() throws IOException {
        byte[] swollen = zip("xl/worksheets/sheet1.xml", new byte[InputLimits.MEGABYTE], 257);
        assertThat(refusal(() -> read(swollen))).contains("unpacks", "256 MB");

        Path huge = folder.resolve("huge.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(InputLimits.FILE_BYTES + 1L);
        }
        assertThat(refusal(() -> load(huge))).contains("256 MB");

        String crowd = IntStream.rangeClosed(0, Instance.MAX_PEOPLE)
                .mapToObj(i -> "p" + i + ",p0\n")
                .collect(Collectors.joining());
        assertThat(refusal("name,choice1\n" + crowd)).contains("more than 5000 people");
        assertThat(refusal("id" + ",x".repeat(InputLimits.COLUMNS))).contains("16384 columns");
    }

    private static byte[] zip(String name, byte[] content, int times) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry(name));
            for (int i = 0; i < times; i++) {
                zip.write(content);
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] workbook(String... sheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            for (int number = 0; number < sheets.length; number++) {
                Worksheet sheet = book.newWorksheet("S" + (number + 1));
                List<String> lines = sheets[number].lines().toList();
                for (int row = 0; row < lines.size(); row++) {
                    String[] cells = lines.get(row).split(",", -1);
                    for (int column = 0; column < cells.length; column++) {
                        if (cells[column].matches("[\\d.]+")) {
                            sheet.value(row, column, Double.valueOf(cells[column]));
                        } else if (!cells[column].isEmpty()) {
                            sheet.value(row, column, cells[column]);
                        }
                    }
                }
            }
        }
        return bytes.toByteArray();
    }
}
