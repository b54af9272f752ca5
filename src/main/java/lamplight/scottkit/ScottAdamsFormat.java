package lamplight.scottkit;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.language.PublishedFormat;
import lamplight.language.play.Game;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.data.ScottRules;
import lamplight.scottkit.decompiler.Decompiler;
import lamplight.scottkit.engine.ScottGame;
import lamplight.scottkit.format.DamagedGameException;
import lamplight.scottkit.format.GameReader;
import lamplight.text.Source;
import lamplight.text.Wording;
import org.jspecify.annotations.Nullable;

/** Compiled games, as {@code .dat}, {@code .sao} and {@code .saga} files. They play by ScottFree's rules. */
final class ScottAdamsFormat implements PublishedFormat {
    private static final Pattern HEADER = Pattern.compile("\\s*+(-?\\d++\\s++){12}");

    @Override
    public String name() {
        return "Scott Adams game";
    }

    @Override
    public List<String> extensions() {
        return List.of("sao", "dat", "saga");
    }

    @Override
    public boolean recognises(String text) {
        return HEADER.matcher(text).lookingAt();
    }

    @Override
    public Contents read(Source file) {
        Diagnostics warnings = new Diagnostics();
        try {
            GameData data = new GameReader(file, warnings).read();
            if (lacksRooms(data)) {
                String message = Wording.noRooms(file.origin());
                return new ReadableGame(data, List.of(Diagnostic.warning(file.at(0), message)));
            }
            return new ReadableGame(data, warnings.inOrderOf(List.of(file)));
        } catch (DamagedGameException e) {
            return new Damaged(e.diagnostic());
        }
    }

    /** Every file has a room 0, which is nowhere unless the game starts in it. */
    private static boolean lacksRooms(GameData data) {
        return data.rooms().size() <= 1 && data.header().start() != GameData.NOWHERE;
    }

    private static final class ReadableGame implements Contents {
        private final GameData data;
        private final List<Diagnostic> diagnostics;
        private Decompiler.@Nullable Decompiled decompiled;

        ReadableGame(GameData data, List<Diagnostic> diagnostics) {
            this.data = data;
            this.diagnostics = diagnostics;
        }

        /** Playing needs no source, so it is made when first wanted. */
        private Decompiler.Decompiled decompiled() {
            if (decompiled == null) {
                decompiled = Decompiler.decompile(data);
            }
            return decompiled;
        }

        @Override
        public List<Diagnostic> diagnostics() {
            return diagnostics;
        }

        @Override
        public Optional<String> sourceText() {
            return Optional.of(decompiled().source());
        }

        @Override
        public List<String> lostInSource() {
            return decompiled().losses();
        }

        @Override
        public Optional<Game> game() {
            return lacksRooms(data)
                    ? Optional.empty()
                    : Optional.of(new ScottGame(data, Decompiler.namesFor(data), ScottRules.SCOTTFREE));
        }
    }
}
