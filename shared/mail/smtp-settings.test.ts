import { readSmtpSettings } from './smtp-settings.js';

const SMTP_URL = 'smtps://user:password@mail.example.test';

test('email is off without SMTP_URL', () => {
  expect(readSmtpSettings({ CRIER_MAIL_FROM: 'a@example.test' })).toBeNull();
});

test.each(['a@example.test', 'Crier <a@example.test>'])('%s is a sender', (from) => {
  expect(readSmtpSettings({ SMTP_URL, CRIER_MAIL_FROM: from })).toEqual({ url: SMTP_URL, from });
});

test.each([
  [{ SMTP_URL: 'https://mail.example.test' }, 'SMTP_URL'],
  [{ SMTP_URL }, 'CRIER_MAIL_FROM'],
  [{ SMTP_URL, CRIER_MAIL_FROM: 'Crier' }, 'CRIER_MAIL_FROM'],
  [{ SMTP_URL, CRIER_MAIL_FROM: 'Crier\r\nBcc: <a@example.test>' }, 'CRIER_MAIL_FROM'],
])('%j stops the start, naming %s', (environment, setting) => {
  expect(() => readSmtpSettings(environment)).toThrow(setting);
});
