package dev.castwright.app.viewport;

import dev.castwright.geometry.Progress;
import dev.castwright.rendering.cpu.CpuRenderer;
import dev.castwright.rendering.cpu.Raster;
import dev.castwright.rendering.model.DisplayModel;
import dev.castwright.rendering.view.View;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.application.Platform;

/**
 * Keeps a CPU picture up with the latest request. While requests keep coming it draws at whatever size is quick
 * enough, and once they stop it sharpens.
 */
final class RenderLoop {
    /** Drafts are sized to take this long. */
    private static final double DRAFT_SECONDS = 0.035;

    /** A smooth picture that takes longer than this is slow to come. */
    private static final double PROMPT_SECONDS = 0.3;

    /** As shares of the full size: the least draft, and the least that is sharp enough to wait with. */
    private static final double SMALLEST_DRAFT = 0.25;

    private static final double SHARP_DRAFT = 0.8;

    /** Requests have stopped once none has come for this long. */
    private static final long REST_MILLISECONDS = 25;

    /** What to draw, at a size in the display's own pixels. */
    record RenderRequest(DisplayModel displayModel, View view, int width, int height) {}

    /** A picture, and whether it is the last for its request. */
    record RenderedFrame(RenderRequest request, Raster raster, boolean sharp) {}

    private final BlockingQueue<RenderRequest> waiting = new ArrayBlockingQueue<>(1);
    private final Consumer<RenderedFrame> screen;
    private final Consumer<Throwable> onFailure;
    private volatile Progress sharpening = Progress.silent();
    private double draftScale = 0.6;
    private double smoothSeconds = Double.POSITIVE_INFINITY;

    /** Frames and failures arrive on the window's thread. */
    RenderLoop(Consumer<RenderedFrame> screen, Consumer<Throwable> onFailure) {
        this.screen = frame -> Platform.runLater(() -> screen.accept(frame));
        this.onFailure = failure -> Platform.runLater(() -> onFailure.accept(failure));
        Thread thread = new Thread(this::serve, "renderer");
        thread.setDaemon(true);
        thread.start();
    }

    void request(RenderRequest request) {
        waiting.clear();
        waiting.add(request);
        sharpening.cancel();
    }

    private void serve() {
        try {
            while (true) {
                drawUntilSharp(waiting.take());
            }
        } catch (InterruptedException ending) {
            Thread.currentThread().interrupt();
        }
    }

    private void drawUntilSharp(RenderRequest first) throws InterruptedException {
        try {
            RenderRequest latest = first;
            for (RenderRequest next = first;
                    next != null;
                    next = waiting.poll(REST_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                latest = next;
                draft(latest);
            }
            sharpen(latest);
        } catch (RuntimeException | OutOfMemoryError failure) {
            if (!(failure instanceof CancellationException)) {
                onFailure.accept(failure);
            }
        }
    }

    private void draft(RenderRequest request) {
        long start = System.nanoTime();
        Raster raster = CpuRenderer.render(
                request.displayModel,
                request.view,
                (int) (request.width * draftScale),
                (int) (request.height * draftScale),
                Progress.silent());
        double seconds = (System.nanoTime() - start) / 1e9;
        draftScale = Math.max(SMALLEST_DRAFT, Math.min(1, draftScale * Math.pow(DRAFT_SECONDS / seconds, 0.25)));
        screen.accept(new RenderedFrame(request, raster, false));
    }

    /** A picture at full size comes first only if the smooth one is slow to come. */
    private void sharpen(RenderRequest request) {
        Progress progress = Progress.silent();
        sharpening = progress;
        if (waiting.isEmpty()) {
            if (draftScale < SHARP_DRAFT && smoothSeconds > PROMPT_SECONDS) {
                screen.accept(new RenderedFrame(
                        request,
                        CpuRenderer.render(request.displayModel, request.view, request.width, request.height, progress),
                        false));
            }
            long start = System.nanoTime();
            Raster smooth = CpuRenderer.renderSmooth(
                    request.displayModel, request.view, request.width, request.height, progress);
            smoothSeconds = (System.nanoTime() - start) / 1e9;
            screen.accept(new RenderedFrame(request, smooth, true));
        }
    }
}
