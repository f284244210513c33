import { join } from 'node:path';
import { installContext, runTool } from '../../support/host/install/script';
import { writeSmallTrustStore } from '../../support/host/install/trust-store';

const { home, version, build } = installContext();
const venv = join(home, 'venv');
const python = join(venv, process.platform === 'win32' ? 'Scripts/python.exe' : 'bin/python');

writeSmallTrustStore(home);
runTool('python3', ['-m', 'venv', venv], {
  whenItFails: 'Could not make a virtual environment: install the venv module of Python (python3-venv).',
});
runTool(
  python,
  ['-m', 'pip', 'install', '--disable-pip-version-check', '--', build ?? `pact-python==${version}`],
  {
    whenItFails: build
      ? `Could not install ${build}: give a wheel of pact-python, or the folder of its source.`
      : `Could not install pact-python ${version}: "pip index versions pact-python" lists the releases for this Python.`,
  },
);
