package dev.castwright.geometry.voxel;

/**
 * The topology of the 3 x 3 x 3 voxels round one, held as 27 bits with x running fastest.
 *
 * <p>The object's voxels connect through faces, edges and corners, and the background's through faces alone.
 */
final class Neighbourhood {
    private static final int CENTRE = 1 << 13;
    private static final int ALL = (1 << 27) - 1;
    private static final int FACES = 0b000010000_010101010_000010000;
    private static final int FACES_AND_EDGES = 0b010111010_111101111_010111010;
    private static final int LOW_X = 0b001001001_001001001_001001001;
    private static final int HIGH_X = LOW_X << 2;
    private static final int LOW_Y = 0b000000111_000000111_000000111;
    private static final int HIGH_Y = LOW_Y << 6;

    private Neighbourhood() {}

    /**
     * Whether the centre can go without changing the topology: the object and the background round it are each one
     * piece (Bertrand and Malandain 1994). The centre must have background on a face.
     */
    static boolean isSimple(int cube) {
        return isObjectOnePiece(cube & ~CENTRE) && isBackgroundOnePiece(~cube & FACES_AND_EDGES);
    }

    private static boolean isObjectOnePiece(int object) {
        int reached = Integer.lowestOneBit(object);
        int before = 0;
        while (reached != before && reached != object) {
            before = reached;
            reached = object & growZ(growY(growX(reached)));
        }
        return object != 0 && reached == object;
    }

    private static boolean isBackgroundOnePiece(int background) {
        int faces = background & FACES;
        int reached = Integer.lowestOneBit(faces);
        int before = 0;
        while (reached != before && (reached & FACES) != faces) {
            before = reached;
            reached = background & (growX(reached) | growY(reached) | growZ(reached));
        }
        return (reached & FACES) == faces;
    }

    private static int growX(int bits) {
        return bits | ((bits & ~HIGH_X) << 1) | ((bits & ~LOW_X) >>> 1);
    }

    private static int growY(int bits) {
        return bits | ((bits & ~HIGH_Y) << 3) | ((bits & ~LOW_Y) >>> 3);
    }

    private static int growZ(int bits) {
        return (bits | (bits << 9) | (bits >>> 9)) & ALL;
    }
}
