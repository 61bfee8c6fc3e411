package dev.castwright.analysis.steel;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.collection.DisjointSets;
import dev.castwright.geometry.collection.IntList;
import dev.castwright.geometry.column.ColumnComplex;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.mesh.VectorMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * The insert cut into cells, each given to one piece of the die or to the casting.
 *
 * <p>Along the pull, the air over the highest metal is the core's and the air under the lowest is the cavity's. Where there is no
 * metal, they meet at the parting sheet. So the halves can always part. A slide or a lifter has the air in its room. What is left,
 * and steel that would be loose or a film, becomes metal.
 */
final class SteelCells {
    static final int CASTING = 0;
    static final int CORE = 1;
    static final int CAVITY = 2;
    /** The number of the first slide. The other slides follow, and then the lifters. The operands have the same numbers. */
    static final int FIRST_MOVING = 3;

    private static final int NOBODY = -1;
    private static final int NO_OPERAND = -1;
    /** The first operands: the metal as it is drawn, with its channels; the insert; and all that is under the parting sheet. */
    private static final int DRAWN = 0;

    private static final int INSERT = 1;
    private static final int UNDER_PARTING = 2;

    /** Mending loose steel can cut off more, so it is repeated up to so many times. */
    private static final int MOST_ROUNDS = 6;

    private final Insert insert;
    private final Channels channels;
    private final ColumnComplex complex;
    private final List<SlideRoom> slides;

    /** For each slide, whether channels run over it. */
    private final boolean[] passed;

    /** Without the ejectors, which have this number. */
    private final int pieceCount;

    private final int ejectorOperand;
    private final int ventOperand;
    private final int ventRoofOperand;

    /** All that is under the plane at which the slides that channels run over end. */
    private final int underPlaneOperand;

    /** For each slide, the operand in which it lies open to the core. */
    private final int[] beyondOperands;

    /** For each half and each slide, and for the lifters together, the operand that holds their knife edges. */
    private final int[] thinOperands;

    /** The piece that has each cell. */
    private final int[] owners;

    /** The cells that touch, in pairs. */
    private final IntList contacts = new IntList();

    /** The cells of air that have become metal. */
    private final BitSet filled = new BitSet();
    /** The cells that either half could leave, and those of them that have changed halves. */
    private final BitSet eitherHalf = new BitSet();

    private final BitSet swapped = new BitSet();
    /** The cells that have been taken from their slide or lifter. */
    private final BitSet barred = new BitSet();

    /** @param brokenOff what its pieces are to lose */
    SteelCells(Insert insert, SteelLayout layout, Channels channels, List<ThinSteel> brokenOff, Progress progress) {
        this.insert = insert;
        this.channels = channels;
        slides = layout.slides;

        pieceCount = FIRST_MOVING + layout.rooms.size();
        passed = new boolean[slides.size()];
        channels.passedSlides().forEach(slide -> passed[slide] = true);
        List<TriangleMesh> operands = new ArrayList<>(List.of(
                TriangleMesh.join(Stream.concat(Stream.of(insert.casting.mesh()), channels.metal().stream())
                        .toList()),
                insert.solid(),
                layout.sheet));
        operands.addAll(layout.rooms);
        ejectorOperand = added(operands, channels.ejectors());
        ventOperand = added(operands, channels.vents());
        ventRoofOperand = added(
                operands,
                channels.vents().isEmpty()
                        ? List.of()
                        : List.of(layout.sheet.moved(vertex -> Insert.UP.multiply(channels.ventDepth()))));
        underPlaneOperand = added(
                operands,
                channels.passedSlides().isEmpty() ? List.of() : List.of(layout.outerSheet.get(progress.muted())));
        beyondOperands = slides.stream()
                .mapToInt(slide -> added(operands, slide.block.isLevel() ? List.of(slide.beyondCasting()) : List.of()))
                .toArray();
        thinOperands = IntStream.rangeClosed(0, FIRST_MOVING + slides.size())
                .map(piece -> added(
                        operands,
                        brokenOff.stream()
                                .filter(thin -> Math.min(thin.piece(), FIRST_MOVING + slides.size()) == piece)
                                .flatMap(this::cutters)
                                .toList()))
                .toArray();
        complex = new ColumnComplex(operands.stream().map(insert.lattice::round).toList(), Insert.AXES, progress);
        owners = new int[complex.cellLimit()];

        Arrays.fill(owners, NOBODY);
        complex.forEachContact((cell, other) -> {
            contacts.add(cell);
            contacts.add(other);
        });
        shareOut();
        fillFilms();
        if (!brokenOff.isEmpty()) {
            breakOffKnifeEdges();
        }
        for (int round = 0; round < MOST_ROUNDS; round++) {
            progress.stopIfCancelled();
            shareOut();
            if (!mendLooseSteel()) {
                break;
            }
        }
        relieveStrayMetal();
    }

