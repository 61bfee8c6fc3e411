package dev.castwright.web;

import dev.castwright.analysis.option.Options;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.file.PartFile;
import dev.castwright.geometry.io.FileNames;
import dev.castwright.geometry.io.OutputFile;
import dev.castwright.geometry.io.Resources;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.text.Wording;
import dev.castwright.rendering.picture.Picture;
import dev.castwright.report.html.Html;
import dev.castwright.report.viewer.WebView;
import dev.castwright.study.Open;
import dev.castwright.study.ResultCommand;
import dev.castwright.study.Study;
import dev.castwright.study.course.Assignment;
import dev.castwright.study.course.OpenAssignment;
import dev.castwright.study.file.Openable;
import dev.castwright.study.file.SaveStudy;
import dev.castwright.study.file.StudyFile;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** A web page with a 3D view, or else a picture, and a button for each part or study. It works from any address, since its links are relative. */
public final class LaunchPage {
    /** What starts the name of an installer. */
    private static final String PRODUCT = "castwright";

    /** The system that each ending of an installer's name is for. */
    private static final Map<String, String> SYSTEMS = Map.of(
            ".msi",
            "Windows",
            ".zip",
            "Windows, portable",
            ".dmg",
            "macOS",
            ".deb",
            "Debian and Ubuntu",
            ".tar.gz",
            "Linux, portable");

    /** By this a page is known as ours, and so as one that may be overwritten. */
    private static final String MARK = "<footer class=\"published\">";

    private static final int WIDTH = 640;
    private static final int HEIGHT = 480;

    private final Path folder;
    private final String title;
    private final List<String> installers;
    private final Function<Options, ResultCommand> check;
    private final Html cards = new Html();

    /**
     * Throws {@link InputException} if the folder has an index page that someone else wrote.
     *
     * @param title or null for the folder's name
     * @param installers the addresses of any besides those that lie in the folder
     * @param check as for {@link Openable#command}
     */
    public LaunchPage(
            Path folder, @Nullable String title, List<String> installers, Function<Options, ResultCommand> check) {
        this.folder = folder;
        this.check = check;
        if (!Files.isDirectory(folder)) {
            throw InputException.in(folder, "there is no such folder");
        }
        if (installers.stream().anyMatch(address -> !address.startsWith("https://"))) {
            throw new InputException(
                    "An installer's address must start with https://. To offer a file, put it in the folder");
        }
        this.title = Objects.requireNonNullElse(
                title, Objects.toString(folder.toAbsolutePath().normalize().getFileName(), "Parts"));
        this.installers =
                Stream.concat(ownInstallers().stream(), installers.stream()).toList();
        requireOurs(file());
    }

    public Path file() {
        return folder.resolve("index.html");
    }

    /** What the folder has to offer: its assignments, and then the parts and studies in and under it. */
    public List<Path> files() {
        List<Path> assignments = FileNames.inFolder(folder, Assignment.ENDING);
        List<Path> starters = assignments.stream().map(Assignment::starterOf).toList();
        return Stream.concat(
                        assignments.stream(),
                        Openable.filesIn(folder).stream().filter(file -> !starters.contains(file)))
                .toList();
    }

    private static void requireOurs(Path page) {
        try {
            if (Files.exists(page)
                    && !Files.readString(page, StandardCharsets.ISO_8859_1).contains(MARK)) {
                throw InputException.in(
                        page,
                        "Castwright did not write this page, so it will not replace it. Move it, or use another folder");
            }
        } catch (IOException failure) {
            throw InputException.in(page, failure);
        }
    }

