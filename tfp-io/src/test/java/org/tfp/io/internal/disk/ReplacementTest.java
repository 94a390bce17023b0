package org.tfp.io.internal.disk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplacementTest {
    @TempDir
    Path folder;

    private int tries;

    @Test
    void aTargetThatIsHeldForAMomentIsStillReplaced() throws IOException {
        Path target = Files.writeString(folder.resolve("target"), "old");
        Path fresh = Files.writeString(folder.resolve("fresh"), "new");

        Replacement.retrying(() -> {
            // The two ways in which Windows reports a file that another program holds.
            switch (++tries) {
                case 1 -> throw new AccessDeniedException(target.toString());
                case 2 -> throw new FileSystemException(target.toString(), null, "being used by another process");
                default -> Replacement.rename(fresh, target);
            }
        });

        assertThat(tries).isEqualTo(3);
        assertThat(target).hasContent("new");
        assertThat(fresh).doesNotExist();
    }

    @Test
    void aLastingFaultIsGivenUpOn() {
        assertThat(triesAgainst(new AccessDeniedException("held"))).isEqualTo(8);
    }

    @Test
    void aFaultThatWaitingCannotCureIsReportedAtOnce() {
        assertThat(triesAgainst(new NoSuchFileException("gone"))).isEqualTo(1);
        assertThat(triesAgainst(new IOException("No space left on device"))).isEqualTo(1);
    }

    private int triesAgainst(IOException fault) {
        tries = 0;
        assertThatThrownBy(() -> Replacement.retrying(() -> {
                    tries++;
                    throw fault;
                }))
                .isSameAs(fault);
        return tries;
    }
}
