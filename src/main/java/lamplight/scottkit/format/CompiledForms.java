package lamplight.scottkit.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import lamplight.language.play.Game;
import lamplight.scottkit.data.GameData;

/** The files in which a game goes to other interpreters. */
public final class CompiledForms {
    private static final String SCUMMVM_CAUTION = "ScummVM 2.2 starts a new game that has this extension."
            + " Versions 2.7 and 2.9 list it, but start only the games whose checksums they have.";

    private CompiledForms() {}

    public static List<Game.CompiledFile> of(GameData game) {
        return List.of(
                new Game.CompiledFile("Scott Adams game", "for ScottFree", "sao", () -> bytes(game), List::of),
                new Game.CompiledFile(
                        "ScummVM game",
                        "the same, by the name that ScummVM knows",
                        "saga",
                        () -> bytes(game),
                        () -> List.of(SCUMMVM_CAUTION)),
                new Game.CompiledFile(
                        "TRS-80 game",
                        "laid out for the original interpreter",
                        "dat",
                        () -> bytes(Trs80Form.of(game)),
                        () -> Trs80Form.cautionsFor(game)));
    }

    private static byte[] bytes(GameData game) {
        return GameWriter.write(game).getBytes(UTF_8);
    }
}
