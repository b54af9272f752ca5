package lamplight.gruescript.script;

import java.util.Arrays;
import lamplight.gruescript.engine.ScriptCalls;
import lamplight.gruescript.engine.ScriptRunner;
import lamplight.text.Wording;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.ClassShutter;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.ContextFactory;
import org.mozilla.javascript.Function;
import org.mozilla.javascript.LambdaFunction;
import org.mozilla.javascript.RhinoException;
import org.mozilla.javascript.Script;
import org.mozilla.javascript.ScriptRuntime;
import org.mozilla.javascript.Scriptable;

/** Runs scripts in Rhino, each in a fresh scope with no Java, files or network, and with a bound on its steps. */
public final class Sandbox implements ScriptRunner {
    private static final int MOST_STEPS = 2_000_000;
    private static final int DEEPEST_CALL = 500;

    /** An error rather than an exception, because a script cannot catch those. */
    private static final class OutOfSteps extends Error {}

    private static final class Factory extends ContextFactory {
        @Override
        protected Context makeContext() {
            Context context = super.makeContext();
            ClassShutter nothing = name -> false;
            context.setClassShutter(nothing);
            context.setLanguageVersion(Context.VERSION_ES6);
            context.setInterpretedMode(true);
            context.setMaximumInterpreterStackDepth(DEEPEST_CALL);
            context.setInstructionObserverThreshold(MOST_STEPS);
            return context;
        }

        @Override
        protected boolean hasFeature(Context context, int feature) {
            return feature != Context.FEATURE_E4X && super.hasFeature(context, feature);
        }

        @Override
        protected void observeInstructionCount(Context context, int count) {
            throw new OutOfSteps();
        }
    }

    private volatile @Nullable Script calls;

    /** Parsing them takes longer than most scripts do, so it is done once. */
    private Script compiledCalls(Context context) {
        Script compiled = calls;
        if (compiled == null) {
            compiled = context.compileString(ScriptCalls.FUNCTION, "engine", 1, null);
            calls = compiled;
        }
        return compiled;
    }

    @Override
    public boolean run(String code, Engine engine) throws Failure {
        try (Context context = new Factory().enterContext()) {
            Scriptable scope = context.initSafeStandardObjects();
            Function function = (Function) compiledCalls(context).exec(context, scope, scope);
            LambdaFunction bridge = new LambdaFunction(
                    scope,
                    2,
                    (unusedContext, unusedScope, self, given) -> engine.call(
                            Context.toString(given[0]),
                            Arrays.stream(ScriptRuntime.getArrayElements((Scriptable) given[1]))
                                    .map(Context::toString)
                                    .toList()));
            return Context.toBoolean(function.call(context, scope, scope, new Object[] {bridge, code}));
        } catch (RhinoException e) {
            throw new Failure(Wording.excerpt(e.details(), 200));
        } catch (OutOfSteps e) {
            throw new Failure("it was stopped after " + MOST_STEPS + " steps. Is there an endless loop?");
        } catch (StackOverflowError | OutOfMemoryError | NegativeArraySizeException e) {
            throw new Failure("it needs too much memory.");
        } catch (RuntimeException e) {
            throw new Failure(String.valueOf(e.getMessage()));
        }
    }
}
