package lamplight.language;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import lamplight.language.play.Game;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.UnreadableException;
import lamplight.text.Wording;

/** A kind of file that holds a finished game. Lamplight reads it, and never writes to one that it opened. */
public interface PublishedFormat {
    /** Such as "Scott Adams game". */
    String name();

    List<String> extensions();

    boolean recognises(String text);

    Contents read(Source file);

    /** The contents of a file that has a game's source inside it. Its lines are counted from the source's first. */
    static Contents holding(Language language, Source source, PackedFiles packed) {
        String scriptName = source.origin().stem() + ".js";
        Analysis analysis = language.newAnalyser().analyse(source, new SourceLoader() {
            @Override
            public boolean has(Source from, String path) {
                return path.equals(scriptName) && packed.script().isPresent();
            }

            @Override
            public Source load(Source from, String path) throws UnreadableException {
                if (!has(from, path)) {
                    throw new UnreadableException(Wording.quote(path) + " is not inside "
                            + source.origin().fileName() + ".");
                }
                return new Source(new Origin(scriptName), packed.script().orElseThrow());
            }
        });
        return new Contents() {
            @Override
            public List<Diagnostic> diagnostics() {
                // The source has been parted from its pictures, which the page still has.
                List<Diagnostic> ofPage =
                        analysis.publication().map(Publication::warnings).orElse(List.of());
                return analysis.diagnostics().stream()
                        .filter(each -> !ofPage.contains(each))
                        .toList();
            }

            @Override
            public Optional<String> sourceText() {
                return Optional.of(source.text());
            }

            @Override
            public Optional<Game> game() {
                return analysis.game();
            }

            @Override
            public Map<String, byte[]> filesBeside(String stem) {
                return packed.beside(stem);
            }
        };
    }

    /** What a file holds. If it is too damaged to hold anything, an error says why. */
    interface Contents {
        List<Diagnostic> diagnostics();

        Optional<String> sourceText();

        /** In whole sentences, what the source text could not keep. */
        default List<String> lostInSource() {
            return List.of();
        }

        /** The other files that the source needs, by their paths from a main file with a stem. */
        default Map<String, byte[]> filesBeside(String stem) {
            return Map.of();
        }

        Optional<Game> game();
    }

    /** The contents of a file that could not be read. */
    record Damaged(Diagnostic why) implements Contents {
        @Override
        public List<Diagnostic> diagnostics() {
            return List.of(why);
        }

        @Override
        public Optional<String> sourceText() {
            return Optional.empty();
        }

        @Override
        public Optional<Game> game() {
            return Optional.empty();
        }
    }
}
