package dev.castwright.scripting.study;

import dev.castwright.analysis.result.Result;
import dev.castwright.geometry.Lazy;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.part.Part;
import dev.castwright.rendering.exhibit.Exhibit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A part, perhaps with a result of it. What it takes to draw them is prepared only when a picture is wanted. */
public final class Subject {
    private final Open source;
    private final Part part;
    private final @Nullable Result result;
    private final Lazy<Exhibit> bare;
    private final Lazy<Exhibit> exhibit;

    private Subject(Open source, Part part, @Nullable Result result, Lazy<Exhibit> bare) {
        this.source = source;
        this.part = part;
        this.result = result;
        this.bare = bare;
        exhibit = result == null
                ? bare
                : new Lazy<>(progress -> bare.get(progress).with(result, progress));
    }

    public static Subject of(Open source, Part part) {
        return new Subject(source, part, null, new Lazy<>(progress -> Exhibit.of(part, progress)));
    }

    /** The same part with this result in place of any other. */
    public Subject with(Result newResult) {
        return new Subject(source, part, newResult, bare);
    }

    /** The command that opens this part. */
    public Open source() {
        return source;
    }

    public Part part() {
        return part;
    }

    public Optional<Result> result() {
        return Optional.ofNullable(result);
    }

    public Exhibit exhibit(Progress progress) {
        return exhibit.get(progress);
    }
}
