// Resolves pact-jvm's jars into lib/, and compiles the driver against them into classes/.
import { copyFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { installContext, runTool } from '../../support/host/install/script';

const { folder, home, version, build } = installContext();
const pactVersion = build ?? version;

// Maven writes beside the POM, so it gets a copy.
copyFileSync(join(folder, 'pom.xml'), join(home, 'pom.xml'));
runTool(
  'mvn',
  ['-B', '-q', 'dependency:copy-dependencies', `-Dpact.version=${pactVersion}`, '-DoutputDirectory=lib'],
  {
    cwd: home,
    whenItFails: build
      ? `Maven cannot resolve pact-jvm ${build}: run "./gradlew publishToMavenLocal" in its checkout, and give the version that it publishes.`
      : `Maven cannot resolve pact-jvm ${version}: choose a version of au.com.dius.pact:consumer that is on Maven Central.`,
  },
);

const sources = readdirSync(join(folder, 'src')).map((name) => join(folder, 'src', name));
runTool('javac', ['-J-XX:TieredStopAtLevel=1', '-proc:none', '-cp', 'lib/*', '-d', 'classes', ...sources], {
  cwd: home,
  whenItFails: `The driver does not compile against pact-jvm ${pactVersion}: it needs JDK 17 or later, and the API of pact-jvm 4.7.`,
});
