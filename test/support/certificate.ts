import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { tempDir } from './bytes.js';

/** The path of a new self-signed certificate for loopback, with its key in the same file. */
export function selfSigned() {
  const pem = join(tempDir(), 'server.pem');
  const request =
    'req -x509 -newkey rsa:2048 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
  execFileSync('openssl', [...request.split(' '), '-keyout', pem, '-out', pem], { stdio: 'pipe' });
  return pem;
}
