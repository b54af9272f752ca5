package lamplight.map;

/** The colours of maps and charts, on light paper and on dark. They are here, not in a theme, because the command line draws too. */
public enum MapColour {
    BACKGROUND(0xFFFFFF, 0x1E1F22),
    ROOM(0xF7F4EC, 0x2F3136),
    EDGE(0xB5AD98, 0x62666E),
    TITLE(0x1E1F22, 0xE8EAEE),
    DETAIL(0x6C707E, 0x9DA0A8),
    LINK(0x7A7F8C, 0x8A8F99),
    ACTION(0x8451C7, 0xB790F0),
    START(0x208A3C, 0x5FAD65),
    TREASURY(0xC08A00, 0xF2C55C),
    DARK_ROOM(0x3B4054, 0x0E0F13),
    DARK_TITLE(0xF4F5F8, 0xC9CDD8),
    DARK_DETAIL(0xB9BED0, 0x868B98),
    UNREACHABLE(0xC77D00, 0xE0A84C),
    MISSING(0xDB3B4B, 0xF2727F),
    WIN(0x1B7A35, 0x35753F),
    WIN_TEXT(0xFFFFFF, 0xFFFFFF),
    OPEN(0x3574F0, 0x6B9BFA),
    OPEN_PAPER(0xE6EEFE, 0x25324D),
    MISTAKE(0xBE2A3A, 0xF58A94),
    MISTAKE_PAPER(0xFDECEE, 0x43282C),
    QUIET_PAPER(0xF0F1F3, 0x2B2D30),
    QUIET_LINE(0xCFD2D9, 0x45484F);

    private final int onLight;
    private final int onDark;

    MapColour(int onLight, int onDark) {
        this.onLight = onLight;
        this.onDark = onDark;
    }

    public int rgb(boolean dark) {
        return dark ? onDark : onLight;
    }
}
