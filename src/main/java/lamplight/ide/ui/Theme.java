package lamplight.ide.ui;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import com.formdev.flatlaf.fonts.inter.FlatInterFont;
import com.formdev.flatlaf.fonts.jetbrains_mono.FlatJetBrainsMonoFont;
import com.formdev.flatlaf.util.FontUtils;
import com.formdev.flatlaf.util.HiDPIUtils;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Font;
import java.util.concurrent.CompletableFuture;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;

/** The light and the dark theme. */
public enum Theme {
    LIGHT,
    DARK;

    public static final String CODE_FONT = FlatJetBrainsMonoFont.FAMILY;

    public static final String TEXT_FONT = FlatInterFont.FAMILY;

    /** Makes the themes and their fonts available. Call it once, before the first {@link #apply}. */
    public static void install() {
        FlatInterFont.installLazy();
        // Loading these two is the longest step of the start, so it goes on beside the others.
        CompletableFuture<Void> text = CompletableFuture.runAsync(FlatInterFont::installBasic);
        CompletableFuture<Void> code = text.thenRunAsync(FlatJetBrainsMonoFont::install);
        FontUtils.registerFontFamilyLoader(TEXT_FONT, text::join);
        FontUtils.registerFontFamilyLoader(CODE_FONT, code::join);
        FlatLaf.setPreferredFontFamily(FlatInterFont.FAMILY);
        FlatLaf.setPreferredLightFontFamily(FlatInterFont.FAMILY_LIGHT);
        FlatLaf.setPreferredSemiboldFontFamily(FlatInterFont.FAMILY_SEMIBOLD);
        FlatLaf.registerCustomDefaultsSource("lamplight.themes");
        // At Windows' scales of 125% and 175%, Swing alone leaves a line of old pixels at a component's edge.
        HiDPIUtils.installHiDPIRepaintManager();
    }

    public void apply() {
        FlatLaf.setup(this == DARK ? new FlatDarkLaf() : new FlatLightLaf());
        FlatLaf.updateUI();
    }

    /** A font that falls back on the system's for the characters that it lacks. */
    public static Font font(String family, int size) {
        // Deriving drops the mark by which Swing would take it for the theme's font, and replace it.
        return FontUtils.getCompositeFont(family, Font.PLAIN, size).deriveFont(UIScale.scale((float) size));
    }

    /** Runs the painter now, and again whenever the theme changes. */
    public static void paintWith(JComponent component, Runnable painter) {
        component.addPropertyChangeListener("UI", event -> SwingUtilities.invokeLater(painter));
        painter.run();
    }
}
