package dev.castwright.analysis.hole;

import dev.castwright.analysis.result.Scene;

/** The five classes of hole, with their colours. */
enum HoleClass {
    SINGLE_BLIND("Single blind", 0xD55E00),
    SINGLE_THROUGH("Single through", 0xE9A0C8),
    LADDER_BLIND("Ladder blind", 0x7CC7F2),
    LADDER_THROUGH("Ladder through", 0x1F5FBF),
    COMPLEX("Complex", 0x009E73);

    private final String title;
    private final int colour;

    HoleClass(String title, int colour) {
        this.title = title;
        this.colour = colour;
    }

    Scene.Key key() {
        return new Scene.Key(title, colour);
    }
}
