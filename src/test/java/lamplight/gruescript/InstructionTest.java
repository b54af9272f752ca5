package lamplight.gruescript;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lamplight.gruescript.syntax.Keywords;
import lamplight.language.play.Output;
import lamplight.playtest.Timeline;
import lamplight.testing.Games;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each instruction runs in a small game. A slash stands for a line break, in the instructions and in what they print. */
class InstructionTest {
    private static final String GAME = """
            game Test
            room hall A hall.
              tags start
              north cellar
              verbs test
            room cellar A cellar.
              tags dark
              south hall
              east attic
            room attic An attic.
            thing lamp brass lamp
              loc hall
              tags portable lightsource
              prop fuel 3
            thing coat
              carried
              tags portable wearable
            thing cat
              loc attic
              tags female furry
            thing ghost
            proc twice n
              add n $n
              say {$n}
            proc never
              continue
            verb test intransitive
            """;

    private static final String CASES = """
            say Hello                                                    | Hello
            sayat attic Up / sayat hall Here                             | Here
            die Farewell / say More                                      | *** Farewell ***
            status A bar / say Set                                       | Set
            bring cat / here cat / say Yes                               | Yes
            hide lamp / say {lamp.loc}                                   | 0
            give ghost / held ghost / say Yes                            | Yes
            carry lamp / carried lamp / held lamp: Not held              | Not held
            give lamp / unhold / say {$held}                             | 0
            wear coat / has coat worn / say Yes                          | Yes
            wear coat / unwear coat / has coat worn: Off                 | Off
            put lamp attic / thingat lamp attic / say Yes                | Yes
            putnear ghost cat / near ghost cat / say {ghost.loc}         | attic
            swap lamp cat / say {lamp.loc} {cat.loc}                     | attic hall
            goto attic / at attic / say Yes                              | Yes / An attic.
            open hall up attic / say {hall.dir.up}                       | attic
            close hall north / say {hall.dir.north}                      | 0
            tag cat wet / hasall cat wet furry / say Yes                 | Yes
            untag cat furry / hasany cat wet furry: Neither              | Neither
            tagroom cold / taghere cold / say Yes                        | Yes
            untagroom start / taghere start: Gone                        | Gone
            clear portable / count n tagged portable / say {$n}          | 0
            assign x 4 / assign lamp.fuel $x / say {lamp.fuel}           | 4
            write t x is {$x} / assign x 2 / say {$t}                    | x is 2
            write t x is {$x} / freeze t / assign x 2 / say {$t}         | x is 0
            add lamp.fuel -5 / say {lamp.fuel}                           | -2
            random r 6 / say {$r}                                        | 1
            pick p these a b c / say {$p}                                | a
            count n things / say {$n}                                    | 4
            run twice 4 / run never / say After                          | 8 / After
            try never: Failed                                            | Failed
            create egg blue egg / isthing egg / say {a egg}              | a blue egg
            destroy cat / isthing cat: Gone                              | Gone
            createroom roof A roof. / isroom roof / goto roof            | A roof.
            destroy cat / create cat / has cat furry: Another            | Another
            tag hall warm / create hall / has hall warm: The thing       | The thing
            destroyroom cellar / say {hall.dir.north}                    | 0
            log $room / say Quiet                                        | Quiet
            inscope coat / inscope lamp / inscope cat: Away              | Away
            visible lamp / assign cantsee 1 / visible lamp: Unseen       | Unseen
            cansee / assign cantsee 1 / cansee: Blind                    | Blind
            !litroom cellar / put lamp cellar / litroom cellar / say Lit | Lit
            write t two words / is t two words / say Yes                 | Yes
            eq 07 7 / eq a b: Different                                  | Different
            gt 10 9 / gt 9 9: Not above                                  | Not above
            lt 9 10 / lt 9 9: Not below                                  | Not below
            contains lamp here / contains cat here: Absent               | Absent
            chance 4 4 / chance 0 4: Unlucky                             | Unlucky
            say Before / continue / say After                            | Before
            js setVar('x', 6 * 7) / say {$x} / js false: No              | 42 / No
            js say('Acted'): Failed / say On                             | Acted / Failed
            js hold('lamp'); true / held lamp / say Yes                  | Yes
            js put('cat', 'hall') + '' == 'undefined' / here cat / say Yes | Yes
            js has_tag('cat', 'furry') && !has_tag(0, 'furry') / say Yes | Yes
            js add_tag('cat', 'wet') && !add_tag('cat', 'wet') / say Yes | Yes
            js !say(getVariableValue('lamp.fuel') + 1)                   | 4
            js !say(Object.keys(Game.things) + Game.things.cat.tags)     | lamp,coat,cat,ghostfemale,furry
            js Game.things.lamp.props.fuel += 2 / say {lamp.fuel}        | 5
            js !say([Game.things.cat.props.loc, Game.things.dog, Game.inventory]) | attic,,coat
            js Game.rooms.hall.directions.up = 'attic' / say {hall.dir.up} | attic
            js !say(the_thing('lamp', true) + name('cat') + location_of('cat')) | The lampcatattic
            js !console.log('Seen', 1) / say Quiet                       | Quiet
            give lamp / wear coat / say {$held}                          | lamp
            give coat / wear coat / say {$held}                          | 0
            hide coat / give lamp / wear coat / carried coat / say {$held} | lamp
            wear coat / give coat / has coat worn: Off                   | Off
            wear coat / swap coat lamp / has coat worn: Off              | Off
            carry cat / swap lamp coat / all carried / say {$this}       | cat / lamp
            give coat / carry cat / swap coat lamp / held lamp / all carried / say {$this} | lamp / cat
            give coat / carry cat / swap coat cat / held cat / carried coat / say Yes | Yes
            all rooms / !eq $this cellar / say {$this}                   | hall / attic
            sequence numbers 3 1 / gt $this 1 / say {$this}              | 3 / 2
            select forward from 1 2 3 / gt $this 1 / say {$this}         | 2
            all backward dirs cellar / say {$this}                       | south / east
            all shuffle these a b c / say {$this}                        | a / c / b
            all carried / say {$this}                                    | coat
            all inscope / say {$this}                                    | lamp / coat
            all in attic / say {The $this} licks {ref $this}             | The cat licks herself
            say {A lamp}, {AN lamp}, {your coat}                         | A brass lamp, A BRASS LAMP, your coat
            say {Nom cat} {obj cat} {pos lamp} {noms cat} {Youre}        | She her its she's You're
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = CASES)
    void prints(String instructions, String expected) {
        Timeline played = Games.play(Games.build(new Gruescript(), GAME + instructions.replace(" / ", "\n")), "test");

        assertThat(Games.said(played)).isEqualTo(expected);
        assertThat(played.turn().logs()).noneMatch(Output.Log::isFault);
    }

    @Test
    void everyInstructionHasACase() {
        List<String> words = List.of(CASES.split("[\\s!:]+"));

        assertThat(words)
                .containsAll(Keywords.OPCODES.keySet())
                .containsAll(Keywords.LISTERS.keySet())
                .containsAll(Keywords.ORDERERS.keySet());
    }

    @Test
    void theInventoryStartsInSourceOrderAndGrowsAtItsFront() {
        String game = GAME + "carry cat\nall carried\nsay {$this}\nthing hat\ncarried";

        assertThat(Games.said(Games.play(Games.build(new Gruescript(), game), "test")))
                .isEqualTo("cat / coat / hat");
    }
}
