package org.tfp.mip.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tfp.mip.BackendUnavailableException;

/** A native library inside the OR-Tools jar for this platform, loaded on first use and at most once. */
public final class BundledLibrary {
    private final String solver;
    private final String property;
    private final List<String> files;
    private final Consumer<List<Path>> binder;
    private boolean tried;
    private @Nullable String failure;

    /**
     * Describes a library without touching it.
     *
     * @param property the system property that names a copy to use instead
     * @param files the file names on this platform, the solver's own last
     * @param binder loads the files, throwing {@link LinkageError} if they will not do
     */
    public BundledLibrary(String solver, String property, List<String> files, Consumer<List<Path>> binder) {
        this.solver = solver;
        this.property = property;
        this.files = files;
        this.binder = binder;
    }

    /** The choice for the operating system on which we run. */
    public static <T> T forSystem(T linux, T mac, T windows) {
        return forSystem(System.getProperty("os.name"), linux, mac, windows);
    }

    private static <T> T forSystem(String osName, T linux, T mac, T windows) {
        String system = osName.toLowerCase(Locale.ROOT);
        return system.startsWith("windows") ? windows : system.startsWith("mac") ? mac : linux;
    }

    /** Loads the library if that has not been tried, and gives the cause and the cure if it failed. */
    public synchronized Optional<String> whyUnusable() {
        if (!tried) {
            String own = System.getProperty(property, "");
            failure = own.isBlank() ? loadBundled() : loadOwn(own);
            tried = true;
        }
        return Optional.ofNullable(failure);
    }

    public void require() {
        whyUnusable().ifPresent(reason -> {
            throw new BackendUnavailableException(reason);
        });
    }

    private @Nullable String loadOwn(String location) {
        String cure = " Give it the path of the " + solver + " shared library, or drop it to use the bundled one.";
        try {
            Path file = Path.of(location).toAbsolutePath();
            if (!Files.isRegularFile(file)) {
                return "-D" + property + " names " + file + ", which is not a file." + cure;
            }
            binder.accept(List.of(file));
            return null;
        } catch (LinkageError | InvalidPathException e) {
            return "-D" + property + " names " + location + ", which cannot be used (" + brief(e) + ")." + cure;
        }
    }

    private @Nullable String loadBundled() {
        String ownCopy = "install " + solver + " and name its shared library with -D" + property + "=FILE.";
        String platform = platform(System.getProperty("os.name"), System.getProperty("os.arch"));
        if (platform == null) {
            return solver + " is not bundled for " + System.getProperty("os.name") + " on "
                    + System.getProperty("os.arch") + "; " + ownCopy;
        }
        List<PackedFile> packed = new ArrayList<>();
        for (String file : files) {
            PackedFile found = PackedFile.find("ortools-" + platform + "/" + file);
            if (found == null) {
                return "The " + solver + " library is not on the class path. Add com.google.ortools:ortools-" + platform
                        + ":9.15.6755, or " + ownCopy;
            }
            packed.add(found);
        }
        String cause = "";
        List<Supplier<Path>> folders = List.of(BundledLibrary::userCache, BundledLibrary::temporaryFolder);
        for (Supplier<Path> folder : folders) {
            try {
                binder.accept(PackedFile.unpack(packed, folder.get(), folder != folders.get(0)));
                return null;
            } catch (IOException | UncheckedIOException | InvalidPathException | LinkageError e) {
                cause = cause.isEmpty() || e instanceof UnsatisfiedLinkError ? brief(e) : cause;
            }
        }
        String needs =
                forSystem("glibc and libstdc++", "macOS 11 or later", "the Microsoft Visual C++ Redistributable");
        return "The " + solver + " library could not be loaded (" + cause + "). It needs " + needs
                + ", and a writable folder from which programs may run (-Dtfp.cache=FOLDER). Or " + ownCopy;
    }

    /** The name that OR-Tools gives the platform, or null if it has no jar for it. */
    static @Nullable String platform(String osName, String osArch) {
        String system = osName.toLowerCase(Locale.ROOT);
        String processor =
                switch (osArch) {
                    case "amd64", "x86_64" -> "x86-64";
                    case "aarch64", "arm64" -> "aarch64";
                    default -> null;
                };
        if (processor == null) {
            return null;
        } else if (system.startsWith("linux")) {
            return "linux-" + processor;
        } else if (system.startsWith("mac")) {
            return "darwin-" + processor;
        }
        return system.startsWith("windows") && processor.equals("x86-64") ? "win32-x86-64" : null;
    }

    private static Path userCache() {
        String chosen = System.getProperty("tfp.cache", "");
        return chosen.isBlank()
                ? usualCache(System.getProperty("os.name"), System.getenv())
                : Path.of(chosen).toAbsolutePath();
    }

    /** Where libraries are unpacked on this system. The folder holds nothing else, so it may be deleted. */
    public static Path usualCache(String osName, Map<String, String> environment) {
        String base = environment.get(forSystem(osName, "XDG_CACHE_HOME", "XDG_CACHE_HOME", "LOCALAPPDATA"));
        Path cache = base != null && Path.of(base).isAbsolute()
                ? Path.of(base)
                : Path.of(
                        System.getProperty("user.home"),
                        forSystem(osName, ".cache", "Library/Caches", "AppData/Local"));
        if (!cache.isAbsolute()) {
            throw new InvalidPathException(cache.toString(), "This user has no home folder");
        }
        // Windows has one place for caches and data, and "tfp" there holds the saved classes.
        return cache.resolve(forSystem(osName, "tfp", "tfp", "tfp-cache"));
    }

    /** New and private, because a shared folder with a known name would let another user plant a library. */
    private static Path temporaryFolder() {
        try {
            Path folder = Files.createTempDirectory("tfp-").toAbsolutePath();
            folder.toFile().deleteOnExit();
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String brief(Throwable failure) {
        String text = failure instanceof LinkageError ? String.valueOf(failure.getMessage()) : failure.toString();
        return String.join(" ", text.lines().limit(2).toList());
    }
}
