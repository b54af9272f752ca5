package lamplight.agi.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GlyphsTest {
    private final Glyphs glyphs = new Glyphs();

    @Test
    void aSerifStandsOutOnBothSidesOfItsStroke() {
        assertThat(glyphs.shapeOf('I')).isEqualTo(0x7830303030307800L);
        assertThat(glyphs.shapeOf('1')).isEqualTo(0x3070303030307800L);
    }

    @Test
    void noTwoTypedCharactersLookTheSame() {
        assertThat(IntStream.rangeClosed(' ', '~').mapToLong(code -> glyphs.shapeOf((char) code)))
                .doesNotHaveDuplicates();
    }
}
