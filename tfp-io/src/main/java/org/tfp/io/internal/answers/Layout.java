package org.tfp.io.internal.answers;

/** Where in a table the answers are. Recognising a layout makes no notes; reading it gives notes and errors. */
interface Layout {
    Answers read();

    /** Whether it holds scores or wishes. Of a workbook's sheets, one that does comes first. */
    default boolean hasScores() {
        return true;
    }
}
