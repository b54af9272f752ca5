package lamplight.language.model;

/** A state of a game. Only its own language's parts know how to read it. */
public interface ModelledState {}
