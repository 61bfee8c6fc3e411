package dev.castwright.scripting.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.castwright.geometry.Saved;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.io.FileNames;
import dev.castwright.report.Facts;
import dev.castwright.scripting.Scripted;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LessonTest extends Scripted {
    private Lesson read(String text) {
        return Lesson.read(Saved.write(folder, "mine.lesson", text), Shapes.HOUSING.getParent());
    }

    @Test
    void aTeachersLessonDrivesTheStudyAndJudgesAnAnswer() {
        Lesson lesson = read("""
\uFEFF# Plates
## One
Look
closely.
\topen \u2018plate.stl\u2019
## Two
    show part.thickness(resolution: 40)
goal: thinRegions.1.thicknessMm within 0,1 | Try again.
""".replace("\n", "\r\n"));
        assertThat(lesson.pages().get(0).text()).isEqualTo("Look closely.");
        lesson.commandsTo(1).forEach(line -> run(line.toString()));
        assertThat(Stream.of("1,5 mm", "1.55", "1.7", "", "thin")
                        .map(answer -> lesson.pages()
                                .get(1)
                                .question()
                                .orElseThrow()
                                .judge(Facts.forGoals(study.studiedPart()), Question.Answer.typed(answer))
                                .words()))
                .containsExactly("Well done.", "Well done.", "Try again.", "Try again.", "Try again.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "picture 'a.png'|a lesson cannot use 'picture'",
                "mode 'map'; println 1|expected the end of the line",
                "mode \"${1}\"|expected a number, a list, or text",
                "show part.thickness().getClass()|expected the end of the line",
                "show part.evaluate('1')|there is no analysis part.evaluate()",
                "check rules: 'plate.stl'|a lesson's check takes only 'pull' and 'only'",
                "open '../plate.stl'|name '../plate.stl' without a folder",
                "open 'gone.stl'|'gone.stl' is neither beside the lesson nor among the examples"
            })
    void aLessonCannotHoldCodeOrReachOtherFiles(String command, String message) {
        assertThatThrownBy(() -> read("# T\n## S\n    " + command))
                .hasMessageContaining("mine.lesson: line 3: " + message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "wrong: No | Not so;line 2: none of this step's answers is 'right:'",
                "reveal: fit();line 2: this step reveals an answer, and asks nothing",
                "click: centreMm < 3;line 3: write a place, then 'within'",
                "goal: slides between 1;line 3: write a key",
                "next: mine.lesson;line 3: a line 'next:' belongs under the title"
            })
    void aFaultyQuestionIsRefusedWithItsLine(String line, String message) {
        assertThatThrownBy(() -> read("# T\n## S\n" + line)).hasMessageContaining("mine.lesson: " + message);
    }

    @Test
    void progressIsKeptAndOnlyARightChoiceSettlesItsStep() {
        Lesson lesson = read("# T\n## Look\n    open 'plate.stl'\n## Why = how?\nwrong: A\nright: B\n## End");
        LessonWalk walk = new LessonWalk(lesson, new CourseRecord(folder.resolve("own")).in(lesson));
        walk.turnTo(1);
        run("open 'plate.stl'");
        walk.judge(study.studiedPart(), Question.Answer.typed("A"));
        new CourseRecord(folder.resolve("own")).note(lesson, walk.standing());
        LessonWalk later = new LessonWalk(lesson, new CourseRecord(folder.resolve("own")).in(lesson));
        assertThat(later.number()).isEqualTo(1);
        assertThat(later.isSettled()).isFalse();
        later.judge(study.studiedPart(), Question.Answer.typed("B"));
        new CourseRecord(folder.resolve("own")).note(lesson, later.standing());
        assertThat(new CourseRecord(folder.resolve("own")).in(lesson).isFinished(lesson))
                .isTrue();
        Saved.write(folder.resolve("own"), "progress.properties", "mine.lesson=\\u12");
        assertThat(new CourseRecord(folder.resolve("own")).in(lesson))
                .isEqualTo(new CourseRecord.Standing(0, Set.of()));
    }

    @Test
    void eachLessonOfTheCourseLeadsToTheNext() {
        List<Path> files = FileNames.inFolder(Shapes.ROOT.resolve("examples/lessons"), Lesson.ENDING);
        assertThat(files).hasSizeGreaterThan(9);
        assertThat(files.stream().flatMap(file -> Lesson.read(file, Shapes.HOUSING.getParent()).next().stream()))
                .containsExactlyElementsOf(files.subList(1, files.size()));
    }

    @Test
    void aTagAboveTheTitleIsNotPassedOver() {
        assertThatThrownBy(() -> read("right: A\n# T\n## S"))
                .hasMessageContaining("line 1: a line 'right:' belongs under the title");
    }
}
