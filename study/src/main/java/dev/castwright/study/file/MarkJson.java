package dev.castwright.study.file;

import dev.castwright.geometry.mesh.Segment;
import dev.castwright.rendering.view.Mark;
import java.util.Map;
import java.util.TreeMap;

/** A pinned probe or dimension as it is saved. */
final class MarkJson {
    private MarkJson() {}

    static Map<String, Object> write(Mark mark) {
        return mark instanceof Mark.Dimension dimension
                ? new TreeMap<>(Map.of(
                        "from",
                        dimension.link().from().toArray(),
                        "to",
                        dimension.link().to().toArray(),
                        "remark",
                        dimension.remark()))
                : Map.of("at", ((Mark.Probe) mark).point().toArray());
    }

    static Mark read(JsonField json) {
        return json.optional("at")
                .<Mark>map(at -> new Mark.Probe(at.point()))
                .orElseGet(() -> new Mark.Dimension(
                        new Segment(json.get("from").point(), json.get("to").point()),
                        json.get("remark").text()));
    }
}
