package lamplight.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.caciocavallosilano.cacio.ctc.junit.CacioExtension;
import java.lang.reflect.Field;
import java.util.Optional;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.LauncherSessionListener;

/**
 * Chooses the tests' screen before any of them starts AWT. It is Cacio's virtual one, unless {@code -Dscreen=real} or
 * {@code -Dscreen=none} is given. Without one, the tests that need it are skipped.
 */
public final class TestScreen implements LauncherSessionListener, ExecutionCondition {
    private static final int LAST_JAVA_FOR_CACIO = 21;

    /** Why there is no screen. */
    private static final Optional<String> LACK = prepare(System.getProperty("screen", "virtual"));

    private static Optional<String> prepare(String wanted) {
        Optional<String> lack =
                switch (wanted) {
                    case "virtual" -> startVirtual();
                    case "real" -> Optional.empty();
                    case "none" -> Optional.of("no screen was asked for");
                    default -> throw new IllegalArgumentException("The screen is virtual, real or none, not " + wanted);
                };
        System.setProperty("java.awt.headless", String.valueOf(lack.isPresent()));
        return lack.map(why -> "The window's tests are skipped, because " + why
                + ". To run them on your own display, which takes over the mouse and the keyboard, add -Dscreen=real.");
    }

    private static Optional<String> startVirtual() {
        if (Runtime.version().feature() > LAST_JAVA_FOR_CACIO) {
            return Optional.of("the virtual screen works only on JDK 17 to " + LAST_JAVA_FOR_CACIO);
        }
        if (OS.MAC.isCurrentOs()) {
            return Optional.of("the virtual screen has no place for a Mac's menu bar");
        }
        System.setProperty("java.awt.headless", "false");
        // Its class takes the place of AWT's toolkit as it is loaded.
        new CacioExtension();
        if (OS.LINUX.isCurrentOs()) {
            findFontsWithoutX11();
        }
        return Optional.empty();
    }

    /** Cacio asks for this by a property that only JDK 17 reads. The usual manager calls X11, and crashes the JVM. */
    private static void findFontsWithoutX11() {
        try {
            Field manager = Class.forName("sun.font.FontManagerFactory").getDeclaredField("instance");
            manager.setAccessible(true);
            if (manager.get(null) == null) {
                manager.set(
                        null,
                        Class.forName("sun.awt.FcFontManager").getConstructor().newInstance());
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** For a program that the tests start. */
    public static void require() {
        assertThat(LACK).isEmpty();
    }

    public static boolean isVirtual() {
        return LACK.isEmpty() && !"real".equals(System.getProperty("screen"));
    }

    @Override
    public void launcherSessionOpened(LauncherSession session) {
        LACK.ifPresent(System.err::println);
    }

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        return LACK.map(ConditionEvaluationResult::disabled)
                .orElse(ConditionEvaluationResult.enabled("There is a screen"));
    }
}
