package dev.castwright.geometry.step;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.jspecify.annotations.Nullable;

/** Works out a file's products, their shapes, and how they are placed in one another. */
final class ProductStructure {
    private final StepFile file;
    private final Map<Long, Product> byDefinition = new LinkedHashMap<>();
    private final Map<Long, Product> byRepresentation = new HashMap<>();

    ProductStructure(StepFile file) {
        this.file = file;
        attachShapes();
        attachRelatedShapes();
        Set<Long> placed = placeByRelationships();
        placeTheRest(placed);
        attachExternalFiles();
    }

    /** A quick look at the raw text, whose lines may break anywhere, that spares parsing most files. */
    static boolean mayReferToFiles(byte[] text) {
        String word = "DOCUMENT_FILE";
        int matched = 0;
        for (int at = 0; at < text.length && matched < word.length(); at++) {
            if (text[at] > ' ') {
                int letter = text[at] >= 'a' ? text[at] - 'a' + 'A' : text[at];
                matched = letter == word.charAt(matched) ? matched + 1 : letter == word.charAt(0) ? 1 : 0;
            }
        }
        return matched == word.length();
    }

    /** The products that are in no other. A file with no products has one, of all its shapes. */
    List<Product> roots() {
        if (byRepresentation.isEmpty()
                && byDefinition.values().stream().allMatch(product -> product.externalFile == null)) {
            Product all = new Product("");
            all.representations.addAll(file.all(
                    "ADVANCED_BREP_SHAPE_REPRESENTATION",
                    "FACETED_BREP_SHAPE_REPRESENTATION",
                    "MANIFOLD_SURFACE_SHAPE_REPRESENTATION",
                    "TESSELLATED_SHAPE_REPRESENTATION",
                    "SHAPE_REPRESENTATION"));
            return List.of(all);
        }
        List<Product> roots = byDefinition.values().stream()
                .filter(product -> !product.isUsed)
                .toList();
        // If every product is in another, they run in a circle, and placing any of them will find it.
        return roots.isEmpty() ? List.copyOf(byDefinition.values()) : roots;
    }

    /** The product that a mapped item places, which may be a bare representation. */
    Product mapped(Entity representation) {
        return byRepresentation.computeIfAbsent(representation.id(), id -> {
            Product bare = new Product("");
            bare.representations.add(representation.fresh());
            return bare;
        });
    }

    private void attachShapes() {
        for (Entity link : file.all("SHAPE_DEFINITION_REPRESENTATION")) {
            Entity shape = link.entity(0);
            if (shape.is("PRODUCT_DEFINITION_SHAPE") && isDefinition(shape.entity(2)) && link.has(1)) {
                own(product(shape.entity(2)), link.entity(1));
            }
        }
    }

    /** A product's solids are often in a second representation, tied to its first with no transform. */
    private void attachRelatedShapes() {
        Map<Long, List<Entity>> related = new HashMap<>();
        for (Entity link : file.all("SHAPE_REPRESENTATION_RELATIONSHIP")) {
            if (link.has(2) && link.has(3)) {
                related.computeIfAbsent(link.idAt(2), id -> new ArrayList<>()).add(link.entity(3));
                related.computeIfAbsent(link.idAt(3), id -> new ArrayList<>()).add(link.entity(2));
            }
        }
        for (Product product : byDefinition.values()) {
            for (int done = 0; done < product.representations.size(); done++) {
                for (Entity other :
                        related.getOrDefault(product.representations.get(done).id(), List.of())) {
                    if (!byRepresentation.containsKey(other.id())) {
                        own(product, other);
                    }
                }
            }
        }
    }

    /** Returns the usages that were placed. */
    private Set<Long> placeByRelationships() {
        Set<Long> placed = new HashSet<>();
        for (Entity link : file.all("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION")) {
            Entity usage = link.entity(1).entity(2);
            if (usage.isKindOf("_USAGE_OCCURRENCE") && placed.add(usage.id())) {
                use(usage, transform(link.entity(0), product(usage.entity(3))), link.idAt(0));
            }
        }
        return placed;
    }

