package lamplight.language;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamplight.gruescript.Gruescript;
import lamplight.scottkit.ScottKit;
import lamplight.testing.Games;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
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

    private static final String SHOW = "\n;function show(name) { frame.src = name + '.jpg'; }";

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
            art/{$room}.png       → eq $room hall⏎goto cellar                 → art/hall.png, art/cellar.png
            {lamp.n}.jpg          → assign lamp.n 1⏎gt hall.n 2               → 1.jpg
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
            {$bird}.jpg           → js setVar('bird', 'owl')                  → owl.jpg
            {$room.view}          → write hall.view owl.jpg                   → owl.jpg
            art/{$view}.png       → write view {$room}_lit                    → art/cellar_lit.png
            {$loop}.jpg           → write loop {$loop}a                       →
            {$n}.jpg              → add n 1                                   → 1.jpg, 2.jpg, 3.jpg
            {$n}.jpg              → add n 1⏎eq $n 17                          → 17.jpg
            {$n}.jpg              → assign n 2023⏎add n 1⏎add m 16            → 1.jpg, 2.jpg, 3.jpg, 2024.jpg
            {$n}.jpg              → random n 2                                → 1.jpg, 2.jpg
            {$n}.jpg              → pick n numbers 3 20                       → 3.jpg, 17.jpg
            page{$n}.png          → add n 1                                   → page1.png
            page{$n}.png          → assign n 20                               → page20.png
            """)
    void bracesHoldOnlyWhatTheirExpressionCan(String address, String lines, String pictures) {
        String source = WORLD + "verb v\n" + Objects.toString(lines, "") + "\nsay <img src=\"" + address + "\">\n";

        assertTakes(page(new Gruescript(), source, ""), pictures);
    }

    /** Each row has the pictures that go in, and then others beside the game that stay out. */
    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '¦', textBlock = """
            add n 1                              → 1 2 4 5     → 17 2019
            lt $n 2⏎add n 1                      → 1 2         → 3 2019
            !gt $n 1⏎add n 1                     → 1 2         → 3
            add n 1⏎gt $n 40                     → 41 42       → 40 2019
            add n 1⏎gt $n 2⏎assign n 0⏎verb w    → 0 1 2       → 4 5
            assign n 100⏎add n -25               → 0 25 50 75  → 1 60 2025
            assign n 1900⏎add n 10               → 1910 1920   → 1911 2020
            random n 6⏎random m 6⏎add n $m       → 2 7 12      → 2019
            count n carried                      → 0 1 2       → 3
            js add('n', 5)                       → 5 10        → 1 7
            js Game.vars.n += 5                  → 5 10        → 1 7
            js runProc('p', [7])⏎proc p n        → 7           → 1
            """)
    void aCounterTakesItsOwnSteps(String lines, String taken, String left) {
        assertSorts("verb v\n" + lines + "\nsay <img src=\"photos/{$n}.jpg\">", "", "photos/%s.jpg", taken, left);
    }

    @Test
    void aCounterGoesOnForAsLongAsThereArePages() {
        String pages = IntStream.rangeClosed(1, 300).mapToObj(Integer::toString).collect(joining(" "));

        assertSorts("verb v\nadd n 1\nsay <img src=\"page{$n}.png\">", "", "page%s.png", pages, "320 2019");
        assertSorts("", "let n = 0; onclick = () => a.src = `page${++n}.png`", "page%s.png", pages, "320 2019");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '¦', textBlock = """
            for (let i = 1; i <= 3; i++) show(i)                                    → 1 2 3        → 0 4 2019
            for (let i = 1; i <= 3; i++) setTimeout(() => show(i))                  → 1 3          → 4
            for (var y = 1900; y <= 1950; y += 10) show(y)                          → 1900 1950    → 1901 1960
            const all = [7, 8]; for (let i = 0; i < all.length; i++) show(i + 1)    → 1 2          → 0 3 7
            let i = 0; while (i < 2) { i++; show(i) }                               → 1 2          → 3
            let hp = 100; function f() { hp -= 25; show(hp) }                       → 0 25 50 75   → 1 99
            let hour = 6; function f() { hour += 3; show(hour) }                    → 9 12 15 18   → 1 10 2019
            let a = 0; function f() { a = (a + 90) % 360; show(a) }                 → 0 90 180 270 → 1 360
            let fuel = 10; function f() { fuel--; show(fuel * 10) }                 → 0 50 90      → 1 9 110
            let visit = 0; function f() { visit++; show(visit % 2) }                → 0 1          → 2 3
            let n = 0; function f() { n++; show(Math.floor(n / 10)) }               → 0 1 2        → 40
            let n = 0; function f() { n = Math.min(n + 1, 2); show(n) }             → 1 2          → 3
            let n = 0; function f() { if (n >= 2) return; n++; show(n) }            → 1 2          → 3
            let n = 1; function f() { n++; if (n > 2) n = 1; show(n) }              → 1 2          → 3 4
            let n = 1; function f() { if (++n === 3) { n = 1 } show(n) }            → 1 2          → 3 4
            let n = 0; function up() { n++ } if (n < 1) { up(); show(n) }           → 1            → 2019
            let n = 0; function f() { n++; if (n > 1) hint(); show(n) }             → 1 2 3        → 2019
            function f(n) { show(n); if (n < 3) f(n + 1) } f(1)                     → 1 2 3        → 0 4
            const state = {n: 1}; function f() { show(state.n += 2) }               → 3 5          → 2 4
            show(1 + Math.floor(Math.random() * 3))                                 → 1 2 3        → 0 4
            const roll = n => pick(n) + 1; roll(9); show(roll(2))                   → 1 2          → 3
            let n = 0; function f() { show(String(++n).padStart(3, '0')) }          → 001 002      → 1 042
            let n = 0; function f() { let s = 'p'; s += n++; show(s) }              → p0 p1        → p2019
            const seen = {}; turn(({detail: {room}}) => show(seen[room] = (seen[room] || 0) + 1)) → 1 2 → 2019
            show(Game.inventory.length)                                             → 0 1          → 2019
            """)
    void soDoesAScriptsCounter(String script, String taken, String left) {
        assertSorts("", script + SHOW, "%s.jpg", taken, left);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '¦', textBlock = """
            js show('owl')        → list.forEach(i => i.alt = 'sister'); n++                   → owl          → hall lamp 1 sister
            js f('owl', 'sad')    → function f(a, b) { show(`${a}-${b}`); Math.random() }      → owl-sad      → owl-1 1-1 sad-owl
            js f('Owl', 'sad')    → function f(a, b) { show(a.toLowerCase() + '_' + b); g('img', 200) } → owl_sad → img_4821 Owl_sad
            js f('hall')          → const f = a => show(a + '_' + (pick(2) + 1)); a.toUpperCase() → hall_1 hall_2 → IMG_4821 hall_3
            js f('owl')           → window.f = async function (a, b = '_big') { show(a + b) }   → owl_big      → hall_big
            js f('cab')           → function f(word) { for (const c of word) show(c) }         → a b c        → d cab
            js ui.f('owl')        → const ui = { f(a) { this.last = a; show(this.last) } }     → owl          → hall
            js new A('owl').f()   → class A { constructor(a) { this.a = a } f() { show(this.a) } } → owl      → hall
            js f('owl', show)     → function f(a, then) { setTimeout(then, 9, a) }             → owl          → hall
            js show(getVar('v'))⏎write v owl → f('sister')                                     → owl          → sister hall
            js show(Game.things.lamp.props.pic)⏎write lamp.pic owl → f('sister')               → owl          → sister hall
            js show(getVar('direction')[0]) →                                                  → n            → north hall
            js show('lit_' + has_tag('lamp', 'lit')) →                                         → lit_true lit_false → lit_hall
            js Object.keys(Game.things).forEach(show) →                                        → lamp brass_key → hall
            js get_tags('lamp').map(show)⏎tag lamp wet →                                       → wet          → hall
            say <a onclick="show('owl')">Owl</a> →                                             → owl          → hall
            say x → box.innerHTML = `<a onclick="show('owl')">Owl</a>`                         → owl          → hall
            say x → turn(e => show(e.detail.room))                                             → hall cellar  → lamp
            say x → turn(({detail: {room: r}}) => show(r[0].toUpperCase() + r.slice(1)))       → Hall Cellar  → hall Lamp
            say x → turn(e => show(e.detail.room.replace(/\\\\b\\\\w/g, c => c.toUpperCase())))    → Hall         → hall
            say x → turn(e => show(e.detail.room.replace('cel', '')))                          → hall lar     → cellar
            say x → turn(e => show(e.detail.room + (e.detail.over ? '_end' : '')))             → hall hall_end → lamp_end
            say x → turn(e => { const r = e.detail.room; if (r === 'hall') show(r) })          → hall         → cellar
            say x → const a = {hall: 'sun'}, b = {hall: 'wind'}; turn(e => show(a[e.detail.room] || 'none')) → sun none → wind hall
            say x → const a = ['sun']; a.push('rain'); show(a[Math.floor(Math.random() * a.length)]) → sun rain → 0 1
            say x → const next = {a: 'b', b: 'c', x: 'y'}; let s = 'a'; function f() { show(s = next[s]) } → b c → y
            say x → for (const [k, v] of Object.entries({a: 'x', b: 'y'})) show(v)             → x y          → a b
            say x → [{pic: 'owl', tune: 'hoot'}].filter(ok).forEach(({pic}) => show(pic))      → owl          → hoot
            say x → show('a_b'.split('_').map(w => w.toUpperCase()).join('-'))                 → A-B          → a-b A
            say x → show('owl_asleep'.replace('asleep', 'awake'))                              → owl_awake    → awake
            """)
    void aScriptsValuesAreFollowed(String lines, String script, String taken, String left) {
        assertSorts("verb v\n" + lines, Objects.toString(script, "") + SHOW, "%s.jpg", taken, left);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '¦', textBlock = """
            f('owl.jpg')     → function f(file) { frame.src = file; } // 17.jpg 'sister.jpg'    → owl.jpg
            f('cellar.png')  → function f(name) { a.src = 'art/' + name; }                      → art/cellar.png
            f('hall')        → const dir = 'art/', ext = '.png', f = r => g(dir + r + ext);     → art/hall.png
            f('owl', 'jpg')  → function f(n, ext) { g(n + '.' + ext + '?v=' + Date.now()); }    → owl.jpg
            f('hall')        → function f(r) { let s = r; s += '/day'; s += '.gif'; }           → hall/day.gif
            f('hall')        → function f(r) { g([r, 'day.gif'].join('/')); }                   → hall/day.gif
            f('hall')        → function f(r) { g('art/'.concat(r, '.png')); }                   → art/hall.png
            f('hall')        → function f(r) { a.style.background = `url("${r}/day.gif")`; }    → hall/day.gif
            f('hall')        → function f(r) { return '<p>' + r + '<img src="' + r + '.jpg">'; } → hall.jpg
            f('owl')         → function f(r) { let s = '<img src="'; s += r; s += '.jpg">'; }   → owl.jpg
            f()              → function f() { /'/.test(a); g('owl.jpg 17.jpg'.split(' ')); }    → owl.jpg, 17.jpg
            f('art/cellar.png') → function f(p) { a.src = p; g(a.src.replace('.png', '_lit.png')); } → art/cellar.png, art/cellar_lit.png
            f(getVar('v'))⏎write v owl.jpg → function f(file) { a.src = file; }                 → owl.jpg
            say('<img src="{$room}.jpg">') → // nothing                                         → hall.jpg
            true /* 'owl.jpg' */ → // 'art/' + room + '.png'                                    →
            """)
    void anAddressIsFoundHoweverItIsPutTogether(String line, String script, String pictures) {
        Publication page = page(new Gruescript(), WORLD + "verb v\njs " + line + "\n", script);

        assertTakes(page, pictures);
        assertThat(page.warnings()).isEmpty();
    }

    @Test
    void aScottKitGamesScriptKnowsOnlyItsRooms() {
        assertTakes(page(new ScottKit(), "room hall h\nitem lamp l\n", "a.src = 'art/' + r + '.png'"), "art/hall.png");
    }

    @Test
    void whatCannotBeFollowedIsTriedWithTheGamesNamesAndWarnedOfUntilASettingNamesAFile() {
        String script = "a.src = prompt().toLowerCase() + '.jpg';";
        Publication guessed = page(new Gruescript(), WORLD, script);

        assertTakes(guessed, "hall.jpg");
        assertThat(guessed.warnings())
                .singleElement()
                .satisfies(warning ->
                        assertThat(warning.message()).startsWith("game.js:1: ").contains("#: file FILE"));
        Publication supplied = page(new Gruescript(), WORLD + "#: file IMG_0042.jpg\n", script);
        assertTakes(supplied, "IMG_0042.jpg, hall.jpg");
        assertThat(supplied.warnings()).isEmpty();
    }

    @Test
    @Timeout(20)
    void noJumbleOfCodeBreaksTheSearch() {
        List<String> words = List.of("""
                a b f n n ( ( ) ) [ ] { } , ; ; . = = += + + * ++ => ? : < && ... 1 2 'x' '.jpg' `${n}.png` /x/ if for \
                of in let const function class return .src .map( .join( .push( .replace( .split( .length show( this""".split(" "));
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            String script =
                    random.ints(60, 0, words.size()).mapToObj(words::get).collect(joining(" "));
            assertThatCode(() -> page(new Gruescript(), WORLD, script + SHOW))
                    .as(script)
                    .doesNotThrowAnyException();
        }
        for (String piece :
                List.of("(", "[a, ", "a + ", "a.b", "if (a) ", "a => ", "s += s + 'x';", "a = f(a) * a++;")) {
            page(new Gruescript(), WORLD, "let a = 2, s = 'a'; show(s + a); show(" + piece.repeat(300) + SHOW);
        }
    }

    private static void assertSorts(String lines, String script, String format, String taken, String left) {
        Map<String, String> files = new HashMap<>(Map.of("game.js", script));
        Stream.of((taken + " " + left).split(" ")).forEach(name -> files.put(format.formatted(name), ""));
        Publication page = Games.analyse(new Gruescript(), WORLD + lines.replace("⏎", "\n") + "\n", files)
                .publication()
                .orElseThrow();

        assertTakes(page, Stream.of(taken.split(" ")).map(format::formatted).collect(joining(", ")));
        assertThat(page.warnings()).isEmpty();
    }

    @Test
    void aLibraryInTheScriptIsPassedOverAndTheAuthorsNamesAreStillFollowed() {
        String library = "(function () { let s = [];\n"
                + "s = s.concat([s, s.join('a' + s)]).map(x => [x, s]);\n".repeat(300) + "})();\n";

        Publication page = page(
                new Gruescript(), WORLD + "verb v\njs f('hall')\n", library + "function f(r) { a.src = r + '.jpg'; }");

        assertTakes(page, "hall.jpg");
    }

    @Test
    void aNameThatGetsAFolderDoesNotAlsoTakeItsNamesakeBesideTheGame() {
        Map<String, String> files = Map.of("art/sun.jpg", "", "sun.jpg", "");
        String source = WORLD + "verb v\njs show('sun.jpg')\n";
        Map<String, String> folder = new HashMap<>(files);
        folder.put(Games.source(source).origin().stem() + ".js", "function show(f) { a.src = 'art/' + f; }");

        Publication page =
                Games.analyse(new Gruescript(), source, folder).publication().orElseThrow();

        assertThat(page.files().pictures()).containsExactly("art/sun.jpg");
    }
}
