package lamplight.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lamplight.files.NewGames;
import lamplight.gruescript.Gruescript;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.Timeline;
import lamplight.scottkit.ScottKit;
import lamplight.testing.Games;
import lamplight.text.TextEdit;
import lamplight.text.UnreadableException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a source says of its page, and which files go into that. */
class PublicationTest {
    private static final List<String> PICTURES = List.of(
            "hall.png",
            "my hall.jpg",
            "art/cellar.png",
            "art/hall_lit.png",
            "holiday.png",
            "IMG_0042.png",
            "20240101.png",
            "private/hall.png",
            "notes.txt",
            "face.woff2");

    private static Publication of(Language language, String source, Map<String, String> texts) {
        Map<String, String> files = new HashMap<>(texts);
        PICTURES.forEach(name -> files.put(name, ""));
        return Games.analyse(language, source, files).publication().orElseThrow();
    }

    private static Publication gruescript(String lines) {
        return of(new Gruescript(), "game T\nroom hall A hall.\nroom cellar A cellar.\n" + lines + "\n", Map.of());
    }

    private static List<String> warnings(Publication page) {
        return page.warnings().stream().map(Diagnostic::message).toList();
    }

    @Test
    void aScottKitGameHasItsDetailsFromItsSettings() {
        Publication page = of(new ScottKit(), """
                #: title Room #9 # a remark
                #: author C# Minor
                #: id nine # a remark
                #: description One.
                room a "
                #: title In a string"
                #: picture hall.png
                room b b
                  #: DESCRIPTION Two.
                """, Map.of());

        assertThat(page.details())
                .isEqualTo(new Publication.Details(
                        "Room #9", "C# Minor", Optional.of("nine"), "One. Two.", "en", Optional.empty()));
        assertThat(page.files().roomPictures()).isEqualTo(Map.of("a", "hall.png"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            desc <img src="hall.png">                       | hall.png
            desc <IMG alt=x SRC='./art/../my%20hall.jpg?2'> | my hall.jpg
            desc <p style="background:url('hall.png')">     | hall.png
            desc <!-- <img src="hall.png"> -->              |
            desc <img src="art/{$room}.png">                | art/cellar.png
            desc <img src="art/{$room}_lit.png">            | art/hall_lit.png
            desc <img src="{$room}.png">                    | hall.png
            desc <img src="https://example.org/a.png">      |
            desc <img data-src="hall.png">                  |
            `# <img src="hall.png">`                        |
            `#: cover hall.png`                             | hall.png
            """)
    void picturesThatTheGameCouldShowGoIn(String line, String pictures) {
        Publication page = gruescript(line);

        assertThat(String.join(" ", page.files().pictures())).isEqualTo(pictures == null ? "" : pictures);
        assertThat(page.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            desc <img src="hal.png">      | There is no picture "hal.png" beside the game. Did you mean "hall.png"?
            desc <img src="cave{$n}.png"> | No picture beside the game has a name like "cave{$n}.png".
            desc <img src="../hall.png">  | "../hall.png" is outside the game's folder, so the page will be without it.
            desc <img src="notes.txt">    | "notes.txt" is not named as a picture is, such as "hall.png".
            `#: picture gone.png`         | There is no picture "gone.png" beside the game.
            `#: cover`                    | This line does nothing. Write it as "#: cover FILE".
            `#: language English`         | A language goes by a short tag, such as "en", "fr" or "pt-BR".
            `#: url example.org`          | A page's address starts with "https://", and has no spaces.
            `#: formerly other`           | This belongs in the game block, and does nothing here.
            """)
    void whatThePageWouldLackIsWarnedOf(String line, String warning) {
        Publication page = gruescript(line);

        assertThat(warnings(page)).containsExactly(warning);
        assertThat(page.files().pictures()).isEmpty();
    }

    @Test
    void soIsWhatTheStyleSheetAndTheScriptLack() {
        Publication page = of(
                new ScottKit(),
                "#: picture hall.png\nroom a a",
                Map.of(
                        "game.css",
                                "/* url(old.png) */ a { x: url(face.woff2); }\nb { x: url( 'gone.png' ); y: url(notes.txt); }",
                        "game.js", "\n\nshow('lost.gif');"));

        assertThat(page.files().styleFiles()).containsExactly("face.woff2");
        assertThat(warnings(page))
                .containsExactly(
                        "A picture belongs under a room, so this line does nothing.",
                        "game.css:2: There is no picture \"gone.png\" beside the game.",
                        "game.css:2: \"notes.txt\" is not a picture or a font, so the page will be without it.",
                        "game.js:3: There is no picture \"lost.gif\" beside the game.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"starter.sck", "starter.gru", "last-keeper.sck", "moon-is-late.gru"})
    void eachNewGameHasAnIdOfItsOwnAndIsOtherwiseItsSample(String sample) {
        Language language = sample.endsWith(".gru") ? new Gruescript() : new ScottKit();
        String first = NewGames.copyOf("samples/" + sample, language);
        String id = of(language, first, Map.of()).details().id().orElseThrow();

        assertThat(NewGames.copyOf("samples/" + sample, language)).doesNotContain(id);
        assertThat(first.replace(id, "")).isEqualTo(Games.sample(sample).replaceFirst("old_house|lamplight_\\w+", ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"game T\n", "game T # a remark\n  id old_house # another\n"})
    void aGruescriptGameThatIsGivenAnIdKeepsItsSaves(String head) throws UnreadableException {
        String source = head + "room a A\n  north b\nroom b B\n";
        Analysis before = Games.analyse(new Gruescript(), source);
        String saved = Games.play((TurnBasedGame) before.game().orElseThrow(), "go north")
                .save();

        String after = TextEdit.applied(source, before.editsForId("mine", false));

        assertThat(before.publication().orElseThrow().details().id()).isEmpty();
        assertThat(of(new Gruescript(), after, Map.of()).details().id()).hasValue("mine");
        assertThat(Timeline.begin(Games.build(new Gruescript(), after), 1)
                        .restore(saved)
                        .place())
                .isEqualTo("b");
    }
}
