package dev.castwright.analysis.die;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.alloy.AlloyValue;
import dev.castwright.analysis.design.DieCastingMachine;
import dev.castwright.analysis.design.DieDesign;
import dev.castwright.analysis.design.ShotChoices;
import dev.castwright.analysis.ejection.Ejection;
import dev.castwright.analysis.ejection.Grip;
import dev.castwright.analysis.ejection.PinGround;
import dev.castwright.analysis.feature.FeatureKind;
import dev.castwright.analysis.feature.PartFeature;
import dev.castwright.analysis.feature.PartFeatures;
import dev.castwright.analysis.feed.DiePlan;
import dev.castwright.analysis.feed.FeedSizes;
import dev.castwright.analysis.feed.FeedSystem;
import dev.castwright.analysis.feed.Footprints;
import dev.castwright.analysis.feed.Ingate;
import dev.castwright.analysis.flow.TrialShot;
import dev.castwright.analysis.freesurface.Vent;
import dev.castwright.analysis.proposer.FeedLayout;
import dev.castwright.analysis.proposer.GateProposal;
import dev.castwright.analysis.proposer.GateRoom;
import dev.castwright.analysis.proposer.IngateProposal;
import dev.castwright.analysis.proposer.MachineProposal;
import dev.castwright.analysis.proposer.OverflowProposal;
import dev.castwright.analysis.proposer.PinProposal;
import dev.castwright.analysis.steel.Channels;
import dev.castwright.analysis.steel.DieSteel;
import dev.castwright.analysis.steel.EnlargedDie;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.collection.IntList;
import dev.castwright.geometry.column.MeshBoolean;
import dev.castwright.geometry.cut.Loft;
import dev.castwright.geometry.face.FaceGraph;
import dev.castwright.geometry.file.UnitDoubt;
import dev.castwright.geometry.io.Choices;
import dev.castwright.geometry.mesh.Boxes;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.search.TriangleTree;
import dev.castwright.geometry.text.Wording;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The stages from a die's steel to its whole shot. Each is kept under what it read, so a moved pin redoes no flow. */
final class ShotStages {

    /** The bare flow need not resolve a gate that is thinner than so many typical walls. */
    private static final double BARE_FLOW_WALLS = 0.8;

    private final StageCache<DiePlan> plans;
    private final StageCache<List<Ingate>> ingates;
    private final StageCache<TrialShot> bareFlows;
    private final StageCache<MachineProposal.Matched> feeds;
    private final StageCache<WholeShot> shots;
    private final StageCache<TrialShot> wholeFlows;

    ShotStages(Map<Stage, StageCache<?>> all) {
        plans = new StageCache<>(Stage.PLAN, all);
        ingates = new StageCache<>(Stage.INGATES, all);
        bareFlows = new StageCache<>(Stage.BARE_FLOW, all);
        feeds = new StageCache<>(Stage.FEED, all);
        shots = new StageCache<>(Stage.SHOT, all);
        wholeFlows = new StageCache<>(Stage.SHOT_FLOW, all);
    }

