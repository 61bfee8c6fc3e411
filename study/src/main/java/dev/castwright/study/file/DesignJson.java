package dev.castwright.study.file;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.design.Acceptance;
import dev.castwright.analysis.design.ChosenCure;
import dev.castwright.analysis.design.CoolingChoices;
import dev.castwright.analysis.design.Cure;
import dev.castwright.analysis.design.DieCastingMachine;
import dev.castwright.analysis.design.DieDesign;
import dev.castwright.analysis.design.KnownSpot;
import dev.castwright.analysis.design.MachineRating;
import dev.castwright.analysis.design.MachinedPlace;
import dev.castwright.analysis.design.Proposal;
import dev.castwright.analysis.design.Pull;
import dev.castwright.analysis.design.PullWeights;
import dev.castwright.analysis.design.ShotChoices;
import dev.castwright.analysis.gate.Gate;
import dev.castwright.analysis.option.CoolingOptions;
import dev.castwright.analysis.option.GateOptions;
import dev.castwright.analysis.option.Options;
import dev.castwright.analysis.option.ShotOptions;
import dev.castwright.geometry.io.Choices;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** A {@link DieDesign} in a study's JSON, and back again. A decision that is left to the program is left out. */
final class DesignJson {
    private DesignJson() {}

    static Map<String, Object> write(DieDesign design) {
        Map<String, @Nullable Object> machine = new LinkedHashMap<>();
        machine.put("pressureBar", design.machine().pressure());
        machine.put("flowLps", design.machine().flow());
        machine.put("clampKn", design.machine().clamp());
        machine.values().removeIf(Objects::isNull);
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("alloy", design.alloy().name());
        json.put("alloyValues", design.alloy().byKey());
        if (design.pull() instanceof Pull.Along along) {
            json.put("pull", along.direction().toArray());
        } else if (design.pull() instanceof Pull.OfFace face) {
            json.put("pullFromFace", face.point().toArray());
        } else if (design.pull() instanceof Pull.Proposed open
                && !open.weights().equals(PullWeights.DEFAULT)) {
            json.put("pullWeights", open.weights().text());
        }
        json.put("loops", design.loops().stream().map(DesignJson::arrays).toList());
        json.put("releases", arrays(design.releases()));
        json.put("keptClear", arrays(design.keptClear()));
        json.put("gates", design.gates().stream().map(GateOptions::of).toList());
        json.put("machine", machine);
        if (!design.switchedOff().isEmpty()) {
            json.put(
                    "switchedOff",
                    design.switchedOff().stream().sorted().map(Choices::name).toList());
        }
        json.put(
                "machined",
                design.machined().stream()
                        .map(place ->
                                new TreeMap<>(Map.of("atMm", place.point().toArray(), "castSolid", place.castSolid())))
                        .toList());
        json.put(
                "cures",
                design.cures().stream()
                        .map(chosen -> new TreeMap<>(
                                Map.of("atMm", chosen.point().toArray(), "cure", Choices.name(chosen.cure()))))
                        .toList());
        if (design.shot().designed()) {
            json.put("shot", write(design.shot()));
        }
        json.put(
                "accepted",
                design.accepted().stream()
                        .map(acceptance -> new TreeMap<>(Map.of(
                                "rule", acceptance.rule(),
                                "reason", acceptance.reason(),
                                "spots",
                                        acceptance.spots().stream()
                                                .map(DesignJson::write)
                                                .toList())))
                        .toList());
        return json;
    }

    static DieDesign read(JsonField json) {
        Alloy alloy = alloy(json.get("alloy").text(), json.get("alloyValues"));
        Pull pull = json.optional("pull")
                .map(direction -> {
                    Vector3D along = direction.point();
                    return direction.<Pull>within(() -> new Pull.Along(along));
                })
                .or(() -> json.optional("pullFromFace").map(point -> new Pull.OfFace(point.point())))
                .or(() -> json.optional("pullWeights").map(weights -> {
                    String text = weights.text();
                    return weights.within(() -> new Pull.Proposed(PullWeights.parse(text)));
                }))
                .orElseGet(Pull.Proposed::new);
        List<List<Vector3D>> loops = listed(json, "loops")
                .map(loop -> loop.list().stream().map(JsonField::point).toList())
                .toList();
        List<Vector3D> releases = listed(json, "releases").map(JsonField::point).toList();
        List<Vector3D> keptClear =
                listed(json, "keptClear").map(JsonField::point).toList();
        List<Gate> gates = json.optional("gates").map(DesignJson::gates).orElse(List.of());
        MachineRating machine =
                new MachineRating(rating(json, "pressureBar"), rating(json, "flowLps"), rating(json, "clampKn"));
        List<MachinedPlace> machined = listed(json, "machined")
                .map(place -> new MachinedPlace(
                        place.get("atMm").point(), place.get("castSolid").flag()))
                .toList();
        List<ChosenCure> cures = listed(json, "cures").map(DesignJson::cure).toList();
        List<Acceptance> accepted =
                listed(json, "accepted").map(DesignJson::acceptance).toList();
        ShotChoices shot = json.optional("shot").map(DesignJson::shot).orElse(ShotChoices.NONE);
        Set<Proposal> switchedOff = listed(json, "switchedOff")
                .map(name -> name.choice(Proposal.class))
                .collect(Collectors.toSet());
        return json.within(() -> new DieDesign(
                alloy, pull, loops, releases, keptClear, gates, machine, machined, accepted, cures, shot, switchedOff));
    }

