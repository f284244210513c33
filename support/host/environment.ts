// A test run must never publish to someone's real broker, and its verdicts must not depend on who runs it.

/** Implementations read many: PACT_BROKER_TOKEN, PACT_DESCRIPTION, and on the JVM pact.filter.description. */
const PACT_SETTING = /^pact(broker)?[_.]/i;
/** These only say where code lies, or how much to log. */
const HARMLESS = /^PACT_(DRIVER_|DATA_HOME$|LOG_?LEVEL$|PLUGIN_DIR$|PREBUILD_|(?!BROKER)(\w+_)?(FFI|LIB))/i;
const PROXY = /(^|_)(no)?proxy(_(user|pass)\w*)?$/i;
const JVM_OPTIONS = /^(JAVA_TOOL_OPTIONS|_JAVA_OPTIONS|JDK_JAVA_OPTIONS|JAVA_OPTS)$/i;
const JVM_PROXY_OR_PACT = /(?<!\S)-D(pact|[\w.]*prox)[^\s"']*("[^"]*"|'[^']*')?\s*/gi;
/** The runner sets these for each driver, so an inherited value is some other driver's. */
export const SET_BY_RUNNER = /^PACT_DRIVER_(ADDRESS|TOKEN|FOLDER|HOME|VERSION|BUILD)$/i;

function without(env: NodeJS.ProcessEnv, unwanted: (name: string) => boolean): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(env).filter(([name]) => !unwanted(name)));
}

/** An install keeps the user's proxies, as it may need them to reach a registry. */
export function installEnvironment(user: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return { ...without(user, (name) => SET_BY_RUNNER.test(name)), PACT_DO_NOT_TRACK: 'true' };
}

export function driverEnvironment(user: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const env = without(
    user,
    (name) =>
      SET_BY_RUNNER.test(name) || PROXY.test(name) || (PACT_SETTING.test(name) && !HARMLESS.test(name)),
  );
  for (const name of Object.keys(env).filter((name) => JVM_OPTIONS.test(name))) {
    env[name] = env[name]?.replace(JVM_PROXY_OR_PACT, '').trim() || undefined;
  }
  return { ...env, PACT_DO_NOT_TRACK: 'true' };
}
