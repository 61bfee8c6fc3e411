package dev.castwright.scripting.groovy;

import dev.castwright.analysis.Analyses;
import dev.castwright.analysis.alloy.AlloyValue;
import dev.castwright.analysis.die.Die;
import dev.castwright.analysis.feature.FeatureList;
import dev.castwright.analysis.measure.PlaneSection;
import dev.castwright.analysis.option.Analysis;
import dev.castwright.analysis.option.Objective;
import dev.castwright.analysis.option.Option;
import dev.castwright.analysis.option.Options;
import dev.castwright.analysis.wear.SharpCorners;
import dev.castwright.analysis.wear.SteelBlades;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.report.Facts;
import dev.castwright.report.Summary;
import dev.castwright.study.Analyse;
import dev.castwright.study.Measurand;
import dev.castwright.study.StudiedPart;
import groovy.lang.Closure;
import groovy.lang.MissingMethodException;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** A part in a script. It has the properties that {@code info} prints, and a method for each analysis. */
public final class ScriptPart extends Fields {
    final StudiedPart studiedPart;
    private final PartQueries queries;

    ScriptPart(StudiedPart studiedPart, ScriptSession session) {
        super(Facts.ofPart(studiedPart));
        this.studiedPart = studiedPart;
        queries = new PartQueries(studiedPart, session);
    }

    /** The part with this solid picked, by its number or name. */
    public ScriptPart solid(Object numberOrName) {
        return new ScriptPart(studiedPart.picking(numberOrName.toString()), queries.session);
    }

    /** Its faces, which for a mesh are recovered on first use. In a rule, those of filled holes are left out. */
    public List<Fields> faces() {
        Set<Integer> filled = filled();
        return examined(
                "faces",
                studiedPart.pickedFaces(queries.graph()).stream()
                        .filter(face -> !filled.contains(face.number()))
                        .map(queries::fields));
    }

    /** Some faces, by their numbers or ids, or by lists of those. */
    public List<Fields> faces(Object first, Object... more) {
        return DerivedProperties.list(Stream.concat(Stream.of(first), Arrays.stream(more))
                .flatMap(each -> each instanceof Collection<?> several ? several.stream() : Stream.of(each))
                .map(this::face));
    }

    /** Its edges, each once. */
    public List<Fields> edges() {
        Set<Integer> filled = filled();
        return examined(
                "edges",
                studiedPart.pickedFaces(queries.graph()).stream()
                        .flatMap(face -> face.edges().stream().filter(edge -> edge.left() == face.number()))
                        .filter(edge -> !filled.contains(edge.left()) && !filled.contains(edge.right()))
                        .map(queries::fields));
    }

    public List<Fields> ribs() {
        return listedFeatures("ribs");
    }

    public List<Fields> bosses() {
        return listedFeatures("bosses");
    }

    public List<Fields> markings() {
        return listedFeatures("markings");
    }

    public List<Fields> walls() {
        return listedFeatures("walls");
    }

    public List<Fields> pockets() {
        return listedFeatures("pockets");
    }

    public List<Fields> threads() {
        return listedFeatures("threads");
    }

    public List<Fields> knurls() {
        return listedFeatures("knurls");
    }

    public List<Fields> patterns() {
        return listedFeatures("patterns");
    }

    /** Its sharp outside edges that one tool forms on both sides. */
    public List<Fields> sharpCorners() {
        Progress quiet = PartQueries.quiet();
        Die die = queries.partedDie();
        return examined(
                "sharp corners",
                SharpCorners.of(die.surface(quiet), die.pull(quiet), die.parting(quiet), die.draft(quiet), quiet)
                        .stream()
                        .map(queries::fields));
    }

    /** The steel in its slots and between its ribs that is deeper than it is wide, and no wider than the alloy's thickest section. */
    public List<Fields> steelBlades() {
        Progress quiet = PartQueries.quiet();
        Die die = queries.partedDie();
        return examined(
                "blades of steel",
                SteelBlades.of(
                                die.surface(quiet),
                                die.draft(quiet),
                                die.design().alloy().get(AlloyValue.MAX_WALL),
                                quiet)
                        .stream()
                        .map(blade -> queries.fields(blade.finding())));
    }

    /** The nominal wall of its casting, in millimetres. */
    public double typicalWall() {
        return queries.die()
                .asCast(PartQueries.quiet())
                .walls(PartQueries.quiet())
                .typicalWall();
    }

    /** The direction in which the core half opens. */
    public Point pull() {
        return new Point(queries.partedDie().pull(PartQueries.quiet()));
    }

