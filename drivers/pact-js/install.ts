import { installContext, npmInstall } from '../../support/host/install/script';
import { writeSmallTrustStore } from '../../support/host/install/trust-store';

const { home, version, build } = installContext();

writeSmallTrustStore(home);

if (build) {
  npmInstall(
    [build],
    `Could not install ${build}: give a built folder of pact-js, or its "npm pack" tarball.`,
  );
} else {
  npmInstall(
    [`@pact-foundation/pact@${version}`],
    `Could not install pact-js ${version}: "npm view @pact-foundation/pact versions" lists the releases.`,
  );
}
