package dev.castwright.rendering.overlay;

import dev.castwright.analysis.result.Isovolume;
import dev.castwright.analysis.result.Scale;
import dev.castwright.analysis.result.Scene;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.text.Wording;
import dev.castwright.rendering.colour.ColourMap;
import dev.castwright.rendering.colour.Theme;
import dev.castwright.rendering.model.DisplayModel;
import dev.castwright.rendering.model.FaceWords;
import dev.castwright.rendering.model.IsovolumeBlocks;
import dev.castwright.rendering.model.SceneModel;
import dev.castwright.rendering.view.Mode;
import dev.castwright.rendering.view.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Says what the colours of the 3D view mean, in a band of its own over the view, so that it hides nothing of the part. */
public final class Legend {
    /** The height of a band with one row. */
    public static final int LEAST_HEIGHT = 26;

    private static final int ROW = 18;
    private static final double MARGIN = 12;
    private static final double GAP = 16;
    private static final double SWATCH = 11;
    private static final double LONGEST_BAR = 300;

    /** In place of a colour, for words that need no swatch. */
    private static final int NO_COLOUR = -1;

    private final List<Scene.Key> keys;
    private final @Nullable Scale bar;
    private final Theme theme;

    private Legend(List<Scene.Key> keys, @Nullable Scale bar, View view) {
        this.keys = keys.stream()
                .map(key -> new Scene.Key(view.lengths().prose(key.label()), key.colour()))
                .toList();
        this.bar = bar == null ? null : bar.in(view.lengths());
        theme = view.theme();
    }

    public static Legend of(DisplayModel displayModel, View view) {
        Optional<SceneModel> sceneModel = displayModel.sceneModel(view);
        if (sceneModel.isPresent()) {
            return new Legend(sceneModel.get().scene().keys(), null, view);
        }
        if (displayModel.mode(view) == Mode.MAP) {
            Scale scale = displayModel.map(view).orElseThrow().field().scale();
            return ofScale(scale.name() + ", " + view.lengths().unit(scale.unit()), scale, view);
        }
        return displayModel.mode(view) == Mode.VOLUME
                ? ofCores(
                        displayModel.cores(view).stream()
                                .map(IsovolumeBlocks::core)
                                .toList(),
                        view)
                : ofFaces(displayModel.part(), view);
    }

    /** In pixels, for a band of some width. It is zero if there is nothing to say. */
    public int height(Pen pen, double width) {
        return keys.isEmpty() ? 0 : LEAST_HEIGHT + ROW * (rows(pen, width).size() - 1);
    }

    /** Fills a band at the top. */
    public void draw(Pen pen, double width, double height) {
        pen.box(0, 0, width, height, 0, theme.background(0), 1);
        double y = LEAST_HEIGHT / 2.0;
        for (List<Scene.Key> row : rows(pen, width)) {
            double x = MARGIN;
            for (Scene.Key key : row) {
                if (key.colour() != NO_COLOUR) {
                    pen.box(x, y - SWATCH / 2, SWATCH, SWATCH, 3, Theme.RIM, 1);
                    pen.box(x + 1, y - SWATCH / 2 + 1, SWATCH - 2, SWATCH - 2, 2, key.colour(), 1);
                }
                x += widthOf(pen, key);
                pen.text(key.label(), x - pen.widthOf(key.label()), y, theme.text());
                x += GAP;
            }
            if (bar != null) {
                drawBar(pen, bar, x, Math.min(LONGEST_BAR, width - x - 3 * MARGIN));
            }
            y += ROW;
        }
    }

    private static Legend ofScale(String title, Scale scale, View view) {
        return new Legend(List.of(new Scene.Key(title, NO_COLOUR)), scale, view);
    }

    private static Legend ofCores(List<Isovolume> cores, View view) {
        if (cores.size() == 1 && cores.get(0).form() == Isovolume.Form.FRONT) {
            Scale own = cores.get(0).field().scale();
            Scale scale = cores.get(0).paint(view.sliceField()).scale();
            return ofScale(
                    scale.name()
                            + (scale.equals(own)
                                    ? " to "
                                    : " in " + view.lengths().unit(scale.unit()) + ", at ")
                            + view.lengths().measure(view.threshold(cores.get(0)), own.unit()),
                    scale,
                    view);
        }
        return new Legend(
                cores.stream()
                        .map(core -> new Scene.Key(
                                core.kind().title() + ", "
                                        + core.kind().describeLimit(view.threshold(core), view.lengths()),
                                core.kind().colour()))
                        .toList(),
                null,
                view);
    }

    private static Legend ofFaces(Part part, View view) {
        List<String> lines = part.facesIfKnown()
                .filter(any -> !view.highlighted().isEmpty())
                .map(graph -> FaceWords.describe(graph, view.highlighted()))
                .orElse(List.of());
        return new Legend(
                IntStream.range(0, lines.size())
                        .mapToObj(at -> new Scene.Key(lines.get(at), at == 0 ? Theme.HIGHLIGHT : NO_COLOUR))
                        .toList(),
                null,
                view);
    }

    private List<List<Scene.Key>> rows(Pen pen, double width) {
        List<List<Scene.Key>> rows = new ArrayList<>();
        double x = Double.POSITIVE_INFINITY;
        for (Scene.Key key : keys) {
            if (x + widthOf(pen, key) > width - MARGIN) {
                rows.add(new ArrayList<>());
                x = MARGIN;
            }
            rows.get(rows.size() - 1).add(key);
            x += widthOf(pen, key) + GAP;
        }
        return rows;
    }

    private static double widthOf(Pen pen, Scene.Key key) {
        return pen.widthOf(key.label()) + (key.colour() == NO_COLOUR ? 0 : SWATCH + 6);
    }

    /** The colours run over their numbers. A number that would touch the last is left out. */
    private void drawBar(Pen pen, Scale scale, double left, double length) {
        for (int column = 0; column < length; column++) {
            pen.box(left + column, 3, 1.5, 8, 0, ColourMap.at(column / length), 1);
        }
        String last = (scale.unit().equals("%") ? "" : "\u2265 ") + Wording.number(scale.high());
        double end = left + length - pen.widthOf(last) / 2;
        pen.text(last, end, ROW, theme.text());
        for (double tick : Ticks.along(scale, 4)) {
            double x = left + length * scale.fraction(tick);
            double half = pen.widthOf(Wording.number(tick)) / 2;
            if (x + half + 4 < end) {
                pen.line(x, 3, x, 11, theme.text(), 0.7);
                pen.text(Wording.number(tick), x - half, ROW, theme.text());
            }
        }
    }
}
