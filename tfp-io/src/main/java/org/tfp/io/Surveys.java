package org.tfp.io;

import java.nio.file.Path;
import org.tfp.io.internal.instance.Loader;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.InputFile;
import org.tfp.io.reading.PlaceTable;

/** Reads a class from a survey export, a table or a JSON instance. What cannot be used throws {@link InputException}. */
public final class Surveys {
    private Surveys() {}

    public static Survey read(Path file, ReadOptions options) {
        return read(InputFile.of(file), options);
    }

    /** Reads a places file alone, for a front that shows it even while the class is refused. */
    public static PlaceTable readPlaces(InputFile file, ReadOptions options) {
        return Loader.loadPlaces(file, options.settings());
    }

    public static Survey read(InputFile file, ReadOptions options) {
        return SavedWork.isOne(file)
                ? new WorkOptions(SavedWork.read(file).work(), options).read()
                : new Survey(Loader.load(file, options.settings()));
    }
}
