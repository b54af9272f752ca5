package lamplight.ide.ui;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import lamplight.text.Wording;

/** Moments as the author reads them. */
public final class Times {
    private static final DateTimeFormatter WHEN = DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm:ss", Locale.ENGLISH);

    private Times() {}

    public static String exact(Instant moment) {
        return WHEN.format(moment.atZone(ZoneId.systemDefault()));
    }

    public static String ago(Instant moment) {
        return Wording.ago(Duration.between(moment, Instant.now()));
    }
}