    /** The closed surface of a piece, or nothing if it has no cell. */
    Optional<TriangleMesh> solid(int piece, Progress progress) {
        return complex.boundary(cell -> owners[cell] == piece, progress);
    }

    /** The places that have become metal, other than films within the tessellation's doubt. */
    List<Filling> fillings() {
        return groups(cell -> filled.get(cell) ? CASTING : NOBODY).stream()
                .flatMap(group -> Filling.of(group, complex, insert).stream())
                .toList();
    }

    /** Whether the cavity half carries a slide, and not the core. */
    boolean isInCavity(int slide) {
        return slides.get(slide).block.isInCavity()
                || (channels.areInCore() && channels.passedSlides().contains(slide));
    }

    /** In millimetres: how far a slide must go until neither the casting nor the other half would meet it as they leave. */
    double stroke(int slide) {
        SlideBlock block = slides.get(slide).block;
        Vector3D out = Axis.Z.with(block.direction, 0);
        boolean inCavity = isInCavity(slide);
        int otherHalf = inCavity ? CORE : CAVITY;
        DoubleSummaryStatistics covered = new DoubleSummaryStatistics();
        for (int column = 0; column < complex.columnCount(); column++) {
            int[] cells = complex.cells(column);
            boolean met = false;
            for (int at = 0; at < cells.length; at++) {
                int cell = cells[inCavity ? cells.length - 1 - at : at];
                met |= owners[cell] == FIRST_MOVING + slide;
                if (met && (owners[cell] == CASTING || owners[cell] == otherHalf)) {
                    complex.floor(cell).forEach(corner -> covered.accept(VectorMath.dot(corner, out)));
                    break;
                }
            }
        }
        return Math.max(0, covered.getMax() - covered.getMin()) / out.normSq();
    }

    private void shareOut() {
        for (int column = 0; column < complex.columnCount(); column++) {
            shareOut(complex.cells(column));
        }
    }

    /** Gives each cell of one column, from the bottom up, to its piece. */
    private void shareOut(int[] cells) {
        int lowest = cells.length;
        int highest = -1;
        for (int at = 0; at < cells.length; at++) {
            if (isMetal(cells[at])) {
                lowest = Math.min(lowest, at);
                highest = at;
            }
        }
        boolean overSlide = false;
        for (int at = 0; at < cells.length; at++) {
            int cell = cells[at];
            eitherHalf.set(cell, highest < 0);
            int half = highest < 0
                    ? ((complex.isIn(cell, UNDER_PARTING) && !overSlide) != swapped.get(cell) ? CAVITY : CORE)
                    : at > highest ? CORE : at < lowest ? CAVITY : CASTING;
            int owner = isMetal(cell) ? CASTING : owner(cell, half);
            owners[cell] = owner;
            filled.set(cell, owner == CASTING && !complex.isIn(cell, DRAWN));
            overSlide |= isSlide(owner)
                    && !isInCavity(owner - FIRST_MOVING)
                    && isIn(cell, beyondOperands[owner - FIRST_MOVING]);
        }
    }

    /** A slide comes before the halves, and a lifter before the core. Only lifters and ejectors reach out of the insert. */
    private int owner(int cell, int half) {
        boolean within = complex.isIn(cell, INSERT);
        for (int piece = FIRST_MOVING; piece < pieceCount && !barred.get(cell); piece++) {
            if (complex.isIn(cell, piece)
                    && !isThin(cell, piece)
                    && (isSlide(piece) ? within && !isPassedOver(cell, piece) : half != CAVITY)) {
                return piece;
            }
        }
        if (half == CORE && isIn(cell, ejectorOperand) && !barred.get(cell)) {
            return pieceCount;
        }
        boolean vent = half != CASTING
                && isIn(cell, ventOperand)
                && isIn(cell, ventRoofOperand) != complex.isIn(cell, UNDER_PARTING);
        return within && !vent ? half : NOBODY;
    }

    /** A slide also loses all that it would have to draw out through the place. */
    private Stream<TriangleMesh> cutters(ThinSteel thin) {
        return thin.slabs().stream()
                .map(insert::local)
                .map(slab -> isSlide(thin.piece())
                        ? slides.get(thin.piece() - FIRST_MOVING).behind(slab)
                        : slab);
    }

    private boolean isPassedOver(int cell, int piece) {
        return passed[piece - FIRST_MOVING] && isIn(cell, underPlaneOperand) != channels.areInCore();
    }

    private boolean isThin(int cell, int piece) {
        return isIn(cell, thinOperands[Math.min(piece, thinOperands.length - 1)]);
    }

