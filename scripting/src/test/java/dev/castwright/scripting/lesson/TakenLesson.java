package dev.castwright.scripting.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import dev.castwright.geometry.Shapes;
import dev.castwright.scripting.Scripted;
import dev.castwright.study.ScriptLine;
import java.util.List;
import java.util.Set;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;

/** Takes one of the program's lessons a page at a time, as the window would. Every page must be seen, and every question settled. */
@Tag("slow")
abstract class TakenLesson extends Scripted {
    /** As a share of the picture. A legend's swatches take under a thousandth. */
    static final double SEEN = 0.002;

    private LessonWalk walk;
    private boolean started;

    void start(String name) {
        Lesson lesson =
                Lesson.read(Shapes.ROOT.resolve("examples/lessons/" + name + ".lesson"), Shapes.HOUSING.getParent());
        assertThat(lesson.pages()).hasSizeGreaterThanOrEqualTo(6);
        walk = new LessonWalk(lesson, new CourseRecord.Standing(0, Set.of()));
    }

    /** Turns to the next page, which must say these things. */
    void turn(String... words) {
        play(walk.turnTo(started ? walk.number() + 1 : 0));
        started = true;
        assertThat(walk.page().text()).contains(words);
    }

    /** Clicks a right place, and a wrong one that must get a hint with these words. */
    void clicks(Vector3D right, Vector3D wrong, String hint) {
        assertVerdict(Question.Answer.clicked(wrong), false, hint);
        assertVerdict(Question.Answer.clicked(right), true, "");
    }

    /** The same for a choice or a number. */
    void answers(String right, String wrong, String hint) {
        assertVerdict(Question.Answer.typed(wrong), false, hint);
        assertVerdict(Question.Answer.typed(right), true, "");
    }

    void fails(String code, String hint) {
        run(code);
        assertVerdict(Question.Answer.NONE, false, hint);
    }

    void passes(String code) {
        run(code);
        assertVerdict(Question.Answer.NONE, true, "");
    }

    double number(String code) {
        return Double.parseDouble(run(code));
    }

    @AfterEach
    void itIsFinished() {
        assertThat(walk.isAtEnd()).isTrue();
        assertThat(walk.standing().open(walk.lesson())).isEmpty();
    }

    private void assertVerdict(Question.Answer answer, boolean right, String words) {
        play(walk.reveal(answer));
        Question.Verdict verdict = walk.judge(study.studiedPart(), answer);
        assertThat(verdict.words()).contains(words).doesNotContain("{", " none %", " none m", "NaN");
        assertThat(verdict.right()).as(verdict.words()).isEqualTo(right);
    }

    private void play(List<ScriptLine> lines) {
        lines.forEach(line -> run(line.toString()));
    }
}
