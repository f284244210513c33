// Filters the variables that a driver inherits, so that no run publishes to a real broker or depends on its user.

/** Settings that Pact libraries read, such as PACT_BROKER_TOKEN, or pact.filter.description on the JVM. */
const PACT_SETTING = /^pact(broker)?[_.]/i;
/** Pact settings that are kept: they only locate a library, or set the log level. */
const KEPT = /^PACT_(DRIVER_|DATA_HOME$|LOG_?LEVEL$|PLUGIN_DIR$|PREBUILD_|(?!BROKER)(\w+_)?(FFI|LIB))/i;
const PROXY = /(^|_)(no)?proxy(_(user|pass)\w*)?$/i;
const JVM_OPTIONS = /^(JAVA_TOOL_OPTIONS|_JAVA_OPTIONS|JDK_JAVA_OPTIONS|JAVA_OPTS)$/i;
const JVM_PROXY_OR_PACT = /(?<!\S)-D(pact|[\w.]*prox)[^\s"']*("[^"]*"|'[^']*')?\s*/gi;
/** The runner sets these for each driver, so an inherited value is some other driver's. */
export const SET_BY_RUNNER = /^PACT_DRIVER_(ADDRESS|TOKEN|FOLDER|HOME|VERSION|BUILD)$/i;
const SUITE_SETTING = /^PACT_(CONFORMANCE_|CONFIG_FILE$|DO_NOT_TRACK$)/i;

const isPactSetting = (name: string): boolean => PACT_SETTING.test(name) && !KEPT.test(name);

function without(env: NodeJS.ProcessEnv, unwanted: (name: string) => boolean): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(env).filter(([name]) => !unwanted(name)));
}

/** An install keeps the user's proxies, as it may need them to reach a registry. */
export function installEnvironment(user: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return { ...without(user, (name) => SET_BY_RUNNER.test(name)), PACT_DO_NOT_TRACK: 'true' };
}

/** `prefixes` name more variables to remove: the `withhold` of the driver's manifest. */
export function driverEnvironment(user: NodeJS.ProcessEnv, prefixes: string[] = []): NodeJS.ProcessEnv {
  const isListed = (name: string): boolean =>
    prefixes.some((prefix) => name.toUpperCase().startsWith(prefix.toUpperCase()));
  const env = without(
    user,
    (name) => SET_BY_RUNNER.test(name) || PROXY.test(name) || isPactSetting(name) || isListed(name),
  );
  for (const name of Object.keys(env).filter((name) => JVM_OPTIONS.test(name))) {
    env[name] = env[name]?.replace(JVM_PROXY_OR_PACT, '').trim() || undefined;
  }
  return { ...env, PACT_DO_NOT_TRACK: 'true' };
}

/**
 * Names the user's Pact settings that `driverEnvironment` removes, unless `given` sets them again. It never
 * shows a value, which may be a secret. Proxies go unmentioned: every request of a check stays on loopback.
 */
export function withheldWarning(user: NodeJS.ProcessEnv, given: NodeJS.ProcessEnv): string | undefined {
  const names = Object.entries(without(user, (name) => name in given)).flatMap(([name, value = '']) => {
    if (JVM_OPTIONS.test(name)) return /(?<!\S)-Dpact/i.test(value) ? `-Dpact… in ${name}` : [];
    return isPactSetting(name) && !SUITE_SETTING.test(name) ? name : [];
  });
  if (names.length === 0) return undefined;
  return `the driver does not inherit ${names.sort().join(', ')}. To test the library with a variable set, pass --driver-env NAME=VALUE.`;
}
