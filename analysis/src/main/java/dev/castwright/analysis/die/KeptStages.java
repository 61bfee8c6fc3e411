package dev.castwright.analysis.die;

import dev.castwright.analysis.access.Access;
import dev.castwright.analysis.ascast.AsCastShape;
import dev.castwright.analysis.casting.CastingSurface;
import dev.castwright.analysis.draft.ToolSurface;
import dev.castwright.analysis.feature.PartFeatures;
import dev.castwright.analysis.fill.Fill;
import dev.castwright.analysis.flow.Flow;
import dev.castwright.analysis.freeze.Freezing;
import dev.castwright.analysis.parting.Parting;
import dev.castwright.analysis.proposer.GateProposal;
import dev.castwright.analysis.proposer.PullCandidate;
import dev.castwright.analysis.result.Result;
import dev.castwright.analysis.slide.UndercutFeatures;
import dev.castwright.analysis.steel.DieSteel;
import dev.castwright.analysis.thickness.Thickness;
import dev.castwright.analysis.wall.WallSurvey;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The cache of every stage of one casting. The dies that are made from one another share it. */
final class KeptStages {
    /** An as-cast shape, and the stages of its own. */
    record Filled(AsCastShape shape, KeptStages kept) {}

    final Map<Stage, StageCache<?>> all = new EnumMap<>(Stage.class);
    final StageCache<Filled> asCast = new StageCache<>(Stage.AS_CAST, all);
    final StageCache<WallSurvey> walls = new StageCache<>(Stage.WALLS, all);
    final StageCache<CastingSurface> surface = new StageCache<>(Stage.SURFACE, all);
    final StageCache<Thickness> thickness = new StageCache<>(Stage.THICKNESS, all);
    final StageCache<PartFeatures> features = new StageCache<>(Stage.FEATURES, all);
    final StageCache<List<PullCandidate>> pulls = new StageCache<>(Stage.PULL_SEARCH, all);
    final StageCache<Access> access = new StageCache<>(Stage.ACCESS, all);
    final StageCache<UndercutFeatures> slides = new StageCache<>(Stage.SLIDES, all);
    final StageCache<Parting> parting = new StageCache<>(Stage.PARTING, all);
    final StageCache<List<ToolSurface>> draft = new StageCache<>(Stage.DRAFT, all);
    final StageCache<DieSteel> steel = new StageCache<>(Stage.STEEL, all);
    final StageCache<GateProposal> gates = new StageCache<>(Stage.GATE_SEARCH, all);
    final StageCache<Fill> fill = new StageCache<>(Stage.FILL, all);
    final StageCache<Flow> flow = new StageCache<>(Stage.FLOW, all);
    final StageCache<Freezing> freezing = new StageCache<>(Stage.FREEZING, all);
    final StageCache<Result> presentation = new StageCache<>(Stage.PRESENTATION, all);
    final ShotStages shot = new ShotStages(all);
    final CoolingStages cooling = new CoolingStages(all);
}
