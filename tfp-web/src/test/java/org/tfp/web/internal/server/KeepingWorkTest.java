package org.tfp.web.internal.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tfp.io.SavedWork;
import org.tfp.io.reading.InputFile;
import org.tfp.mip.internal.BundledLibrary;
import org.tfp.web.internal.desk.Refused;
import org.tfp.web.internal.store.WorkFolder;

/** No change is lost: not to another server, another program, a file that is held, or a cache that is cleared. */
class KeepingWorkTest extends ServerTestBase {
    private Path shared;

    @BeforeEach
    void openAWorkInASharedFolder() throws Exception {
        upload("class", "four.csv", FOUR);
        aim(11);
        shared = Files.createDirectory(temporary.resolve("shared")).toRealPath().resolve("work.tfp");
        Files.writeString(shared, export("work"));
        server.close();
        use(serving("mine"));
    }

    @Test
    void aServerWithAnotherWorkFolderMustWaitItsTurn() throws Exception {
        aim(22);

        assertThatThrownBy(() -> serving("theirs")).isInstanceOf(Refused.class).hasMessageContaining("another running");
        aim(33);
        server.close();

        assertThat(shared.getParent().toFile().list()).containsExactly("work.tfp");
        assertThat(use(serving("theirs")).get("seconds").intValue()).isEqualTo(33);
    }

    @Test
    void twoServersThatNoLockKeepsApartBothKeepTheirEdits() throws Exception {
        // As on a synced folder, where a lock does not reach the other computer.
        Files.delete(shared.resolveSibling(".work.tfp.lock"));
        PageServer mine = server;
        try (PageServer theirs = serving("theirs")) {
            use(theirs);
            assertThat(aim(22).get("whyMoved").isNull()).isTrue();
            use(mine);
            JsonNode work = aim(33);
            Path copy = Path.of(work.get("path").textValue());

            assertThat(work.get("whyMoved").textValue()).contains(shared + " was changed outside", copy.toString());
            assertThat(work.get("unsaved").isNull()).isTrue();
            assertThat(seconds(shared)).isEqualTo(22);
            assertThat(seconds(copy)).isEqualTo(33);
            assertThat(call("classes", "{}").at("/classes/0/id")).isEqualTo(work.get("id"));

            aim(44);
            use(theirs);
            aim(55);
            assertThat(seconds(copy)).isEqualTo(44);
            assertThat(seconds(shared)).isEqualTo(55);
        } finally {
            server = mine;
        }
    }

    @Test
    void aChangeThatKeepsTheSizeAndTheTimeIsStillNoticed() throws Exception {
        FileTime time = Files.getLastModifiedTime(shared);
        String theirs = Files.readString(shared).replace("four.csv", "vier.csv");
        Files.setLastModifiedTime(Files.writeString(shared, theirs), time);

        assertThat(seconds(Path.of(aim(22).get("path").textValue()))).isEqualTo(22);
        assertThat(shared).hasContent(theirs);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rw-rw-r--", "rw-r-----", "rw-------"})
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it sets POSIX permissions")
    void savingKeepsTheFilesRights(String rights) throws Exception {
        Files.setPosixFilePermissions(shared, PosixFilePermissions.fromString(rights));

        aim(22);

        assertThat(seconds(shared)).isEqualTo(22);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(shared)))
                .isEqualTo(rights);
    }

    @Test
    void quitTriesAFailedSaveAgain() throws Exception {
        Files.delete(failToSave(22));

        call("quit", "{}");

        assertThat(server.awaitQuit(20_000)).isTrue();
        assertThat(seconds(shared)).isEqualTo(22);
    }

    @Test
    void soDoesOpeningAnotherClass() throws Exception {
        Files.delete(failToSave(22));

        upload("class", "other.csv", FOUR);

        assertThat(seconds(shared)).isEqualTo(22);
    }

    @Test
    void quitStaysUntilTheWorkIsSavedSomewhere() throws Exception {
        failToSave(22);
        Path mine = temporary.resolve("mine");
        Files.move(mine, temporary.resolve("away"));
        Files.createFile(mine);

        assertThat(refusal("quit", "{}")).contains("could not be saved anywhere");
        assertThat(server.awaitQuit(0)).isFalse();

        Files.delete(mine);
        assertThat(server.flush()).get().asString().contains(shared + " could not be written");
        assertThat(seconds(shared)).isEqualTo(11);
        assertThat(seconds(new WorkFolder(mine).entries().get(0).path())).isEqualTo(22);
    }

    @Test
    void onWindowsEarlierWorkIsFoundAndIsNotInTheCache() throws Exception {
        Path local = temporary.resolve("Local");
        Map<String, String> environment = Map.of("LOCALAPPDATA", local.toString());
        Path earlier = Files.createDirectories(local.resolve("tfp/native-1a2b")).resolveSibling("class-1.tfp");
        Files.copy(shared, earlier);
        Path folder = WorkFolder.usual("Windows 11", environment);
        Path cache = BundledLibrary.usualCache("Windows 11", environment);
        server.close();

        JsonNode work = use(PageServer.start(0, new WorkFolder(folder), Optional.empty(), any -> ""));

        assertThat(work.get("seconds").intValue()).isEqualTo(11);
        assertThat(cache).startsWithRaw(local);
        assertThat(folder.startsWith(cache) || cache.startsWith(folder)).isFalse();
    }

    /** Gives the folder that is in the save's way. */
    private Path failToSave(int seconds) throws Exception {
        Path inTheWay = Files.createDirectories(Path.of(shared + ".part", "folder"));
        assertThat(aim(seconds).get("unsaved").textValue()).contains("could not be saved");
        assertThat(seconds(shared)).isEqualTo(11);
        return inTheWay;
    }

    private PageServer serving(String workFolder) throws IOException {
        return PageServer.start(0, new WorkFolder(temporary.resolve(workFolder)), Optional.of(shared), any -> "");
    }

    private JsonNode use(PageServer other) throws Exception {
        server = other;
        return call("state", "{}");
    }

    private JsonNode aim(int seconds) throws Exception {
        return call("aim", "{'alpha':0.5,'seconds':" + seconds + "}");
    }

    private static int seconds(Path file) {
        return SavedWork.read(InputFile.of(file)).work().seconds();
    }
}
