package lamplight.ide.layout;

import java.util.List;

/** Where a panel can be. The panels on one side of the editor are tabs there. */
public enum Place {
    LEFT("Left"),
    LOWER_LEFT("Lower Left"),
    BOTTOM("Bottom"),
    RIGHT("Right"),
    LOWER_RIGHT("Lower Right"),
    WINDOW("Its Own Window");

    static final List<Place> SIDES = List.of(LEFT, LOWER_LEFT, BOTTOM, RIGHT, LOWER_RIGHT);

    private final String title;

    Place(String title) {
        this.title = title;
    }

    String title() {
        return title;
    }
}
