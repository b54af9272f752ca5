package lamplight.ide;

import lamplight.ide.play.PlayView;
import lamplight.language.Language;

/** A language, and the view in which its games are played. */
public record Plugin(Language language, PlayView.Factory view) {}
