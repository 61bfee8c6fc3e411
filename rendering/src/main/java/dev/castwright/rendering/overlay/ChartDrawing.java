package dev.castwright.rendering.overlay;

import dev.castwright.analysis.result.Chart;
import dev.castwright.analysis.result.Scale;
import dev.castwright.geometry.text.Wording;
import dev.castwright.rendering.colour.Rgb;
import dev.castwright.rendering.colour.Theme;
import java.util.List;
import java.util.Locale;

/** Draws a chart: its scales, its curves, and a row that names them. */
public final class ChartDrawing {
    private static final double LEFT = 36;
    private static final double RIGHT = 8;
    private static final double ROW = 18;

    private final Pen pen;
    private final Chart chart;
    private final double width;
    private final double top;
    private final double bottom;

    private ChartDrawing(Pen pen, Chart chart, double width, double top, double bottom) {
        this.pen = pen;
        this.chart = chart;
        this.width = width;
        this.top = top;
        this.bottom = bottom;
    }

    public static void draw(Pen pen, Chart chart, Theme theme, double width, double height) {
        int muted = Rgb.mix(theme.panel(), theme.text(), 0.65);
        pen.text(
                named(chart.up().name(), chart.up()) + ", by "
                        + named(chart.across().name().toLowerCase(Locale.ROOT), chart.across()),
                0,
                ROW / 2,
                muted);
        double lastKeyRow = drawKeys(pen, chart, theme, width);
        ChartDrawing drawing = new ChartDrawing(pen, chart, width, lastKeyRow + ROW, height - ROW);
        drawing.scales(muted, Rgb.mix(theme.panel(), theme.text(), 0.12));
        chart.curves().forEach(drawing::curve);
    }

    /** Names the curves in as many rows under the title as they need, and returns the y of the last. */
    private static double drawKeys(Pen pen, Chart chart, Theme theme, double width) {
        double x = 0;
        double y = 1.5 * ROW;
        for (Chart.Series curve :
                chart.curves().stream().filter(each -> !each.label().isEmpty()).toList()) {
            if (x + 14 + pen.widthOf(curve.label()) > width) {
                x = 0;
                y += ROW;
            }
            if (curve.points().size() == 1) {
                pen.box(x, y - 4, 8, 8, 4, curve.colour(), 1);
            } else {
                pen.box(x, y - 1.5, 10, 3, 4, curve.colour(), 1);
            }
            pen.text(curve.label(), x + 13, y, theme.text());
            x += 20 + pen.widthOf(curve.label());
        }
        return y;
    }

    private static String named(String name, Scale scale) {
        return scale.unit().isEmpty() ? name : name + ", " + scale.unit();
    }

    private void scales(int text, int rule) {
        for (double tick : Ticks.along(chart.up(), 3)) {
            pen.line(LEFT, y(tick), width - RIGHT, y(tick), rule, 1);
            pen.text(Wording.number(tick), LEFT - 4 - pen.widthOf(Wording.number(tick)), y(tick), text);
        }
        double taken = 0;
        for (double tick : Ticks.along(chart.across(), chart.squared() ? 5 : 3)) {
            String label = Wording.number(tick);
            double left = Math.min(width - pen.widthOf(label), x(tick) - pen.widthOf(label) / 2);
            if (left > taken) {
                pen.line(x(tick), top, x(tick), bottom, rule, 1);
                pen.text(label, left, bottom + ROW / 2 + 1, text);
                taken = left + pen.widthOf(label) + 8;
            }
        }
        pen.line(LEFT, bottom, width - RIGHT, bottom, text, 1);
    }

    private void curve(Chart.Series curve) {
        List<Chart.Point> points = curve.points();
        if (points.size() == 1) {
            pen.box(x(points.get(0).across()) - 4, y(points.get(0).up()) - 4, 8, 8, 4, curve.colour(), 1);
        }
        for (int at = 1; at < points.size(); at++) {
            pen.line(
                    x(points.get(at - 1).across()),
                    y(points.get(at - 1).up()),
                    x(points.get(at).across()),
                    y(points.get(at).up()),
                    curve.colour(),
                    2);
        }
    }

    private double x(double value) {
        return LEFT + (width - RIGHT - LEFT) * Math.pow(chart.across().fraction(value), chart.squared() ? 2 : 1);
    }

    private double y(double value) {
        return bottom - (bottom - top) * chart.up().fraction(value);
    }
}
