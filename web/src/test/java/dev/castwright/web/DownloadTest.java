package dev.castwright.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against a server of the test's own on 127.0.0.1, which is the only one that is ever agreed to. */
class DownloadTest {
    private final List<String> questions = new ArrayList<>();
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private HttpServer server;
    private String host;

    @TempDir
    Path folder;

    @BeforeEach
    void serve() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getAllByName("127.0.0.1")[0], 0), 0);
        host = "127.0.0.1:" + server.getAddress().getPort();
        server.createContext("/", exchange -> {
            requests.add(exchange.getRequestURI().getPath());
            answer(
                    exchange,
                    exchange.getRequestURI().getPath().replaceAll("/|\\.stl", ""),
                    exchange.getRequestURI().getQuery());
        });
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private static void answer(HttpExchange exchange, String name, String query) throws IOException {
        if (name.equals("moved") || name.equals("round")) {
            exchange.getResponseHeaders().add("Location", name.equals("round") ? "round.stl" : query);
        }
        exchange.sendResponseHeaders(
                Map.of("moved", 302, "round", 307, "missing", 404, "private", 401)
                        .getOrDefault(name, 200),
                Map.of("huge", 1L << 40, "cut", 500L).getOrDefault(name, 0L));
        exchange.getResponseBody()
                .write((name.equals("endless")
                                ? "x".repeat(5000)
                                : name.equals("login") ? "\uFEFF\r\n<!-- single sign-on --><form>" : "solid " + query)
                        .getBytes(StandardCharsets.UTF_8));
        exchange.getResponseBody().flush();
        if (!Set.of("huge", "endless", "stalled").contains(name)) {
            exchange.close();
        }
    }

    private Path fetch(String path, Duration mostTime, Progress progress) {
        return new Download(1000, mostTime, List::of)
                .fetch(
                        LinkTest.to("http://" + host + path),
                        asked -> questions.add(asked) && asked.equals(host),
                        folder,
                        progress);
    }

    private Path fetch(String path) {
        return fetch(path, Duration.ofMinutes(1), Progress.silent());
    }

    @Test
    void aFileIsSavedOnceAndNeverOverAnother() {
        assertThat(fetch("/a.stl?one")).hasFileName("a.stl").hasContent("solid one");
        assertThat(fetch("/a.stl?two")).hasFileName("a (2).stl").hasContent("solid two");
        assertThat(fetch("/a.stl?one")).hasFileName("a.stl");
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/login.stl", "/moved.stl?/login", "/private.stl"})
    void aLoginPageIsNotKeptAsAPart(String path) {
        assertThatThrownBy(() -> fetch(path))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("a login is probably needed");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void nothingIsAskedOfAServerThatTheUserDeclines() {
        assertThatThrownBy(() -> Download.USUAL.fetch(
                        LinkTest.to("http://" + host + "/a.stl"), asked -> false, folder, Progress.silent()))
                .isInstanceOf(CancellationException.class);
        assertThat(requests).isEmpty();
    }

    @Test
    void aRedirectKeepsTheLinksNameAndAsksAgainForAnotherHost() {
        assertThat(fetch("/moved.stl?/run.exe")).hasFileName("moved.stl").hasContent("solid null");
        String other = "localhost:" + server.getAddress().getPort();
        assertThatThrownBy(() -> fetch("/moved.stl?http://" + other + "/b.stl"))
                .isInstanceOf(CancellationException.class);
        assertThat(questions).containsExactly(host, host, other);
        assertThat(requests).doesNotContain("/b.stl");
    }

    @ParameterizedTest
    @CsvSource({
        "/missing.stl, status 404",
        "/huge.stl, larger than the limit",
        "/endless.stl, larger than the limit",
        "/cut.stl, broke off",
        "/round.stl, more than 5 times",
        "/moved.stl?file:///a.stl, must start with https://",
        "/moved.stl?http://school.example/a.stl, must start with https://"
    })
    void aRefusalSaysWhyAndLeavesNoFile(String path, String cause) {
        assertThatThrownBy(() -> fetch(path)).isInstanceOf(InputException.class).hasMessageContaining(cause);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aStalledTransferEndsAtItsLimitOrWhenItIsCancelled() {
        assertThatThrownBy(() -> fetch("/stalled.stl", Duration.ofSeconds(1), Progress.silent()))
                .hasMessageContaining("longer than the limit of 1 second");
        Progress cancelled = Progress.silent();
        CompletableFuture.delayedExecutor(300, TimeUnit.MILLISECONDS).execute(cancelled::cancel);
        assertThatThrownBy(() -> fetch("/stalled.stl", Duration.ofMinutes(1), cancelled))
                .isInstanceOf(CancellationException.class);
        assertThat(folder).isEmptyDirectory();
    }
}
