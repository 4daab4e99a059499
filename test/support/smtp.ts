import { once } from 'node:events';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { eventually } from './eventually.js';

/** A real SMTP server on loopback that keeps what it is sent. Give Crier its `settings`. */
export async function startSmtpServer() {
  const received = [];
  const refusals = new Map<string, number[]>();
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onRcptTo({ address }, _session, answer) {
      const responseCode = refusals.get(address)?.shift();
      answer(responseCode && Object.assign(new Error('Refused by the test'), { responseCode }));
    },
    onData(stream, { envelope }, answer) {
      const recipients = envelope.rcptTo.map(({ address }) => address);
      simpleParser(stream).then((mail) => {
        received.push({ ...mail, recipients });
        answer();
      }, answer);
    },
  });
  // A Crier that is killed leaves its connections broken, which is no failure of the test.
  server.on('error', () => undefined);
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const mailsTo = (address: string) =>
    received.filter(({ recipients }) => recipients.includes(address));
  return {
    settings: {
      SMTP_URL: `smtp://127.0.0.1:${server.server.address().port}`,
      CRIER_MAIL_FROM: 'Crier <crier@example.test>',
    },
    /** As mailparser reads them, with the envelope's `recipients`. */
    mailsTo,
    /** Waits for a message to this address whose subject matches, and gives the latest. */
    waitForMail: (address: string, subject = /./) =>
      eventually(() => {
        const mail = mailsTo(address).findLast((candidate) => subject.test(candidate.subject));
        if (!mail) throw new Error(`No mail to ${address} matches ${subject}.`);
        return mail;
      }),
    /** Answers the next tries at this address with these SMTP codes. */
    refuse: (address: string, ...codes: number[]) => void refusals.set(address, codes),
    stop: () => new Promise((resolve) => server.close(resolve)),
  };
}