    WholeShot shot(Die die, Progress progress) {
        requireCastable(die.casting());
        Progress quiet = progress.muted();
        DieDesign design = die.design();
        List<DieCastingMachine> machines = design.shot().candidates();
        DieSteel steel = die.steel(progress.between(0, 0.25));
        Function<DiePlan, FeedSizes> sizesFor = each ->
                new FeedSizes(each.casting.mesh().volume(), die.walls(quiet).typicalWall(), design.alloy());
        DiePlan plan = plans.get(List.of(steel, design.keptClear(), design.alloy()), () -> {
            DiePlan first = DiePlan.of(steel, facesAt(die.casting(), design.keptClear(), quiet), quiet);
            return GateRoom.in(first, sizesFor.apply(first), quiet);
        });
        FeedSizes sizes = sizesFor.apply(plan);
        MachineProposal machine = new MachineProposal(plan, sizes, machines);
        Function<ShotChoices.Element, List<Vector3D>> placed =
                element -> design.shot().of(element).stream().map(plan::local).toList();
        List<Vector3D> gatePlaces = placed.apply(ShotChoices.Element.GATE);
        List<Vector3D> biscuitPlaces = placed.apply(ShotChoices.Element.BISCUIT);
        List<Vector3D> runnerPlaces = placed.apply(ShotChoices.Element.RUNNER);
        List<Vector3D> overflowPlaces = placed.apply(ShotChoices.Element.OVERFLOW);
        List<Vector3D> pinPlaces = placed.apply(ShotChoices.Element.EJECTOR);
        List<Ingate> gates = ingates.get(
                List.of(plan, design.alloy(), design.gates(), gatePlaces, machines),
                () -> gates(die, plan, sizes, machine, gatePlaces, progress));
        TrialShot bare = bareFlows.get(
                List.of(plan.steel, gates, design.alloy()),
                () -> bareFlow(plan, sizes, gates, progress.stage("Finding where the air ends up", 0.4, 0.75)));
        MachineProposal.Matched matched =
                feeds.get(List.of(plan, bare, machines, biscuitPlaces, runnerPlaces, overflowPlaces), () -> {
                    FeedLayout layout = new FeedLayout(plan, gates, design.alloy());
                    return machine.match(biscuit -> OverflowProposal.complete(
                            layout.of(biscuit, biscuitPlaces, runnerPlaces), plan, sizes, bare, overflowPlaces, quiet));
                });
        return shots.get(List.of(matched, pinPlaces), () -> {
            Progress cutting = progress.stage("Cutting the feed system and the pins", 0.75, 1);
            FeedSystem feed = matched.feed();
            EnlargedDie insert = new EnlargedDie(plan.steel, feed.insert(plan), quiet);
            Ejection ejection = pins(die, plan, sizes, quiet).of(pinPlaces, feed, insert::onParting);
            DieSteel cut = insert.cut(channels(plan, feed, ejection, insert, design.alloy()), cutting);
            double volume = cut.casting().volume()
                    - (feed.biscuit().sprue()
                            ? 0
                            : feed.biscuit().solid(insert::onParting).volume());
            return new WholeShot(
                    plan,
                    sizes,
                    feed,
                    matched.fit().under(machine.load(feed, volume), design.alloy()),
                    ejection,
                    insert,
                    cut,
                    bare);
        });
    }

    private static void requireCastable(Part casting) {
        double length = casting.ownBox().longestSide();
        if (UnitDoubt.isTooLong(casting)) {
            throw new InputException(casting.name() + " is " + Wording.number(length)
                    + " mm long, and no machine casts more than " + Wording.number(UnitDoubt.LONGEST_CASTING)
                    + " mm. Open it with the unit that it was exported in");
        }
    }

    /** From the biscuit, through the runners and the casting, to the overflows and the vents. */
    TrialShot flow(CooledDie cooled, Progress progress) {
        WholeShot shot = cooled.shot();
        FeedSystem feed = shot.feed();
        return wholeFlows.get(List.of(cooled), () -> {
            double speed = shot.sizes().speedIn(feed);
            TriangleMesh metal = MeshBoolean.union(
                    List.of(shot.plan().casting.mesh(), TriangleMesh.join(feed.channels(shot.insert()::onParting))),
                    progress.muted());
            return new TrialShot(
                    Part.of("shot", metal),
                    feed.inflows(speed, shot.insert()::onParting),
                    speed,
                    Math.min(thinnest(feed.gates()), 2 * shot.sizes().outgateThickness),
                    TrialShot.CLOSER,
                    feed.vents().stream()
                            .map(vent -> new Vent(vent.start(), vent.area()))
                            .toList(),
                    shot.sizes().rules,
                    cooled.heat()::temperatureAt,
                    progress.stage("Filling the whole shot", 0, 1));
        });
    }

    /** The design's own gates, or else gates at the places that were given, or else proposed ones. */
    private static List<Ingate> gates(
            Die die, DiePlan plan, FeedSizes sizes, MachineProposal machine, List<Vector3D> places, Progress progress) {
        IngateProposal proposal = new IngateProposal(plan, sizes);
        if (!die.design().gates().isEmpty()) {
            return proposal.sized(die.design().gates());
        }
        return places.isEmpty()
                ? proposal.proposed(machine.likelyBiscuit(), () -> fillScores(die, plan, progress.between(0.25, 0.4)))
                : proposal.placed(places);
    }

    private static TrialShot bareFlow(DiePlan plan, FeedSizes sizes, List<Ingate> gates, Progress progress) {
        double speed = sizes.gateSpeed
                * sizes.gateArea
                / gates.stream().mapToDouble(gate -> gate.seat().area()).sum();
        return new TrialShot(
                Part.of("casting", plan.casting.mesh()),
                gates.stream().flatMap(gate -> gate.inflows(speed).stream()).toList(),
                speed,
                Math.max(thinnest(gates), BARE_FLOW_WALLS * sizes.wall),
                TrialShot.ROUGH,
                List.of(),
                sizes.rules,
                point -> Double.NaN,
                progress);
    }