    /** A face by its number, or by its id in the STEP file, such as '#17'. */
    public Fields face(Object numberOrId) {
        return queries.fields(queries.face(numberOrId, List.of()));
    }

    public Fields faceAt(Object point) {
        // This refuses a point that is far from the surface.
        studiedPart.picked().faceAt(Point.vector(point), ScriptThread.progress());
        return queries.fields(queries.surface()
                .nearest(studiedPart.picked(), Point.vector(point))
                .face());
    }

    public Fields edgeAt(Object point) {
        return queries.fields(Measurand.edgeAt(studiedPart.part(), Point.vector(point), ScriptThread.progress()));
    }

    /** Outwards, at the surface nearest to a point. */
    public Point normalAt(Object point) {
        return new Point(queries.surface()
                .nearest(studiedPart.picked(), Point.vector(point))
                .normal());
    }

    public double thicknessAt(Object point) {
        return queries.thickness().at(Point.vector(point));
    }

    /** Where a ray first meets the surface, or null if it never does. */
    public @Nullable Fields ray(Object from, Object direction) {
        Vector3D start = Point.vector(from);
        Vector3D way = Point.direction(direction);
        return queries.surface()
                .cast(studiedPart.picked(), start, way)
                .map(hit -> new Fields(new TreeMap<>(Map.of(
                        "point",
                        hit.point(),
                        "distanceMm",
                        VectorMath.distance(start, hit.point()),
                        "normal",
                        hit.normal(),
                        "face",
                        queries.fields(hit.face()),
                        "entering",
                        VectorMath.dot(hit.normal(), way) < 0))))
                .orElse(null);
    }

    public Geometry section(CuttingPlane plane) {
        return PlaneSection.of(studiedPart.picked().skin(ScriptThread.progress()), plane.frame);
    }

    /** Groovy comes here for a method that the class does not have. */
    @Override
    public ScriptResult invokeMethod(String name, Object arguments) {
        Object[] values = (Object[]) arguments;
        Analysis analysis =
                Analyses.named(name).orElseThrow(() -> new MissingMethodException(name, ScriptPart.class, values));
        Options options =
                Options.parse(analysis.options(), named(analysis, values)).mapFiles(queries.session::locate);
        CheckRun checkRun = queries.checkRun().orElse(null);
        if (checkRun != null) {
            return checkRun.analyse(analysis, options, queries.session);
        }
        StudiedPart analysed = studiedPart.asked(
                new Analyse(analysis, options), queries.session.study().decisions(), ScriptThread.progress());
        analysed.analysed(ScriptThread.progress()).warnings().stream()
                .filter(warning -> !studiedPart.part().warnings().contains(warning))
                .forEach(queries.session::warn);
        queries.session.produced(analysed.result().orElseThrow());
        return new ScriptResult(analysed, queries.session);
    }

    private Set<Integer> filled() {
        return queries.checkRun().isPresent()
                ? queries.die().asCastShape(PartQueries.quiet()).filled()
                : Set.of();
    }

    private List<Fields> listedFeatures(String listKey) {
        return examined(
                listKey,
                new FeatureList(queries.die().asCast(PartQueries.quiet()).features(PartQueries.quiet()))
                        .findings().stream()
                                .filter(finding -> finding.kind().listKey().equals(listKey))
                                .map(queries::fields));
    }

    private static List<Fields> examined(String plural, Stream<Fields> things) {
        List<Fields> all = DerivedProperties.list(things);
        RuleTally.examined(plural, all.size());
        return all;
    }

    /** Only a second part may be given without its name. */
    private static Map<Object, Object> named(Analysis analysis, Object[] values) {
        Map<Object, Object> named = new HashMap<>();
        for (Object value : values) {
            if (value instanceof Map<?, ?> map) {
                map.forEach((name, raw) -> named.put(name, raw instanceof Closure<?> code ? objective(code) : raw));
            } else {
                Option second = analysis.secondPart()
                        .filter(option -> named.get(option.name()) == null)
                        .orElseThrow(() -> new InputException("Name the options, as in " + analysis.name() + "("
                                + analysis.options().get(0).name() + ": ...)"));
                named.put(second.name(), value);
            }
        }
        return named;
    }

    @Override
    public String toString() {
        return Summary.ofPart(studiedPart.picked());
    }

    private static Objective objective(Closure<?> code) {
        return measures -> {
            if (code.call(new Fields(measures)) instanceof Number score && !Double.isNaN(score.doubleValue())) {
                return score.doubleValue();
            }
            throw new InputException("The objective must give a number for every layout");
        };
    }
}
