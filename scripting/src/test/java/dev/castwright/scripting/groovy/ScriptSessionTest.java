package dev.castwright.scripting.groovy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.castwright.analysis.Analyses;
import dev.castwright.analysis.gate.Gate;
import dev.castwright.analysis.option.Analysis;
import dev.castwright.analysis.option.Options;
import dev.castwright.analysis.result.Finding;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Saved;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.StepWriter;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.part.LengthUnit;
import dev.castwright.rendering.colour.Theme;
import dev.castwright.rendering.view.Camera;
import dev.castwright.rendering.view.Mode;
import dev.castwright.rendering.view.RemovedSide;
import dev.castwright.rendering.view.Viewpoint;
import dev.castwright.study.Analyse;
import dev.castwright.study.Command;
import dev.castwright.study.EditGates;
import dev.castwright.study.EditMarks;
import dev.castwright.study.HighlightAt;
import dev.castwright.study.History;
import dev.castwright.study.MarkMachined;
import dev.castwright.study.Open;
import dev.castwright.study.PickSolid;
import dev.castwright.study.Protect;
import dev.castwright.study.SavePicture;
import dev.castwright.study.ScriptLine;
import dev.castwright.study.Study;
import dev.castwright.study.ViewCommand;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class ScriptSessionTest {
    private static final Path CONSOLE = Path.of("console");

    private final Study study = Study.unwatched();
    private final StringWriter printed = new StringWriter();
    private final ScriptSession session = ScriptSession.of(study, new PrintWriter(printed), warning -> {});
    private Path folder;
    private Path plate;

    @BeforeEach
    void savePlate(@TempDir Path temporary) {
        folder = temporary;
        plate = Saved.write(folder, "plate.stl", Saved.binaryStl(Shapes.faultyPlate()));
    }

    @Test
    void aScriptReadsResultsByTheirJsonNames() {
        List<Finding> findings = new ArrayList<>();
        session.passFindingsTo(findings::add);
        run("def part = " + Open.of(plate).line()
                + "\nshow part.thickness(resolution: 60)\nprintln result.thinRegions[0].thicknessMm.round(2)");
        assertThat(printed.toString().strip()).isEqualTo("1.5");
        assertThat(run("part.solid(2).sizeMm*.round(1)")).isEqualTo("[15.0, 15.0, 15.0]");
        assertThat(findings).hasSize(3);
    }

    @Test
    void facesCanBeQueriedAndHighlighted() {
        Open.of(Saved.write(folder, "stack.step", StepWriter.stack())).run(study, Progress.silent());
        run("highlight part.faces().findAll { it.type == 'cylinder' && it.radiusMm < 5 }");
        assertThat(study.view().highlighted()).hasSize(2);
        assertThat(run("part.face(part.solid(3).faces()[0].ids[0]).solid")).isEqualTo("2");
        assertThatThrownBy(() -> run("highlight 99")).hasMessageContaining("no face 99");
        assertThatThrownBy(() -> run("hide 4")).hasMessageContaining("no solid '4'");
    }

    @Test
    void gatesAreEditedUndoneAndReplayedFromTheirLines() {
        Open.of(plate).run(study, Progress.silent());
        Gate slit = Gate.rectangular(Vector3D.of(0, 20, 2), 12, 2).withFlow(Vector3D.of(1, 0.5, 0), 20, 0.25);
        Gate patch = Gate.outlined(List.of(Vector3D.of(100, 5, 0), Vector3D.of(100, 15, 0), Vector3D.of(100, 10, 4)));
        run(EditGates.add(slit).line() + "\n" + EditGates.add(slit).line() + "\n"
                + EditGates.replace(2, patch).line());
        assertThat(study.decisions().gates()).containsExactly(slit, patch);
        assertThat(run("part.fill(voxel: 1).gates*.share*.round(2)")).isEqualTo("[0.25, 0.75]");

        run("removeGate 1; undo(); undo(); redo()");
        assertThatThrownBy(() -> run("gate at: [-30, 20, 2], diameter: 4"))
                .hasMessageContaining("30 mm from the surface");
        assertThatThrownBy(() -> run("removeGate 3")).hasMessageContaining("no gate 3");
        assertThat(study.decisions().gates()).containsExactly(slit, patch);
    }

    @Test
    void variablesAndMethodsLastFromOneEntryToTheNext() {
        run("def wall = 3; double twice(x) { 2 * x }; int whole = 2.9");
        assertThat(run("twice(wall) + whole")).isEqualTo("8.0");
    }

    @Test
    void aHistoryReplaysToTheSameViewAndPicture() throws IOException {
        Analysis analysis = Analyses.first();
        List<Command> commands = List.of(
                Open.of(plate).withUnit(LengthUnit.CM),
                new PickSolid("1, 2"),
                new Analyse(
                        analysis,
                        Options.parse(
                                analysis.options(),
                                Map.of(
                                        "resolution",
                                        50,
                                        "thin",
                                        25,
                                        "metric",
                                        "chamfer",
                                        "crop",
                                        "0,-1,-60,900,400,200"))),
                HighlightAt.of(Vector3D.of(150, 200, 95), 0.1),
                ViewCommand.isolate(List.of(2)),
                ViewCommand.visible(List.of(1), true),
                ViewCommand.highlight(List.of(1, 3)),
                ViewCommand.theme(Theme.DARK),
                ViewCommand.mode(Mode.MAP),
                ViewCommand.look(Viewpoint.BACK),
                ViewCommand.focus("thin", 1),
                ViewCommand.fit(),
                ViewCommand.look(new Camera(Vector3D.of(1, 2, 3), 0, 0, 10)),
                ViewCommand.look(new Camera(Vector3D.of(500.123456, -2e-9, 30), -33.333, 21.77, 987.654)),
                ViewCommand.mode(Mode.VOLUME),
                ViewCommand.peel(Map.of("heavy", 70.0)),
                ViewCommand.peel(Map.of("heavy", 90.5)),
                ViewCommand.peel(Map.of("thin", 45.0)),
                ViewCommand.visible("skin", false),
                ViewCommand.visible("die", false),
                ViewCommand.visible("die", true),
                ViewCommand.sliceField("Depth in die"),
                ViewCommand.slice(Vector3D.of(150, 200, 20), 0.01),
                ViewCommand.section(Axis.Y, RemovedSide.LOW),
                SavePicture.of(folder.resolve("view.png"), warning -> {}).sized(200, 160));
        Study original = Study.unwatched();
        History history = new History();
        for (Command command : commands) {
            command.run(original, Progress.silent());
            history.add(command.line());
        }
        Path first = Files.move(folder.resolve("view.png"), folder.resolve("first.png"));
        run(history.script());
        assertThat(history.script().lines()).hasSize(commands.size() - 2).contains("peel heavy: 90.5", "section '-y'");
        assertThat(study.view()).usingRecursiveComparison().isEqualTo(original.view());
        assertThat(folder.resolve("view.png")).hasSameBinaryContentAs(first);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "it's",
                "${1 + 1}",
                "'); throw new Error(); ('",
                "C:\\users\\new\\u0027",
                "\\\\u0027 + 1 + \\u0027",
                "two\nlines\r\t",
                "Geh\u00E4use \u2028\uFFFF",
                "'''"
            })
    void usersTextStaysTextInAScriptLine(String text) {
        run("echo = { it }");
        assertThat(run(ScriptLine.of("echo", text).toString())).isEqualTo(text);
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of("x = 1\ny = (2 +* 3)", 2, "Unexpected"),
                Arguments.of("\n\nprintln wal", 3, "'wal' is not defined"),
                Arguments.of("[1].each {\n  it / 0\n}", 2, "Division by zero"),
                Arguments.of("part.thickness()", 1, "No part is open"),
                Arguments.of("\nopen 'nowhere.stl'", 2, "nowhere.stl: no such file"),
                Arguments.of("mode 'x-ray'", 1, "shaded, map, volume"),
                Arguments.of("def f() { f() }\nf()", 1, "calls itself"),
                Arguments.of("assert 1 > 2", 1, "assertion failed"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultNamesTheUsersLine(String code, int line, String cause) {
        assertThatThrownBy(() -> run(code))
                .isInstanceOf(ScriptFault.class)
                .hasMessageStartingWith("line " + line + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void aMisspeltNameIsAnErrorThatListsTheRightOnes() {
        Open.of(plate).run(study, Progress.silent());
        assertThatThrownBy(() -> run("part.volumes")).hasMessageContaining("volumeMm3");
        assertThatThrownBy(() -> run("part.thickness(voxle: 1)")).hasMessageContaining("The options are voxel");
        assertThatThrownBy(() -> run("part.thicknes()")).hasMessageContaining("no method thicknes()");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "while (true) {}",
                "for (;;) { try { Thread.sleep(5) } catch (Throwable e) {} }",
                "sleep 10_000_000",
                "(1..2_000_000_000).each { }"
            })
    @Timeout(60)
    void stopEndsAnEndlessScript(String loop) {
        Progress progress = Progress.silent();
        AtomicReference<Thread> running = new AtomicReference<>();
        ScriptSession stoppable = ScriptSession.of(
                study,
                new PrintWriter(new TextSink(text -> {
                    running.set(Thread.currentThread());
                    CompletableFuture.delayedExecutor(200, TimeUnit.MILLISECONDS)
                            .execute(progress::cancel);
                })),
                warning -> {});
        assertThatThrownBy(() -> stoppable.run("println 'go'\n" + loop, CONSOLE, progress))
                .isInstanceOf(CancellationException.class);
        assertThat(running.get().isAlive()).isFalse();
        assertThat(stoppable.run("1 + 1", CONSOLE, Progress.silent())).contains("2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pe|peel",
                "part.underc|undercuts(",
                "show part.thickness(vo|'voxel: '",
                "peel he|'heavy: '",
                "wal|walls",
                "walls.thinRegions[0].thi|thicknessMm"
            })
    void completionKnowsCommandsVariablesMembersAndOptions(String typed, String completed) {
        run(Open.of(plate).line() + "\nwalls = part.thickness(resolution: 30)\nshow walls");
        assertThat(session.complete(typed).candidates()).singleElement().satisfies(only -> {
            assertThat(only.word()).isEqualTo(completed);
            assertThat(only.help()).isNotEmpty();
        });
    }

    private String run(String code) {
        return session.run(code, CONSOLE, Progress.silent()).orElse("");
    }

    @Test
    void aLineThatStartsWithAPointReplaysToo() {
        Open.of(Saved.write(folder, "block.stl", Saved.binaryStl(Shapes.box(30, 20, 10))))
                .run(study, Progress.silent());
        Vector3D point = study.studiedPart().part().mesh().centroid(0);
        Stream.of(EditMarks.pin(point), new Protect(point, true), MarkMachined.at(List.of(point), false))
                .forEach(command -> run(command.line().toString()));
        assertThat(List.of(
                        study.view().marks(),
                        study.decisions().design().keptClear(),
                        study.decisions().design().machined()))
                .allSatisfy(made -> assertThat(made).hasSize(1));
    }
}
