package dev.castwright.web;

import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.text.Wording;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.cert.Certificate;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import javax.net.ssl.SSLException;

/**
 * Fetches the file that a link names. No server hears of it before the user has agreed to that server.
 *
 * @param mostBytes of the file
 * @param mostTime for all requests together, without the time that the user takes to answer
 * @param authorities gives those that are trusted beside Java's own
 */
public record Download(long mostBytes, Duration mostTime, Supplier<List<Certificate>> authorities) {
    public static final Download USUAL = new Download(500_000_000, Duration.ofMinutes(10), TrustedRoots::ofSystem);

    private static final Duration CONNECTING = Duration.ofSeconds(20);
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final Set<Integer> UNAUTHORISED = Set.of(401, 403);

    /** Text that starts with a tag, after any byte-order mark. No part or study does, whatever type the server gives it. */
    private static final Pattern MARKUP = Pattern.compile("(?:\u00EF\u00BB\u00BF)?\\s*<[!?a-zA-Z][^\\x00]*");

    private static final int SNIFFED_BYTES = 4096;
    private static final int MOST_REDIRECTS = 5;
    private static final int POLL_MILLISECONDS = 50;

    /**
     * Saves the file in a folder, and overwrites none there. Throws {@link InputException} if that fails or is refused, and
     * {@link CancellationException} if the user does not agree.
     *
     * @param agrees asked with each host
     */
    public Path fetch(Link link, Predicate<String> agrees, Path folder, Progress progress) {
        requireAgreement(agrees, link.address());
        try {
            Path draft = Files.createTempFile(Files.createDirectories(folder), ".", ".part");
            try {
                follow(link, agrees, draft, progress.stage("Downloading " + link.fileName(), 0, 1));
                return keep(draft, folder, link.fileName());
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException failure) {
            throw InputException.in(folder, failure);
        }
    }

    /** Where a redirect leads. Throws {@link InputException} unless it may be followed. */
    static URI redirected(URI from, String location) {
        URI to;
        try {
            to = from.resolve(Link.address(location));
        } catch (IllegalArgumentException malformed) {
            throw failure(from, "it redirects to a malformed address");
        }
        Link.requireFetchable(to);
        if (Link.isLoopback(to) && !Link.isLoopback(from)) {
            throw failure(from, "it redirects to this computer");
        }
        return to;
    }

    private void follow(Link link, Predicate<String> agrees, Path draft, Progress progress) throws IOException {
        HttpClient client = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .sslContext(TrustedRoots.context(authorities.get()))
                .connectTimeout(CONNECTING)
                .build();
        URI address = link.address();
        Duration left = mostTime;
        for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
            long start = System.nanoTime();
            HttpResponse<Void> response = request(client, address, draft, start + left.toNanos(), progress);
            left = left.minusNanos(System.nanoTime() - start);
            if (UNAUTHORISED.contains(response.statusCode())) {
                throw loginNeeded(address, "it refuses " + link.fileName());
            }
            if (response.statusCode() == HttpURLConnection.HTTP_OK) {
                if (isWebPage(draft)) {
                    throw loginNeeded(address, "it sends a web page in place of " + link.fileName());
                }
                return;
            }
            Optional<String> location = response.headers().firstValue("Location");
            if (location.isEmpty() || !REDIRECTS.contains(response.statusCode())) {
                throw failure(
                        address, "the server answers with status " + response.statusCode() + " for " + link.fileName());
            }
            URI next = redirected(address, location.get());
            if (!Link.host(next).equals(Link.host(address))) {
                requireAgreement(agrees, next);
            }
            address = next;
        }
        throw failure(link.address(), "it redirects more than " + MOST_REDIRECTS + " times");
    }

    private HttpResponse<Void> request(HttpClient client, URI address, Path draft, long deadline, Progress progress)
            throws IOException {
        try (OutputStream file = Files.newOutputStream(draft)) {
            AtomicLong promised = new AtomicLong();
            AtomicLong received = new AtomicLong();
            CompletableFuture<HttpResponse<Void>> answer =
                    client.sendAsync(HttpRequest.newBuilder(address).build(), head -> {
                        promised.set(head.headers()
                                .firstValueAsLong("Content-Length")
                                .orElse(0));
                        return HttpResponse.BodySubscribers.ofByteArrayConsumer(
                                chunk -> chunk.filter(bytes -> received.addAndGet(bytes.length) <= mostBytes)
                                        .ifPresent(bytes -> write(bytes, file, draft)));
                    });
            try {
                while (true) {
                    Optional<HttpResponse<Void>> response = poll(answer, address);
                    if (Math.max(promised.get(), received.get()) > mostBytes) {
                        throw failure(
                                address, "the file is larger than the limit of " + Wording.count(mostBytes, "byte"));
                    }
                    if (response.isPresent()) {
                        return response.get();
                    }
                    if (System.nanoTime() - deadline > 0) {
                        throw failure(
                                address,
                                "it takes longer than the limit of " + Wording.count(mostTime.toSeconds(), "second"));
                    }
                    progress.report(promised.get() > 0 ? received.get() / (double) promised.get() : 0);
                }
            } finally {
                answer.cancel(true);
            }
        }
    }

    private static Optional<HttpResponse<Void>> poll(CompletableFuture<HttpResponse<Void>> answer, URI address) {
        try {
            return Optional.of(answer.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS));
        } catch (TimeoutException notYet) {
            return Optional.empty();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException failed) {
            Throwable cause = Objects.requireNonNullElse(failed.getCause(), failed);
            throw cause instanceof InputException own ? own : failure(address, explain(cause));
        }
    }

    private static String explain(Throwable cause) {
        if (cause instanceof ConnectException || cause instanceof HttpConnectTimeoutException) {
            return "the server cannot be reached";
        }
        if (cause instanceof SSLException) {
            return "the server's certificate is not trusted, or it does not speak HTTPS";
        }
        return "the transfer broke off (" + cause.getMessage() + ")";
    }

    private static boolean isWebPage(Path draft) throws IOException {
        try (InputStream bytes = Files.newInputStream(draft)) {
            return MARKUP.matcher(new String(bytes.readNBytes(SNIFFED_BYTES), StandardCharsets.ISO_8859_1))
                    .matches();
        }
    }

    private static void write(byte[] bytes, OutputStream file, Path draft) {
        try {
            file.write(bytes);
        } catch (IOException failure) {
            throw InputException.in(draft, failure);
        }
    }

    /** Under its own name or a numbered one. A file that is there with the same content serves again. */
    private static Path keep(Path draft, Path folder, String name) throws IOException {
        int dot = name.lastIndexOf('.');
        for (int copy = 1; ; copy++) {
            Path file =
                    folder.resolve(copy == 1 ? name : name.substring(0, dot) + " (" + copy + ")" + name.substring(dot));
            if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                return Files.move(draft, file);
            }
            if (Files.isRegularFile(file) && Files.mismatch(draft, file) < 0) {
                return file;
            }
        }
    }

    private static void requireAgreement(Predicate<String> agrees, URI address) {
        if (!agrees.test(Link.host(address))) {
            throw new CancellationException();
        }
    }

    private static InputException loginNeeded(URI address, String sign) {
        return failure(
                address,
                sign
                        + ", so a login is probably needed. Sign in with your browser, save the file from there, and open it");
    }

    private static InputException failure(URI address, String cause) {
        return new InputException("Nothing was opened from " + Link.host(address) + ": " + cause);
    }
}