    private boolean isIn(int cell, int operand) {
        return operand != NO_OPERAND && complex.isIn(cell, operand);
    }

    /** Adds some solids as one operand, if there are any, and returns its number. */
    private static int added(List<TriangleMesh> operands, List<TriangleMesh> solids) {
        if (solids.isEmpty()) {
            return NO_OPERAND;
        }
        operands.add(TriangleMesh.join(solids));
        return operands.size() - 1;
    }

    /**
     * A half's knife edge goes to the other half where no metal is in the column, with all from there to the parting. Where that cannot be, or
     * it was too thin in the other half too, it becomes metal.
     */
    private void breakOffKnifeEdges() {
        for (int column = 0; column < complex.columnCount(); column++) {
            int[] cells = complex.cells(column);
            for (int half : new int[] {CORE, CAVITY}) {
                int other = CORE + CAVITY - half;
                boolean broken = false;
                for (int at = 0; at < cells.length; at++) {
                    int cell = cells[half == CORE ? cells.length - 1 - at : at];
                    broken |= owners[cell] == half && isThin(cell, half);
                    if (broken && owners[cell] == half) {
                        BitSet fate = eitherHalf.get(cell) && !isThin(cell, other) ? swapped : filled;
                        fate.set(cell);
                    }
                }
            }
        }
    }

    private boolean isMetal(int cell) {
        return complex.isIn(cell, DRAWN) || filled.get(cell);
    }

    private boolean isSlide(int piece) {
        return piece >= FIRST_MOVING && piece < FIRST_MOVING + slides.size();
    }

    /** Where the outline is jagged by tessellation, a half reaches past the parting sheet in slivers. */
    private void fillFilms() {
        for (int[] group : groups(
                cell -> !eitherHalf.get(cell) && owners[cell] == (complex.isIn(cell, UNDER_PARTING) ? CORE : CAVITY)
                        ? owners[cell]
                        : NOBODY)) {
            if (Arrays.stream(group)
                    .allMatch(cell ->
                            insert.casting.nearest(complex.point(cell, owners[cell] == CORE ? 1 : 0), insert.film())
                                    != null)) {
                Arrays.stream(group).forEach(filled::set);
            }
        }
    }

    /** Steel that is cut off from its piece goes to a half that can leave it, or else becomes metal. Returns whether there was any. */
    private boolean mendLooseSteel() {
        List<int[]> groups = groups(cell -> owners[cell] == CASTING ? NOBODY : owners[cell]).stream()
                .map(group -> Map.entry(
                        group, Arrays.stream(group).mapToDouble(complex::volume).sum()))
                .sorted(Comparator.comparingDouble(group -> -group.getValue()))
                .map(Map.Entry::getKey)
                .toList();
        BitSet found = new BitSet();
        for (int[] group : groups) {
            int piece = owners[group[0]];
            if (found.get(piece)) {
                for (int cell : group) {
                    if (piece >= FIRST_MOVING) {
                        barred.set(cell);
                    } else if (eitherHalf.get(cell) && !swapped.get(cell)) {
                        swapped.set(cell);
                    } else {
                        filled.set(cell);
                    }
                }
            }
            found.set(piece);
        }
        return groups.size() > found.cardinality();
    }

    /** What the metal cannot get to is left empty, as a relief in the steel. */
    private void relieveStrayMetal() {
        for (int[] group : groups(cell -> owners[cell] == CASTING ? CASTING : NOBODY)) {
            if (Arrays.stream(group).allMatch(filled::get)) {
                for (int cell : group) {
                    owners[cell] = NOBODY;
                    filled.clear(cell);
                }
            }
        }
    }

    /** The sets of touching cells that are of one kind, leaving out those of none. */
    private List<int[]> groups(IntUnaryOperator kindOf) {
        IntList members = new IntList();
        int[] kinds = new int[owners.length];
        int[] places = new int[owners.length];
        for (int cell = 0; cell < owners.length; cell++) {
            kinds[cell] = owners[cell] == NOBODY ? NOBODY : kindOf.applyAsInt(cell);
            if (kinds[cell] != NOBODY) {
                places[cell] = members.size();
                members.add(cell);
            }
        }
        DisjointSets sets = new DisjointSets(members.size());
        for (int at = 0; at < contacts.size(); at += 2) {
            if (kinds[contacts.get(at)] != NOBODY && kinds[contacts.get(at)] == kinds[contacts.get(at + 1)]) {
                sets.join(places[contacts.get(at)], places[contacts.get(at + 1)]);
            }
        }
        return sets.groups().stream()
                .map(group -> Arrays.stream(group).map(members::get).toArray())
                .toList();
    }
}
