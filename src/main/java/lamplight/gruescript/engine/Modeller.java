package lamplight.gruescript.engine;

import java.util.List;
import java.util.function.BooleanSupplier;
import lamplight.language.model.GameModel;

/** Makes a game's model. The engine is handed one, because the model is built on the engine. */
public interface Modeller {
    /** All that can happen from any of some states. */
    GameModel model(GruescriptGame game, List<GruescriptSession> starts, BooleanSupplier stopped);
}
