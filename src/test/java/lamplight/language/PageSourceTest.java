package lamplight.language;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import lamplight.gruescript.Gruescript;
import lamplight.scottkit.ScottKit;
import lamplight.testing.CommandLineRun;
import lamplight.testing.Games;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The source that a page holds. */
class PageSourceTest {
    private static String gruescript(String source) {
        return Games.analyse(new Gruescript(), source, Map.of("a.png", "")).sourceWithoutComments();
    }

    @Test
    void gruescriptLosesEveryKindOfComment() {
        assertThat(gruescript("""
                        # secret
                        game T # secret
                          #: description Room #9 # secret
                          #: formerly old # secret
                          #: language secret words
                          #: win secret
                          #: secret
                        room a One \\
                          two. # secret \\
                          secret
                          #: picture a.png
                          desc <!-- secret {$n} --> Three. <a title="<!-- kept -->">
                        room b B \\
                          # secret
                          #: picture ../secret.png
                        verb v
                          #: intended secret
                          say C\\# secret
                          at b: D <!-- secret
                          js /* secret */ x = '//' \\
                             + 1 // a secret: E # ignore "x"
                          js // secret
                        """)).isEqualTo("""
                        game T
                          #: description Room #9
                          #: formerly old
                        room a One \\
                          two.
                          #: picture a.png
                          desc <!--{$n}--> Three. <a title="<!-- kept -->">
                        room b B
                        verb v
                          say C\\ #
                          at b: D <!--
                          js x = '//' + 1: E
                          js false
                        """);
    }

    @Test
    void soDoesScottKitInBothDialectsAndInWhatItIncludes() {
        Analysis game = Games.analyse(new ScottKit(), """
                #: rules scottfree # secret
                #: title Secret
                #: title C# # secret
                #: win secret
                room a "Room #1
                # is text" # secret "
                include "secret.sac" #: description secret
                action x: print "#" # ignore "x"
                  comment # secret
                    "secret"
                action y: look comment secret
                """, Map.of("secret.sac", """
                %room b
                One # secret
                # secret
                two
                %action z
                %result
                msg "Three # secret"
                %comment secret # secret"""));

        assertThat(game.sourceWithoutComments()).isEqualTo("""
                #: rules scottfree
                #: title C#
                room a "Room #1
                # is text"
                %room b
                One
                two
                %action z
                %result
                msg "Three
                %comment
                action x: print "#"
                  comment
                    ""
                action y: look comment ""
                """);
        assertThat(game.game().orElseThrow().pageTexts().toString()).doesNotContain("secret");
    }

    @ParameterizedTest
    @ValueSource(strings = {"starter.sck", "last-keeper.sck"})
    void aScottKitSampleIsTheSameGameWithoutThem(String sample) {
        Analysis whole = Games.analyse(new ScottKit(), Games.sample(sample));
        Analysis bare = Games.analyse(new ScottKit(), whole.sourceWithoutComments());

        assertThat(bare.wholeSource()).doesNotContain("# ", "#: win");
        assertThat(bare.game().orElseThrow().pageTexts())
                .isEqualTo(whole.game().orElseThrow().pageTexts());
        assertThat(bare.publication().orElseThrow().details())
                .isEqualTo(whole.publication().orElseThrow().details());
    }

    @ParameterizedTest
    @CsvSource({"starter.gru, starter.escape", "moon-is-late.gru, moon-is-late.win", "last-keeper.sck, last-keeper.win"
    })
    void aSamplesWalkthroughPassesOnWhatItsPageGivesBack(String sample, String route, @TempDir Path folder)
            throws IOException {
        Path game = Files.writeString(folder.resolve(sample), Games.sample(sample));
        Files.writeString(folder.resolve(route + ".walkthrough"), Games.sample(route + ".walkthrough"));
        Path page = folder.resolve("page.html");
        CommandLineRun.of("", "export", game, "-o", page);
        Files.writeString(game, CommandLineRun.of("", "decompile", page).out());

        assertThat(game).content(UTF_8).doesNotContain("# ");
        assertThat(CommandLineRun.of("", "test", game).out()).contains("1 passed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            source              | true  |
            map, Source # why   | true  | Lamplight cannot release the map yet, so this word does nothing.
            hints               | false | Lamplight cannot release the hints yet, so this word does nothing.
            source only in June | false | "only" cannot be released, so this line does nothing.
            """)
    void onlyAPlainRequestReleasesTheSource(String words, boolean isReleased, String warning) {
        Publication page = Games.analyse(new ScottKit(), "#: release " + words + "\nroom a a\n")
                .publication()
                .orElseThrow();

        assertThat(page.keepsComments()).isEqualTo(isReleased);
        assertThat(page.warnings())
                .map(Diagnostic::message)
                .isEqualTo(Stream.ofNullable(warning).toList());
    }
}
