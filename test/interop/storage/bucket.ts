// Buckets on a real Ceph, and signers for them.

import { createHash } from 'node:crypto';
import { AwsClient } from 'aws4fetch';
import { createS3Signer } from 'upload-zone/receiver/s3';
import { md5Of } from '../../support/bytes.js';
import { expect, test } from '../../support/fixtures.js';
import { forward } from '../../support/site.js';
import { startCeph } from './ceph.js';

export const S3 = 'endpoint="/s3" protocol="s3"';
export let ceph;

export const direct = (path) => `http://127.0.0.1:${ceph.port}/${path}`;
export const admin = () =>
  new AwsClient({ ...ceph.credentials, service: 's3', region: 'us-east-1' });
export const asAdmin = (path, init?) => admin().fetch(direct(path), init);
export const stored = async (bucket, { key }) => md5Of((await asAdmin(`${bucket}/${key}`)).body);
export const signerFor = (bucketUrl, options?) =>
  createS3Signer({ ...ceph.credentials, bucketUrl, basePath: '/s3', onError() {}, ...options });

/** The bucket is reached through the site, so that a test can interfere. */
export function behindSite(site, options?) {
  const signer = signerFor(`${site.origin}/bucket`, options);
  return (req, res) => signer(req, res, () => forward(req, res, ceph.port));
}

/** Starts Ceph for this file's tests, with `bucket`, and `secretive`, which hides ETags. */
export function useCeph() {
  test.beforeAll(async () => {
    test.setTimeout(300_000);
    ceph = await startCeph();
    for (const [bucket, exposed] of Object.entries({ bucket: 'ETag', secretive: 'Date' })) {
      expect((await asAdmin(bucket, { method: 'PUT' })).status).toBe(200);
      const methods = '<AllowedMethod>PUT</AllowedMethod><AllowedMethod>POST</AllowedMethod>';
      const body = `<CORSConfiguration><CORSRule><AllowedOrigin>*</AllowedOrigin>${methods}<AllowedHeader>*</AllowedHeader><ExposeHeader>${exposed}</ExposeHeader></CORSRule></CORSConfiguration>`;
      const headers = { 'content-md5': createHash('md5').update(body).digest('base64') };
      expect((await asAdmin(`${bucket}?cors`, { method: 'PUT', body, headers })).status).toBe(200);
    }
  });
  test.afterAll(() => ceph?.stop());
}
