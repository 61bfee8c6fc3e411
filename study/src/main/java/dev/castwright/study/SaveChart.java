package dev.castwright.study;

import dev.castwright.analysis.result.Chart;
import dev.castwright.analysis.result.Exhibit;
import dev.castwright.analysis.result.Result;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.io.OutputFile;
import dev.castwright.rendering.picture.Picture;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** Writes the shown result's chart as a PNG file, and passes on any warnings. */
public record SaveChart(Path file, Consumer<String> warnings) implements Command {
    @Override
    public ScriptLine line() {
        return ScriptLine.of("chart", file);
    }

    @Override
    public void run(Study study, Progress progress) {
        Result result = study.shownResult();
        Chart chart = Stream.concat(
                        result.layers(progress).stream(),
                        result.exhibits().stream().map(Exhibit::layer))
                .filter(Chart.class::isInstance)
                .map(Chart.class::cast)
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new InputException("The result '" + result.title() + "' has no chart"));
        OutputFile.write(
                file,
                "png",
                bytes -> ImageIO.write(Picture.chart(chart.in(study.view().lengths())), "png", bytes));
        Picture.warnings().forEach(warnings);
    }
}
