package lamplight.language;

import lamplight.text.Source;

/** Analyses successive versions of one game, reusing what an edit left alone. It belongs to one thread at a time. */
public interface Analyser {
    Analysis analyse(Source source, SourceLoader includes);
}
