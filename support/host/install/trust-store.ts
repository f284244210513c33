import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { rootCertificates } from 'node:tls';

/**
 * The Rust verifier reads the whole trust store again for each interaction, which takes longer than verifying
 * it. No check uses TLS, so a driver.toml points it at this one-certificate store. With an empty store, the verifier
 * could not create its HTTP client.
 */
export function writeSmallTrustStore(home: string): void {
  mkdirSync(join(home, 'trust'));
  writeFileSync(join(home, 'trust', 'root.pem'), `${rootCertificates[0]}\n`);
}
