package lamplight.ide.play.gruescript;

import java.awt.Font;
import java.util.List;
import java.util.stream.Stream;
import lamplight.gruescript.syntax.Phrase;
import lamplight.ide.settings.Settings;
import lamplight.ide.ui.Theme;
import lamplight.tasks.Property;
import lamplight.tasks.Subscription;

/** What a player chooses under "options". The choices are kept with the settings. */
record DisplayOptions(
        Property<Typeface> typeface,
        Property<Integer> size,
        Property<When> roomInScroller,
        Property<When> thingsInScroller) {
    enum Typeface {
        SANS(Theme.TEXT_FONT),
        SERIF(Font.SERIF),
        MONO(Theme.CODE_FONT);

        final String family;

        Typeface(String family) {
            this.family = family;
        }
    }

    enum When {
        ALWAYS(Phrase.OPTIONS_ALWAYS),
        LANDSCAPE(Phrase.OPTIONS_LANDSCAPE_ONLY),
        NEVER(Phrase.OPTIONS_NEVER);

        final Phrase caption;

        When(Phrase caption) {
            this.caption = caption;
        }

        boolean applies(boolean landscape) {
            return this == ALWAYS || (this == LANDSCAPE && landscape);
        }
    }

    static DisplayOptions of(Settings settings) {
        return new DisplayOptions(
                settings.choice("gruescript.font", Typeface.class, Typeface.SANS),
                settings.playFontSize,
                settings.choice("gruescript.roomInScroller", When.class, When.ALWAYS),
                settings.choice("gruescript.thingsInScroller", When.class, When.LANDSCAPE));
    }

    Font font() {
        return Theme.font(typeface.get().family, size.get());
    }

    List<Subscription> onChange(Runnable work) {
        return Stream.of(typeface, roomInScroller, thingsInScroller)
                .map(option -> option.onChange(work))
                .toList();
    }
}
