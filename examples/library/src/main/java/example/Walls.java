package example;

import dev.castwright.analysis.thickness.Thickness;
import dev.castwright.analysis.thickness.ThicknessSettings;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.file.PartFile;
import dev.castwright.geometry.part.Part;
import java.nio.file.Path;

/** Prints the heavy sections, thin walls and thin die steel of the part whose file is given. */
public final class Walls {
    private Walls() {}

    public static void main(String[] arguments) {
        Part part = PartFile.read(Path.of(arguments[0])).casting(Progress.silent());
        Thickness thickness = Thickness.of(part, ThicknessSettings.DEFAULT, Progress.silent());
        thickness.findings().forEach(finding -> System.out.println(finding.caption()));
    }
}
