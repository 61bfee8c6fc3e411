package dev.castwright.report.grade;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.text.Wording;
import dev.castwright.rendering.picture.Picture;
import dev.castwright.rendering.view.Mode;
import dev.castwright.report.html.Html;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What one student's file came to.
 *
 * @param obstacle why it could not be marked, or empty
 * @param pictures of the results that were judged
 */
public record HandIn(String name, String obstacle, List<TaskScore> tasks, Html pictures) {
    private static final int WIDTH = 480;
    private static final int HEIGHT = 340;

    /** The hint says why its points were not earned, and is empty if they were. */
    public record TaskScore(String title, double points, double outOf, String hint) {}

    static HandIn unmarked(String name, String obstacle) {
        return new HandIn(name, obstacle, List.of(), new Html());
    }

    static HandIn marked(String name, MarkSheet sheet, Progress progress) {
        Html pictures = new Html();
        sheet.marks().stream()
                .flatMap(mark -> mark.shown().stream())
                .distinct()
                .forEach(study -> pictures.image(
                        Picture.draw(
                                study.displayModels(progress.muted()),
                                study.view().withMode(Mode.MAP),
                                WIDTH,
                                HEIGHT,
                                progress.muted()),
                        study.shownResult().title()));
        return new HandIn(
                name,
                "",
                sheet.marks().stream()
                        .map(mark -> new TaskScore(
                                mark.task().title(),
                                mark.points(),
                                mark.task().points(),
                                mark.fault().orElse("")))
                        .toList(),
                pictures);
    }

    public boolean isMarked() {
        return obstacle.isEmpty();
    }

    /** NaN if it was not marked. */
    public double points() {
        return isMarked() ? tasks.stream().mapToDouble(TaskScore::points).sum() : Double.NaN;
    }

    /** What went wrong, each thing once. */
    public String remarks() {
        return isMarked()
                ? tasks.stream()
                        .map(TaskScore::hint)
                        .filter(hint -> !hint.isEmpty())
                        .distinct()
                        .collect(Collectors.joining(" "))
                : "Not marked. " + obstacle;
    }

    /** As in "7 of 10". */
    public String score(double outOf) {
        return isMarked() ? Wording.number(points()) + " of " + Wording.number(outOf) : "not marked";
    }
}
