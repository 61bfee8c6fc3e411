package dev.castwright.scripting.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.castwright.analysis.Analyses;
import dev.castwright.analysis.option.Analysis;
import dev.castwright.analysis.option.Options;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Shapes;
import dev.castwright.report.Facts;
import dev.castwright.report.Failures;
import dev.castwright.report.Json;
import dev.castwright.scripting.Scripted;
import dev.castwright.study.Analyse;
import dev.castwright.study.Command;
import dev.castwright.study.Study;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class InterruptionTest extends Scripted {
    private static Command command(String name) {
        Analysis analysis = Analyses.named(name).orElseThrow();
        boolean isOnCells = Set.of("fill", "flow", "freeze").contains(name);
        return new Analyse(
                analysis,
                Options.parse(analysis.options(), isOnCells ? Map.of("gate", "0,10,2,12,3", "voxel", 1) : Map.of()));
    }

    /** Runs a command on a part of which nothing has been kept, and returns what it threw. */
    private Throwable disturbed(Command command, int atReport, Consumer<Progress> disturbance) {
        open(Shapes.box(30, 20, 4));
        Study.Snapshot before = study.state();
        AtomicInteger reports = new AtomicInteger();
        AtomicReference<Progress> progress = new AtomicReference<>();
        progress.set(Progress.of((stage, fraction) -> {
            if (reports.incrementAndGet() == atReport) {
                disturbance.accept(progress.get());
            }
        }));
        Throwable thrown = catchThrowable(() -> command.run(study, progress.get()));
        assertThat(study.state()).isSameAs(before);
        return thrown;
    }

    @ParameterizedTest
    @ValueSource(strings = {"thickness", "undercuts", "die", "fill", "flow", "freeze"})
    void workThatIsCancelledOrRunsOutOfMemoryHalfWayLeavesTheStudyAndTheNextAnswerAsTheyWere(String name) {
        Command command = command(name);
        AtomicInteger reports = new AtomicInteger();
        open(Shapes.box(30, 20, 4));
        command.run(study, Progress.of((stage, fraction) -> reports.incrementAndGet()));
        String expected = Json.line(Facts.ofResult(study.studiedPart()));

        assertThat(disturbed(command, reports.get() / 2, Progress::cancel)).isInstanceOf(CancellationException.class);
        assertThat(Failures.explain(disturbed(command, reports.get() / 2, progress -> {
                    throw new OutOfMemoryError();
                })))
                .startsWith("Out of memory. Use a larger voxel")
                .contains("-Xmx");
        command.run(study, Progress.silent());
        assertThat(Json.line(Facts.ofResult(study.studiedPart()))).isEqualTo(expected);
    }
}