    /** The addresses of the installers that lie in the folder. */
    private List<String> ownInstallers() {
        return Arrays.stream(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
                .filter(name -> name.toLowerCase(Locale.ROOT).startsWith(PRODUCT)
                        && system(name).isPresent())
                .sorted()
                .map(name -> relative(folder.resolve(name)))
                .toList();
    }

    /**
     * Adds a file in or under the folder. Throws {@link InputException} if a link could not open it. An assignment is first written as a
     * study, which holds its part.
     */
    public void add(Path file, Progress progress) {
        if (Assignment.is(file)) {
            Assignment assignment = Assignment.read(file);
            Study starter = Study.unwatched();
            new OpenAssignment(file).run(starter, progress.between(0, 0.3));
            new SaveStudy(assignment.starter()).run(starter, progress.muted());
            add(assignment.starter(), Optional.of(assignment), progress.between(0.3, 1));
        } else {
            add(file, Optional.empty(), progress);
        }
    }

    private void add(Path file, Optional<Assignment> assignment, Progress progress) {
        if (file.toFile().length() > Download.USUAL.mostBytes()) {
            throw InputException.in(
                    file, "it is larger than a link's limit of " + Wording.count(Download.USUAL.mostBytes(), "byte"));
        }
        Study study = Study.unwatched();
        Openable.command(Open.of(file), check, warning -> {}).run(study, progress.between(0, 0.6));
        if (!StudyFile.is(file) && PartFile.filesOf(file).size() > 1) {
            throw InputException.in(
                    file, "it needs other files, and a link fetches one. Open it, and save it as a study");
        }
        BufferedImage picture = Picture.draw(
                study.displayModels(progress.between(0.6, 0.8)), study.view(), WIDTH, HEIGHT, progress.between(0.8, 1));
        WebView view =
                WebView.of(List.of(study.studiedPart()), List.of(), study.view().lengths(), progress.muted());
        String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
        cards.element(
                "article",
                () -> cards.view(view)
                        .image(picture, name)
                        .element("h2", assignment.map(Assignment::title).orElse(name))
                        .element(
                                "p.muted",
                                caption(file, assignment, study.studiedPart().part()))
                        .add(assignment.map(LaunchPage::tasks).orElseGet(Html::new))
                        .element(
                                "p",
                                () -> cards.link("open", relative(file), "Open in Castwright")
                                        .link("save", relative(file), "Download")));
    }

    private static String caption(Path file, Optional<Assignment> assignment, Part part) {
        String kind = assignment
                .map(set -> "Assignment of " + Wording.number(set.points()) + " points, ")
                .orElse(StudyFile.is(file) ? "Study, " : "");
        return kind + Wording.size(part.bounds().getDiagonal()) + " mm";
    }

    private static Html tasks(Assignment assignment) {
        Html html = new Html().element("p", assignment.text());
        return html.element(
                "ol",
                () -> assignment
                        .tasks()
                        .forEach(task -> html.element(
                                "li",
                                (task.title() + " (" + Wording.number(task.points()) + "). " + task.text()).strip())));
    }

    /** Returns any warnings. Throws {@link InputException} if nothing was added. */
    public List<String> write() {
        if (cards.isEmpty()) {
            throw InputException.in(folder, "none of its parts can be opened, so no page was written");
        }
        Html page = new Html();
        page.element("h1", title)
                .element("aside", () -> {
                    page.element(
                            "p",
                            installers.isEmpty()
                                    ? "The buttons need Castwright on this computer. Ask whoever made this page for its installer."
                                    : "First visit? Install Castwright, and then the buttons open each part in it.");
                    installers.forEach(address ->
                            page.link("installer", address, system(address).orElse("Get Castwright")));
                })
                .element(
                        "p.unserved",
                        "The buttons work once this page is on an https:// server, with JavaScript. Until then, use Download.")
                .element("main", () -> page.add(cards))
                .element(
                        "footer.published",
                        "Castwright asks before it opens anything, and a part or a study never runs code.");
        OutputFile.write(
                file(),
                "html",
                page.page(
                        title,
                        WebView.style() + Resources.text(LaunchPage.class, "launch.css"),
                        Resources.text(LaunchPage.class, "launch.js") + WebView.script()));
        return Stream.concat(
                        Picture.warnings().stream(),
                        Stream.of("The page offers no installer. Put one in the folder, or give its address.")
                                .filter(any -> installers.isEmpty()))
                .toList();
    }

    private static Optional<String> system(String address) {
        return SYSTEMS.keySet().stream()
                .filter(address.toLowerCase(Locale.ROOT)::endsWith)
                .findFirst()
                .map(SYSTEMS::get);
    }

    private String relative(Path file) {
        return StreamSupport.stream(folder.relativize(file).spliterator(), false)
                .map(name -> URLEncoder.encode(name.toString(), StandardCharsets.UTF_8)
                        .replace("+", "%20"))
                .collect(Collectors.joining("/"));
    }
}
