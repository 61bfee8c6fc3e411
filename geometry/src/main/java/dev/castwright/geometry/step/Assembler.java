package dev.castwright.geometry.step;

import dev.castwright.geometry.InputException;
import dev.castwright.geometry.step.BodyPlacement.Document;
import dev.castwright.geometry.text.Wording;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.jspecify.annotations.Nullable;

/** Walks the products of a file, and of the files beside it to which it refers, and lists where each body goes. */
final class Assembler {
    private static final int MAX_NESTING = 64;
    private static final int MAX_PLACEMENTS = 100_000;
    private static final Pattern STEP_NAME = Pattern.compile("(?i).+\\.(step|stp|stpz|p21)");

    private record Item(Entity entity, Units units, long representation) {}

    /**
     * Where the walk is.
     *
     * @param source the entity that led here, which is blamed for a circle
     * @param route the numbers of the entities in this document that led here
     * @param hidden whether the use that led to this document is hidden
     */
    private record TreePosition(
            Document document,
            AffineTransformMatrix3D transform,
            List<String> assembly,
            int depth,
            @Nullable Entity source,
            Set<Long> route,
            boolean hidden) {

        TreePosition within(AffineTransformMatrix3D placement, List<String> inside, Entity by, Collection<Long> ids) {
            return new TreePosition(
                    document, transform.multiply(placement), inside, depth + 1, by, routeThrough(ids), hidden);
        }

        boolean hides(Entity item, Collection<Long> ids) {
            return hidden || document.hidden().hides(item, routeThrough(ids));
        }

        private Set<Long> routeThrough(Collection<Long> ids) {
            return Stream.concat(route.stream(), ids.stream()).collect(Collectors.toSet());
        }
    }

    final List<BodyPlacement> placings = new ArrayList<>();
    final Set<String> warnings = new LinkedHashSet<>();

    private final Function<Path, byte[]> loader;
    private final Map<Path, Document> documents = new LinkedHashMap<>();
    private final Map<Product, List<Item>> items = new HashMap<>();
    private int visits;

    Assembler(Path file, Function<Path, byte[]> loader) {
        this.loader = loader;
        Document document = document(file);
        placeRoots(new TreePosition(document, AffineTransformMatrix3D.identity(), List.of(), 0, null, Set.of(), false));
        documents.values().forEach(each -> each.file().nameDoubt().ifPresent(warnings::add));
        warnOfUnplacedSolids(document);
    }

    private void warnOfUnplacedSolids(Document document) {
        Set<Long> placed = placings.stream()
                .filter(placing -> placing.document().equals(document))
                .map(placing -> placing.item().id())
                .collect(Collectors.toSet());
        List<String> loose = document.file().all(BoundaryBodies.SOLIDS.toArray(String[]::new)).stream()
                .filter(solid -> !placed.contains(solid.id()))
                .map(Entity::label)
                .toList();
        if (!loose.isEmpty()) {
            warnings.add("Left out " + Wording.count(loose.size(), "solid")
                    + " that no product places, the first being " + loose.get(0) + ".");
        }
    }

    private Document document(Path file) {
        return documents.computeIfAbsent(file, path -> Document.of(path, loader.apply(path)));
    }

    private void placeRoots(TreePosition position) {
        position.document.structure().roots().forEach(root -> place(root, position));
    }

    private void place(Product product, TreePosition position) {
        place(product, position, product.name);
    }

    /** The group's name tells one copy of a sub-assembly from another. */
    private void place(Product product, TreePosition position, String groupName) {
        countVisit(position);
        List<Item> own = items.computeIfAbsent(product, Assembler::itemsOf);
        boolean isGroup = own.size() > 1 || !product.uses.isEmpty();
        List<String> inside = isGroup && !product.name.isEmpty()
                ? Stream.concat(position.assembly.stream(), Stream.of(groupName))
                        .toList()
                : position.assembly;
        for (Item item : own) {
            if (item.entity.is("MAPPED_ITEM")) {
                placeMapped(item, position, inside);
            } else {
                placings.add(new BodyPlacement(
                        position.document,
                        item.entity,
                        item.units,
                        position.transform,
                        inside,
                        bodyName(item.entity, product, isGroup),
                        position.hides(item.entity, List.of(item.representation))));
            }
        }
        placeUses(product, position, inside);
        if (own.isEmpty() && product.uses.isEmpty() && product.externalFile != null) {
            placeExternal(product.externalFile, position);
        }
    }

