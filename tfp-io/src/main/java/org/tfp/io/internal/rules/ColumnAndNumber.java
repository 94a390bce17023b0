package org.tfp.io.internal.rules;

import java.math.BigDecimal;
import java.util.Optional;
import org.tfp.io.internal.words.Words;

/** The argument {@code COLUMN:NUMBER}. */
record ColumnAndNumber(String column, BigDecimal number) {

    static Optional<ColumnAndNumber> parse(String text) {
        int colon = text.lastIndexOf(':');
        String number = Words.tidy(text.substring(colon + 1)).replace(',', '.');
        return colon < 1 || !number.matches("-?(\\d{1,12}(\\.\\d{0,12})?|\\.\\d{1,12})")
                ? Optional.empty()
                : Optional.of(new ColumnAndNumber(Words.tidy(text.substring(0, colon)), new BigDecimal(number)));
    }
}