    /** The transform runs from the first representation to the second, and some writers put the assembly first. */
    private AffineTransformMatrix3D transform(Entity relationship, Product assembly) {
        Entity link = relationship.as("REPRESENTATION_RELATIONSHIP", "REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION");
        if (!link.has(4)) {
            return AffineTransformMatrix3D.identity();
        }
        Entity operator = link.entity(4);
        Units second = Units.of(link.entity(3));
        AffineTransformMatrix3D forwards = operator.is("ITEM_DEFINED_TRANSFORMATION")
                ? second.placement(operator.entity(3))
                        .multiply(Units.of(link.entity(2))
                                .placement(operator.entity(2))
                                .inverse())
                : second.placement(operator);
        return assembly.equals(byRepresentation.get(link.idAt(2))) ? forwards.inverse() : forwards;
    }

    /** A usage with no relationship is left to its assembly's mapped items if one places its product, and is otherwise placed where it is. */
    private void placeTheRest(Set<Long> placed) {
        Map<Product, Set<Product>> mappedBy = new HashMap<>();
        byDefinition.values().forEach(assembly -> mappedBy.put(assembly, mappedBy(assembly)));
        mappedBy.values().forEach(components -> components.forEach(component -> component.isUsed = true));
        for (Entity usage : file.all("NEXT_ASSEMBLY_USAGE_OCCURRENCE")) {
            if (!placed.contains(usage.id())
                    && !mappedBy.getOrDefault(product(usage.entity(3)), Set.of())
                            .contains(product(usage.entity(4)))) {
                use(usage, AffineTransformMatrix3D.identity(), usage.id());
            }
        }
    }

    private Set<Product> mappedBy(Product assembly) {
        return assembly.representations.stream()
                .flatMap(representation -> representation.as("REPRESENTATION").entities(1).stream())
                .filter(item -> item.is("MAPPED_ITEM"))
                .flatMap(item ->
                        Stream.ofNullable(byRepresentation.get(item.entity(1).idAt(1))))
                .filter(other -> !other.equals(assembly))
                .collect(Collectors.toSet());
    }

    private void attachExternalFiles() {
        Map<Long, String> names = new HashMap<>();
        file.all("DOCUMENT_FILE").forEach(document -> names.put(document.id(), document.text(0)));
        if (names.isEmpty()) {
            return;
        }
        for (Entity assignment : file.all("APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT")) {
            assignment
                    .entities(3)
                    .forEach(document -> names.computeIfPresent(
                            document.id(), (id, name) -> assignment.text(0).isEmpty() ? name : assignment.text(0)));
        }
        for (Entity reference : file.all("APPLIED_DOCUMENT_REFERENCE")) {
            reference.entities(2).forEach(item -> attachFile(item, names.get(reference.idAt(0))));
        }
        for (Entity definition : file.all("PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS")) {
            definition.entities(4).forEach(document -> attachFile(definition, names.get(document.id())));
        }
    }

    private void attachFile(Entity definition, @Nullable String name) {
        if (name != null && isDefinition(definition)) {
            product(definition).externalFile = name;
        }
    }

    private void use(Entity usage, AffineTransformMatrix3D placement, long relationship) {
        Product component = product(usage.entity(4));
        component.isUsed = true;
        product(usage.entity(3))
                .uses
                .add(new Product.Use(component, placement, usage, Set.copyOf(List.of(usage.id(), relationship))));
    }

    private void own(Product product, Entity representation) {
        product.representations.add(representation.fresh());
        byRepresentation.putIfAbsent(representation.id(), product);
    }

    private Product product(Entity definition) {
        if (!isDefinition(definition)) {
            throw definition.fault("expected a PRODUCT_DEFINITION");
        }
        return byDefinition.computeIfAbsent(definition.id(), id -> {
            Entity product = definition.entity(2).entity(2);
            return new Product(product.text(1).isEmpty() ? product.text(0) : product.text(1));
        });
    }

    private static boolean isDefinition(Entity entity) {
        return entity.is("PRODUCT_DEFINITION") || entity.is("PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS");
    }
}