    private static double thinnest(List<Ingate> gates) {
        return gates.stream().mapToDouble(gate -> gate.seat().thickness()).min().orElseThrow();
    }

    /** The gate search's scores at a point, as a mean in which the nearest places weigh most. If it finds no place, all are alike. */
    private static ToDoubleFunction<Vector3D> fillScores(Die die, DiePlan plan, Progress progress) {
        try {
            List<GateProposal.ScoredGates> layouts =
                    GateScreening.of(die, progress).layouts();
            List<Vector3D> places = layouts.stream()
                    .map(layout -> plan.local(layout.gates().get(0).centre()))
                    .toList();
            return point -> {
                double[] weights = places.stream()
                        .mapToDouble(place -> Math.pow(1 + place.distanceSq(point) / Math.pow(plan.size / 8, 2), -3))
                        .toArray();
                return IntStream.range(0, weights.length)
                                .mapToDouble(at -> weights[at] * layouts.get(at).score())
                                .sum()
                        / Arrays.stream(weights).sum();
            };
        } catch (InputException noPlace) {
            return point -> 0;
        }
    }

    /** The triangles of each face that some points are on, in the order of the points. */
    static List<TriangleMesh> facesAt(Part part, List<Vector3D> points, Progress progress) {
        if (points.isEmpty()) {
            return List.of();
        }
        Map<Integer, IntList> byFace = new LinkedHashMap<>();
        points.forEach(point -> byFace.putIfAbsent(part.faceAt(point, progress).number(), new IntList()));
        FaceGraph graph = part.faces(progress);
        for (int triangle = 0; triangle < part.triangleCount(); triangle++) {
            IntList triangles = byFace.get(graph.faceOf(triangle).number());
            if (triangles != null) {
                triangles.add(triangle);
            }
        }
        return byFace.values().stream()
                .map(triangles -> part.mesh().select(triangles.toArray()))
                .toList();
    }

    private static PinProposal pins(Die die, DiePlan plan, FeedSizes sizes, Progress progress) {
        PartFeatures features = die.features(progress);
        TriangleTree drawn = die.casting().tree(progress);
        Function<Vector3D, Optional<FeatureKind>> kindAt = point -> Optional.ofNullable(
                        drawn.nearest(plan.frame.placement().apply(point), plan.size / 100))
                .flatMap(hit -> features.withFace(
                        features.graph().faceOf(hit.triangle()).number()))
                .map(PartFeature::kind);
        boolean textured =
                features.all().stream().anyMatch(feature -> feature.kind().isTexture());
        PinGround ground = new PinGround(
                plan,
                point -> plan.isProtected(point)
                        || (textured
                                && kindAt.apply(point)
                                        .filter(FeatureKind::isTexture)
                                        .isPresent()),
                progress);
        return new PinProposal(
                plan,
                ground,
                Grip.of(plan, TriangleTree.of(plan.local(plan.steel.core()), progress), sizes.rules, progress),
                sizes,
                point -> kindAt.apply(point)
                        .map(kind -> kind == FeatureKind.POCKET ? FeatureKind.WALL : kind)
                        .map(Choices::name)
                        .orElse("face"));
    }

    private static Channels channels(
            DiePlan plan, FeedSystem feed, Ejection ejection, EnlargedDie insert, Alloy rules) {
        Bounds3D round = Boxes.grown(insert.box(), 1);
        double stroke = insert.stroke(feed.depth());
        return new Channels(
                Stream.concat(
                                Stream.of(feed.biscuit().solid(insert::onParting)),
                                feed.channels(insert::onParting).stream())
                        .toList(),
                feed.vents().stream()
                        .flatMap(vent -> Footprints.rings(vent.within(round)).stream())
                        .map(ring -> Loft.prism(
                                ring, round.getMin().getZ(), round.getMax().getZ()))
                        .toList(),
                plan.up.getZ() * rules.get(AlloyValue.VENT_DEPTH),
                plan.passedBy(Footprints.union(Stream.concat(
                        Stream.of(feed.footprint()), feed.vents().stream().map(vent -> vent.within(round))))),
                ejection.pins().isEmpty()
                        ? List.of()
                        : ejection.solids(insert.boxWithSlidesOut(), stroke, WholeShot.growth(rules)),
                stroke);
    }
}