    /** A spot has the same keys in a study as in the JSON of a check. */
    static KnownSpot spot(JsonField json) {
        Vector3D corner = json.get("minMm").point();
        return new KnownSpot(
                json.get("centreMm").point(),
                Bounds3D.from(corner, corner.add(json.get("sizeMm").point())),
                json.get("shortfall").number());
    }

    /** A value that the study lacks is that of the built-in profile of its name. */
    static Alloy alloy(String name, JsonField values) {
        Map<String, Object> given = values.plainMembers();
        return values.within(() ->
                new Alloy(name, new Alloy(name, Map.of()).base().values()).with(given));
    }

    static List<Gate> gates(JsonField json) {
        return json.list().stream()
                .map(gate -> {
                    Map<String, Object> named = gate.plainMembers();
                    return gate.within(() -> GateOptions.gate(named));
                })
                .toList();
    }

    private static Map<String, Object> write(KnownSpot spot) {
        return new TreeMap<>(Map.of(
                "centreMm", spot.centre().toArray(),
                "minMm", spot.extent().getMin().toArray(),
                "sizeMm", spot.extent().getDiagonal().toArray(),
                "shortfall", spot.shortfall()));
    }

    static List<DieCastingMachine> machines(JsonField json) {
        return json.list().stream()
                .map(machine -> {
                    Map<String, Object> named = machine.plainMembers();
                    return machine.within(() -> DieCastingMachine.of(named));
                })
                .toList();
    }

    private static Map<String, Object> write(ShotChoices choices) {
        Map<String, Object> json = new LinkedHashMap<>();
        choices.places()
                .forEach((element, points) -> json.put(ShotOptions.of(element).name(), arrays(points)));
        json.put(
                "machines",
                choices.machines().stream().map(DieCastingMachine::byKey).toList());
        json.put("machine", choices.machine());
        json.put("cooling", CoolingOptions.stating(choices.cooling()).asMap());
        return json;
    }

    private static ShotChoices shot(JsonField json) {
        Map<ShotChoices.Element, List<Vector3D>> places = Arrays.stream(ShotChoices.Element.values())
                .collect(Collectors.toMap(
                        element -> element,
                        element -> listed(json, ShotOptions.of(element).name())
                                .map(JsonField::point)
                                .toList()));
        List<DieCastingMachine> machines = machines(json.get("machines"));
        String machine = json.get("machine").text();
        Map<String, Object> cooling = json.get("cooling").plainMembers();
        return json.within(() -> new ShotChoices(
                true,
                places,
                machines,
                machine,
                CoolingOptions.given(CoolingChoices.NONE, Options.parse(ShotOptions.ALL, cooling))));
    }

    private static ChosenCure cure(JsonField json) {
        JsonField cure = json.get("cure");
        String name = cure.text();
        return new ChosenCure(json.get("atMm").point(), cure.within(() -> Choices.parse(Cure.class, "cure", name)));
    }

    private static Acceptance acceptance(JsonField json) {
        String rule = json.get("rule").text();
        String reason = json.get("reason").text();
        List<KnownSpot> spots =
                json.get("spots").list().stream().map(DesignJson::spot).toList();
        return json.within(() -> new Acceptance(rule, reason, spots));
    }

    private static Stream<JsonField> listed(JsonField json, String key) {
        return json.optional(key).stream().flatMap(list -> list.list().stream());
    }

    private static @Nullable Double rating(JsonField json, String key) {
        return json.optional("machine")
                .flatMap(machine -> machine.optional(key))
                .map(JsonField::number)
                .orElse(null);
    }

    private static List<double[]> arrays(List<Vector3D> points) {
        return points.stream().map(Vector3D::toArray).toList();
    }
}
