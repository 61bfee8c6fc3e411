package dev.castwright.app.workbench;

import dev.castwright.analysis.design.DieDesign;
import dev.castwright.analysis.feature.PartFeatures;
import dev.castwright.analysis.result.Finding;
import dev.castwright.geometry.Lengths;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.text.Wording;
import dev.castwright.study.StudiedPart;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Names places by the feature that they are on. The features are found in the background, and until then a place has only its coordinates. */
public final class PlaceNames {
    /** The features of a part with more would take too long, and too much memory, to be sought unasked. */
    private static final int MOST_TRIANGLES = 500_000;

    private final Workbench workbench;
    private final ExecutorService worker = Jobs.worker("features");
    private final ObjectProperty<Optional<PartFeatures>> features = new SimpleObjectProperty<>(Optional.empty());

    /** The part and its pick. */
    private Optional<List<?>> sought = Optional.empty();

    private Progress search = Progress.silent();

    PlaceNames(Workbench workbench) {
        this.workbench = workbench;
    }

    /** "On boss Ø12 × 18 mm, at [40, 25, 9]", or only "At [40, 25, 9]". */
    public String of(Vector3D point) {
        return of(point, "");
    }

    /** The same for a finding, which is not said to be on a feature that it names itself. */
    public String of(Finding finding) {
        return of(finding.centre(), finding.remark().toLowerCase(Locale.ROOT));
    }

    private String of(Vector3D point, String said) {
        Lengths lengths = workbench.view().lengths();
        return features.get()
                        .flatMap(known -> known.placeOf(point))
                        .filter(name -> !said.contains(
                                name.substring(name.indexOf(' ') + 1).toLowerCase(Locale.ROOT)))
                        .map(name -> Wording.headed(lengths.prose(name)) + ", at ")
                        .orElse("At ")
                + lengths.point(point);
    }

    /** Runs whenever the names change. */
    public void watch(Runnable watcher) {
        features.addListener((property, old, now) -> watcher.run());
    }

    /** It waits for a part's first result, which it would otherwise slow. */
    void follow(Optional<StudiedPart> shown) {
        if (sought.isPresent() && !sought.equals(shown.map(PlaceNames::identity))) {
            search.cancel();
            sought = Optional.empty();
            features.set(Optional.empty());
        }
        if (sought.isEmpty()) {
            shown.filter(any -> any.picked().triangleCount() <= MOST_TRIANGLES
                            && any.result()
                                    .filter(result -> !result.coversAllSolids())
                                    .isPresent())
                    .ifPresent(this::seek);
        }
    }

    private static List<?> identity(StudiedPart shown) {
        return List.of(shown.part(), shown.source());
    }

    /** If they cannot be found, the analyses that need them say why. */
    private void seek(StudiedPart shown) {
        Progress progress = Progress.silent();
        search = progress;
        sought = Optional.of(identity(shown));
        CompletableFuture<?> unused = CompletableFuture.supplyAsync(
                        () -> {
                            shown.casting(progress).tree(progress);
                            return shown.die(DieDesign.UNDECIDED, progress).features(progress);
                        },
                        worker)
                .thenAcceptAsync(
                        found -> {
                            if (!progress.isCancelled()) {
                                features.set(Optional.of(found));
                            }
                        },
                        Platform::runLater);
    }
}
