package lamplight.ide.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import lamplight.testing.Games;
import org.junit.jupiter.api.Test;

class ArrangementTest {
    @Test
    void anyArrangementIsReadBackAsItWasWritten() {
        Random random = new Random(Games.SEED);
        Arrangement arrangement = Arrangement.USUAL;
        for (int step = 0; step < 300; step++) {
            PanelId panel = anyOf(PanelId.values(), random);
            Place place = anyOf(Place.values(), random);
            arrangement = random.nextInt(3) == 0 ? arrangement.hide(panel) : arrangement.move(panel, place);

            assertThat(Arrangement.parse(arrangement.format())).isEqualTo(arrangement);
        }
    }

    @Test
    void whatMakesNoSenseIsPassedOver() {
        assertThat(Arrangement.parse("radio:left:shown map:ceiling ?? play:window"))
                .isEqualTo(Arrangement.USUAL.put(PanelId.PLAY, Place.WINDOW));
    }

    private static <T> T anyOf(T[] values, Random random) {
        return values[random.nextInt(values.length)];
    }
}
