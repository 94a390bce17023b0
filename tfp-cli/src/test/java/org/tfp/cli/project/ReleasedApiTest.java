package org.tfp.cli.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A program written against any release still compiles and links. */
class ReleasedApiTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("org.tfp.cli.Releases#all")
    void everyReleasedTypeAndMemberIsStillThere(Path release) throws Exception {
        Map<String, Set<String>> released = ApiListing.of(release);
        List<String> breaks = new ArrayList<>();
        for (String name : released.keySet()) {
            breaks.addAll(ApiListing.breaks(name, released.get(name), getClass().getClassLoader()));
        }

        assertThat(released).containsKeys("org.tfp.Tfp", "org.tfp.mip.Backend", "org.tfp.cli.bench.Peer");
        assertThat(breaks).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public class A {}                             | public class B {}                                      | is gone
            public class A {}                             | class A {}                                             | public class
            public class A {}                             | public final class A {}                                | extendable
            public class A {}                             | public abstract class A {}                             | new()
            public class A { public void f(int x) {} }    | public class A { public void f(long x) {} }            | void f(int)
            public class A { public void f() {} }         | public class A { public final void f() {} }            | may override
            public class A { public void f() {} }         | public class A { public void f() throws Exception {} } | void f()
            public class A implements Cloneable {}        | public class A {}                                      | Cloneable
            public record A(int x) {}                     | public record A(int x, int y) {}                       | new(int)
            public record A(java.util.List<Long> x) {}    | public record A(java.util.List<Byte> x) {}             | List<Long> x()
            public enum A { X, Y }                        | public enum A { X }                                    | A Y
            public interface A { int K = 1; }             | public interface A { int K = 2; }                      | K = 1
            public interface A {}                         | public interface A { void f(); }                       | must implement
            """)
    void aBreakIsCaught(String before, String after, String words) throws Exception {
        assertThat(breaks(before, after)).anyMatch(found -> found.contains(words));
    }

    @Test
    void anAdditionIsNoBreak() throws Exception {
        assertThat(breaks(
                        "public record A(int x) {}",
                        "public record A(int x, int y) { public A(int x) { this(x, 0); } }"))
                .isEmpty();
        assertThat(breaks("public interface A {}", "public interface A { default void f() {} }"))
                .isEmpty();
    }

    private List<String> breaks(String before, String after) throws Exception {
        try (URLClassLoader then = loader(before);
                URLClassLoader now = loader(after)) {
            return ApiListing.breaks("A", ApiListing.facts(then.loadClass("A")), now);
        }
    }

    private URLClassLoader loader(String source) throws IOException {
        return new URLClassLoader(
                new URL[] {Javac.compile(folder, "", source).toUri().toURL()});
    }
}
