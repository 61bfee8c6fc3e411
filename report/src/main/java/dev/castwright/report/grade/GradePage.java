package dev.castwright.report.grade;

import dev.castwright.geometry.io.Resources;
import dev.castwright.geometry.text.Wording;
import dev.castwright.report.html.Html;
import dev.castwright.study.course.Assignment;
import dev.castwright.study.course.Task;
import java.util.List;
import java.util.stream.Stream;

/** A class's marks as one page: a table of all, and then each student's tasks beside the pictures that they were judged on. */
final class GradePage {
    private GradePage() {}

    static String of(Assignment assignment, List<HandIn> handIns) {
        Html page = new Html();
        page.element("h1", assignment.title())
                .element(
                        "p.muted",
                        Wording.count(handIns.size(), "file")
                                + " handed in. Each was worked out again from its decisions, in "
                                + assignment.alloyName() + ".")
                .table(
                        Stream.concat(
                                        Stream.of("Student", "Points"),
                                        assignment.tasks().stream().map(Task::title))
                                .toList(),
                        handIns.stream()
                                .map(handIn -> Stream.concat(
                                                Stream.of(handIn.name(), handIn.score(assignment.points())),
                                                handIn.tasks().stream().map(task -> Wording.number(task.points())))
                                        .toList())
                                .toList());
        handIns.forEach(handIn -> page.element(
                "article",
                () -> page.element("div.tasks", () -> {
                            page.element("h2", handIn.name() + ": " + handIn.score(assignment.points()))
                                    .element("p.missed", handIn.obstacle());
                            handIn.tasks()
                                    .forEach(task -> page.element(
                                            task.hint().isEmpty() ? "p.earned" : "p.missed",
                                            (task.title() + ", " + Wording.number(task.points()) + " of "
                                                            + Wording.number(task.outOf()) + ". " + task.hint())
                                                    .strip()));
                        })
                        .add(handIn.pictures())));
        return page.page(assignment.title(), Resources.text(GradePage.class, "grades.css"), "");
    }
}