    /** Throws once the walk is too deep or too long. */
    private void countVisit(TreePosition position) {
        if (position.depth > MAX_NESTING || Math.max(++visits, placings.size()) > MAX_PLACEMENTS) {
            String cause = position.depth > MAX_NESTING
                    ? "the assembly contains itself, or is nested more than " + MAX_NESTING + " deep"
                    : "the assembly has more than the limit of " + Wording.count(MAX_PLACEMENTS, "placed part");
            throw position.source == null
                    ? InputException.in(position.document.file().path, cause)
                    : position.source.fault(cause);
        }
    }

    private void placeMapped(Item item, TreePosition position, List<String> inside) {
        Entity map = item.entity.entity(1);
        AffineTransformMatrix3D transform = item.units
                .placement(item.entity.entity(2))
                .multiply(Units.of(map.entity(1)).placement(map.entity(0)).inverse());
        place(
                position.document.structure().mapped(map.entity(1)),
                position.within(transform, inside, item.entity, List.of(item.entity.id(), item.representation)));
    }

    /** A body goes by its product's name, unless it is one of a group and has a name of its own. */
    private static String bodyName(Entity body, Product product, boolean isGroup) {
        String ownName = body.as("REPRESENTATION_ITEM").text(0);
        return isGroup && !ownName.isEmpty() && !ownName.equals("NONE") ? ownName : product.name;
    }

    private void placeUses(Product assembly, TreePosition position, List<String> inside) {
        Map<String, Integer> copies = new HashMap<>();
        for (Product.Use use : assembly.uses) {
            int copy = copies.merge(use.product().name, 1, Integer::sum);
            place(
                    use.product(),
                    position.within(use.placement(), inside, use.source(), use.ids()),
                    use.product().name + (copy == 1 ? "" : " (" + copy + ")"));
        }
    }

    List<Path> files() {
        return List.copyOf(documents.keySet());
    }

    /** Only the name is used, so a file cannot make us read from anywhere but its own folder. */
    private void placeExternal(String reference, TreePosition position) {
        String name = reference.replaceFirst("(?s).*[/\\\\:]", "");
        Path folder = position.document.file().path.resolveSibling("");
        String[] neighbours =
                Objects.requireNonNullElse(folder.toAbsolutePath().toFile().list(), new String[0]);
        Optional<String> found =
                Arrays.stream(neighbours).filter(name::equalsIgnoreCase).max(Comparator.comparing(name::equals));
        if (found.isPresent() && STEP_NAME.matcher(name).matches()) {
            placeRoots(new TreePosition(
                    document(folder.resolve(found.get())),
                    position.transform,
                    position.assembly,
                    position.depth + 1,
                    position.source,
                    Set.of(),
                    position.source != null && position.hides(position.source, List.of())));
        } else {
            warnings.add("The part in '" + name
                    + "' is missing. Put it beside this file as STEP, or export the assembly as one file.");
        }
    }

    /** A product that has exact solids may hold triangles of them as well, which are not wanted. */
    private static List<Item> itemsOf(Product product) {
        Map<Long, Item> found = new LinkedHashMap<>();
        for (Entity representation : product.representations) {
            for (Entity item : representation.as("REPRESENTATION").entities(1)) {
                if (BoundaryBodies.isSolid(item)
                        || BoundaryBodies.isSheet(item)
                        || TessellatedBodies.is(item)
                        || item.is("MAPPED_ITEM")) {
                    found.putIfAbsent(item.id(), new Item(item, Units.of(representation), representation.id()));
                }
            }
        }
        boolean isExact = found.values().stream().anyMatch(item -> BoundaryBodies.isSolid(item.entity));
        return found.values().stream()
                .filter(item -> !isExact || !TessellatedBodies.is(item.entity))
                .toList();
    }
}
