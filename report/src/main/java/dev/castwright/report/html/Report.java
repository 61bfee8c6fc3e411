package dev.castwright.report.html;

import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.io.OutputFile;
import dev.castwright.geometry.io.Resources;
import dev.castwright.rendering.picture.Picture;
import dev.castwright.report.viewer.WebView;
import dev.castwright.study.StudiedPart;
import dev.castwright.study.Study;
import dev.castwright.study.check.Baseline;
import dev.castwright.study.check.CheckResult;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The report of one or more checked parts, as an HTML file that holds all its pictures and a 3D view of each. */
public final class Report {
    private final Html articles = new Html();
    private final List<List<String>> contents = new ArrayList<>();

    /** Adds the check that a study shows, or the die sheet alone if it shows its design. Throws {@link InputException} if it shows neither. */
    public void add(Study study, Progress progress) {
        if (DieSheet.isShownBy(study.studiedPart())) {
            DieSheet sheet = new DieSheet(study.studiedPart(), study.view().lengths());
            articles.add(sheet.html(
                    view(List.of(study.studiedPart()), List.of(study.studiedPart()), study, progress), progress));
            contents.add(List.of(study.studiedPart().part().name(), sheet.verdict()));
        } else {
            add(study, Baseline.in(study.state()).orElse(null), progress);
        }
    }

    /** Adds its check, against some baseline in place of the revision that it shows, and its die sheet if it has been designed. */
    public void add(Study study, @Nullable Baseline baseline, Progress progress) {
        CheckResult checked = CheckResult.shownIn(study);
        Optional<StudiedPart> design = DieSheet.designOf(study, progress.stage("Designing the die", 0, 0.3));
        Html view = view(
                Stream.of(Stream.of(study.studiedPart()), checked.analyses().stream(), design.stream())
                        .flatMap(Function.identity())
                        .toList(),
                Stream.concat(Stream.of(study.studiedPart()), design.stream()).toList(),
                study,
                progress);
        articles.add(new PartReport(study.state(), checked, baseline, progress.stage("Drawing the report", 0.3, 1))
                .html(view));
        design.ifPresent(designed ->
                articles.add(new DieSheet(designed, study.view().lengths()).html(new Html(), progress.muted())));
        contents.add(List.of(study.studiedPart().part().name(), PartReport.tally(checked)));
    }

    /** Notes a file that could not be checked. */
    public void addFailure(Path file, String cause) {
        contents.add(List.of(String.valueOf(file.getFileName()), "Not checked: " + cause));
    }

    /** Returns any warnings. */
    public List<String> write(Path file) {
        Html page = new Html();
        boolean single = contents.size() == 1 && !articles.isEmpty();
        if (!single) {
            page.element(
                    "nav", () -> page.element("h1", "Die-casting check").table(List.of("Part", "Result"), contents));
        }
        OutputFile.write(
                file,
                "html",
                page.add(articles)
                        .page(
                                (single ? contents.get(0).get(0) + ": " : "") + "Die-casting check",
                                Resources.text(Report.class, "report.css") + WebView.style(),
                                WebView.script()));
        return Picture.warnings();
    }

    private static Html view(List<StudiedPart> results, List<StudiedPart> listed, Study study, Progress progress) {
        return new Html().view(WebView.of(results, listed, study.view().lengths(), progress.muted()));
    }
}
