package lamplight.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import lamplight.gruescript.Gruescript;
import lamplight.scottkit.ScottKit;
import lamplight.testing.Games;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which of the pictures beside a game its computed names can come to. */
class ComputedPicturesTest {
    private static final String PICTURES = """
            1.jpg, 2.jpg, 3.jpg, 17.jpg, 2024.jpg, 2024-06-01.jpg, IMG_0042.jpg, hall.jpg, owl.jpg, sister.jpg, \
            art/hall.png, art/Hall.png, art/cellar.png, art/cellar_lit.png, art/brass key.png, art/brass_key.png, \
            art/lantern.png, art/lamp.png, art/sister.png, art/2024.png, art/north.png, hall/day.gif, home/day.gif, \
            page1.png, page20.png, page07.png""";
    private static final String WORLD = """
            game T
            room hall Your sister is not at home. # owl.jpg
              north cellar
            room cellar A cellar.
            thing brass_key
            thing lamp
              name lantern
            """;

    private static Publication page(Language language, String source, String script) {
        Map<String, String> files = new HashMap<>(Map.of("game.js", script.replace("⏎", "\n")));
        Stream.of(PICTURES.split(", ")).forEach(name -> files.put(name, ""));
        return Games.analyse(language, source.replace("⏎", "\n"), files)
                .publication()
                .orElseThrow();
    }

    private static void assertTakes(Publication page, String pictures) {
        assertThat(page.files().pictures())
                .containsExactlyInAnyOrder(pictures == null ? new String[0] : pictures.split(", "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '¦', textBlock = """
            art/{$room}.png       →                                           → art/hall.png, art/cellar.png
            ./art/{$Room}.png?v=2 →                                           → art/Hall.png
            {$room}/day.gif       →                                           → hall/day.gif
            {$room}.jpg           → add n 1                                   → hall.jpg
            art/{$held}.png       →                                           → art/brass key.png, art/lantern.png
            art/{$this}.png       → ⏎rule⏎all rooms⏎verb w                    → art/brass key.png, art/lantern.png
            art/{$this}.png       → all rooms                                 → art/hall.png, art/cellar.png
            art/{$this}.png       → verb read lamp                            → art/lantern.png
            art/{$direction}.png  →                                           → art/north.png
            art/{lamp.loc}.png    →                                           → art/hall.png, art/cellar.png
            {$bird}.jpg           → assign a owl⏎assign bird $a⏎assign a $bird → owl.jpg
            {$bird}.jpg           → run show owl⏎proc show bird               → owl.jpg
            {$bird}.jpg           → assign which bird⏎assign $which owl       → owl.jpg
            {$bird}.jpg           → js setVar('bird', 'owl')                  → owl.jpg, hall.jpg
            {$room.view}          → write hall.view owl.jpg                   → owl.jpg
            art/{$view}.png       → write view {$room}_lit                    → art/cellar_lit.png
            {$loop}.jpg           → write loop {$loop}a                       →
            {$n}.jpg              → add n 1                                   → 1.jpg, 2.jpg, 3.jpg
            {$n}.jpg              → add n 1⏎eq $n 17                          → 1.jpg, 2.jpg, 3.jpg, 17.jpg
            {$n}.jpg              → assign n 2023⏎add n 1⏎add m 16            → 1.jpg, 2.jpg, 3.jpg, 2024.jpg
            {$n}.jpg              → random n 2                                → 1.jpg, 2.jpg
            {$n}.jpg              → pick n numbers 3 20                       → 3.jpg, 17.jpg
            page{$n}.png          → add n 1                                   → page1.png, page20.png
            page{$n}.png          → assign n 20                               → page20.png
            """)
    void bracesHoldOnlyWhatTheirExpressionCan(String address, String lines, String pictures) {
        String source = WORLD + "verb v\n" + Objects.toString(lines, "") + "\nsay <img src=\"" + address + "\">\n";

        assertTakes(page(new Gruescript(), source, ""), pictures);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '¦', textBlock = """
            show('owl.jpg')       → function show(file) { frame.src = file; } // 17.jpg 'sister.jpg' → owl.jpg
            show('cellar.png')    → function show(name) { a.src = 'art/' + name; }   → art/cellar.png
            show('owl')           → const show = async (b) => { a.src = `${b}.jpg`; } → owl.jpg, hall.jpg
            show(1 + 7 > a + b)   → function show(n) { a.src = n + '.jpg'; }         → 1.jpg, 2.jpg, 3.jpg, hall.jpg
            show(17)              → function show(n) { a.src = n + '.jpg'; }         → 17.jpg, hall.jpg
            go()                  → let n = 0; function go() { a.src = ++n + '.jpg'; } → 1.jpg, 2.jpg, 3.jpg, hall.jpg
            go()                  → function go() { a.src = 'page' + (n + 1) + '.png'; } → page1.png, page20.png, page07.png
            go()                  → function go(e) { a.src = `art/${e.detail.room}.png`; } → art/hall.png, art/cellar.png
            go()                  → function go(e) { const {room} = e.detail; f('owl', room + '.jpg'); } → hall.jpg
            go()                  → function go() { f('owl', getVar('room') + '.jpg'); } → hall.jpg
            go()                  → function go(t) { a.src = 'art/' + t + '.png'; n++; } → art/hall.png, art/cellar.png, art/brass_key.png, art/lamp.png
            go()                  → function go(r) { const s = r + '_lit'; a.src = dir + s + ext; } f('art/', '.png') → art/cellar_lit.png, art/hall.png, art/cellar.png, art/brass_key.png, art/lamp.png
            go()                  → function go(r) { let s = r; s += '/day'; s += '.gif'; } → hall/day.gif
            go()                  → function go(r) { a.src = [r, 'day.gif'].join('/'); } → hall/day.gif
            go()                  → function go(r) { a.style.background = `url("${r}/day.gif")`; } → hall/day.gif
            go()                  → function go(r) { return '<p>' + r + '<img src="' + r + '.jpg">'; } → hall.jpg
            go()                  → function go() { /'/.test(a); f('owl.jpg 17.jpg'.split(' ')); } → owl.jpg, 17.jpg
            f(getVar('v'))⏎write v owl.jpg → function f(file) { a.src = file; }     → owl.jpg
            say('<img src="{$room}.jpg">') → // nothing                              → hall.jpg
            true /* 'owl.jpg' */  → // 'art/' + room + '.png'                        →
            """)
    void aScriptGetsThePicturesThatItCanName(String line, String script, String pictures) {
        Publication page = page(new Gruescript(), WORLD + "verb v\njs " + line + "\n", script);

        assertTakes(page, pictures);
        assertThat(page.warnings()).isEmpty();
    }

    @Test
    void aScottKitGamesScriptKnowsOnlyItsRooms() {
        assertTakes(page(new ScottKit(), "room hall h\nitem lamp l\n", "a.src = 'art/' + r + '.png'"), "art/hall.png");
    }

    @Test
    void aNameThatIsNotFollowedIsWarnedOfUntilASettingSuppliesItsFile() {
        String script = "a.src = 'IMG_' + prompt() + '.jpg';";

        assertThat(page(new Gruescript(), WORLD, script).warnings())
                .map(Diagnostic::message)
                .containsExactly("game.js:1: No picture was found that this name can come to."
                        + " Name any that it needs with \"#: file FILE\".");
        Publication supplied = page(new Gruescript(), WORLD + "#: file IMG_0042.jpg\n", script);
        assertTakes(supplied, "IMG_0042.jpg");
        assertThat(supplied.warnings()).isEmpty();
    }
}
