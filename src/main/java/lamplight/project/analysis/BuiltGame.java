package lamplight.project.analysis;

import lamplight.language.Analysis;
import lamplight.language.play.Game;

/** A game that is ready to run, with what it was built from. */
public record BuiltGame(MainFile main, Analysis analysis, Game game) {}
