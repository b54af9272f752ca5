package lamplight.language;

import lamplight.text.Source;

/** Analyses successive versions of one game, reusing what an edit left alone. It belongs to one thread at a time. */
public interface Analyser {
    /** If it is cancelled, it throws {@link CancellationException} and can be used again. */
    Analysis analyse(Source source, SourceLoader includes, Cancellation cancellation);

    default Analysis analyse(Source source, SourceLoader includes) {
        return analyse(source, includes, Cancellation.NEVER);
    }
}
