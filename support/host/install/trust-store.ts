import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { rootCertificates } from 'node:tls';

/**
 * The Rust verifier reads the whole trust store again for each interaction, which takes longer than verifying
 * it. No check uses TLS, so a driver.toml names this store instead. With no certificate at all, the verifier
 * could build no client.
 */
export function writeSmallTrustStore(home: string): void {
  mkdirSync(join(home, 'trust'));
  writeFileSync(join(home, 'trust', 'root.pem'), `${rootCertificates[0]}\n`);
}
