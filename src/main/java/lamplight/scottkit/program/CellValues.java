package lamplight.scottkit.program;

import lamplight.language.model.ModelledState;

/** A state of a game, as its model reads it. */
public interface CellValues extends ModelledState {
    int valueOf(int cell);
}
