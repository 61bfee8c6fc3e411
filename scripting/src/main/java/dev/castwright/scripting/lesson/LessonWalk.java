package dev.castwright.scripting.lesson;

import dev.castwright.report.Facts;
import dev.castwright.study.ScriptLine;
import dev.castwright.study.StudiedPart;
import dev.castwright.study.ViewCommand;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** One student's way through a lesson. It says which commands to run, and judges what they then show. */
public final class LessonWalk {
    private static final ScriptLine UNPIN = ScriptLine.of("unpin");

    /** In millimetres: the probe at a click is rounded to this. */
    private static final double GRAIN = 0.1;

    private final Lesson lesson;
    private final Set<String> settled;
    private int number;
    private boolean revealed;
    private boolean pinned;

    /** It takes up where the student left off, or starts again if the lesson was finished. */
    public LessonWalk(Lesson lesson, CourseRecord.Standing standing) {
        this.lesson = lesson;
        settled = new HashSet<>(standing.settled());
        number = standing.isFinished(lesson) ? 0 : standing.page();
    }

    public Lesson lesson() {
        return lesson;
    }

    /** From zero. */
    public int number() {
        return number;
    }

    public Lesson.Page page() {
        return lesson.pages().get(number);
    }

    public boolean isAtEnd() {
        return number == lesson.pages().size() - 1;
    }

    public boolean isSettled() {
        return page().question().isEmpty() || settled.contains(page().title());
    }

    public CourseRecord.Standing standing() {
        return new CourseRecord.Standing(number, settled);
    }

    /** Turns to any page, and gives the commands that show it. */
    public List<ScriptLine> turnTo(int page) {
        boolean follows = page == number + 1
                && lesson.pages().get(page).commands().stream()
                        .noneMatch(command -> command.method().equals("open"));
        List<ScriptLine> commands = follows
                ? Stream.of(
                                pinned ? List.of(UNPIN) : List.<ScriptLine>of(),
                                revealed ? List.<ScriptLine>of() : page().reveal(),
                                lesson.pages().get(page).commands())
                        .flatMap(List::stream)
                        .toList()
                : lesson.commandsTo(page);
        number = page;
        revealed = false;
        pinned = false;
        return commands;
    }

    /** The commands to run before an answer is judged. They show a prediction's outcome, with a probe where the student clicked. */
    public List<ScriptLine> reveal(Question.Answer answer) {
        Stream<ScriptLine> outcome = revealed ? Stream.of() : page().reveal().stream();
        revealed = true;
        pinned |= answer.point().isPresent();
        return Stream.concat(
                        outcome,
                        answer.point().stream()
                                .flatMap(point ->
                                        Stream.of(UNPIN, ScriptLine.of("pin", ViewCommand.round(point, GRAIN)))))
                .toList();
    }

    /** A prediction is settled by being made, and any other question by its right answer. */
    public Question.Verdict judge(StudiedPart shown, Question.Answer answer) {
        Question.Verdict verdict = page().question().orElseThrow().judge(Facts.forGoals(shown), answer);
        if (verdict.right() || page().isPrediction()) {
            settled.add(page().title());
        }
        return verdict;
    }
}
