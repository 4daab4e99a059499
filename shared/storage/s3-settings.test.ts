import { readS3Settings } from './s3-settings.js';

const COMPLETE = {
  CRIER_S3_BUCKET: 'media',
  CRIER_S3_ACCESS_KEY_ID: 'id',
  CRIER_S3_SECRET_ACCESS_KEY: 'secret',
};

test("S3 is off without its settings, whatever the AWS SDK's own variables say", () => {
  expect(
    readS3Settings({ CRIER_S3_BUCKET: '', AWS_ACCESS_KEY_ID: 'id', AWS_REGION: 'eu-west-1' }),
  ).toBeNull();
});

test.each(Object.keys(COMPLETE))('without %s, the rest stop the start', (name) => {
  expect(() => readS3Settings({ ...COMPLETE, [name]: '' })).toThrow(name);
});

test('a prefix is a path', () => {
  expect(readS3Settings({ ...COMPLETE, CRIER_S3_PREFIX: 'crier/media' })?.prefix).toBe(
    'crier/media/',
  );
  expect(() => readS3Settings({ ...COMPLETE, CRIER_S3_PREFIX: '../up' })).toThrow(
    'CRIER_S3_PREFIX',
  );
});
