package dev.castwright.app.panel;

import dev.castwright.geometry.file.PartFile;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.stage.FileChooser;

/** The system's file dialogs, which start in the folder of a file that was used lately. */
public final class FileDialogs {
    private FileDialogs() {}

    public static FileChooser forParts(String title, Optional<Path> beside) {
        List<String> patterns = PartFile.EXTENSIONS.stream()
                .flatMap(ending -> Stream.of("*." + ending, "*." + ending.toUpperCase(Locale.ROOT)))
                .toList();
        return of(
                title,
                beside,
                new FileChooser.ExtensionFilter("Parts", patterns),
                new FileChooser.ExtensionFilter("All files", "*.*"));
    }

    public static FileChooser of(String title, Optional<Path> beside, FileChooser.ExtensionFilter... filters) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.getExtensionFilters().addAll(filters);
        beside.map(file -> file.toAbsolutePath().toFile().getParentFile())
                .filter(File::isDirectory)
                .ifPresent(chooser::setInitialDirectory);
        return chooser;
    }
}
