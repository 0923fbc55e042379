import { once } from "node:events";
import { simpleParser } from "mailparser";
import { SMTPServer } from "smtp-server";

/** A real SMTP server on loopback, which keeps what it is sent. */
export async function startMailServer() {
  const mailbox = { received: [], refusing: false };
  const smtp = new SMTPServer({
    disabledCommands: ["AUTH", "STARTTLS"],
    disableReverseLookup: true,
    closeTimeout: 100,
    async onData(stream, { envelope }, done) {
      const mail = await simpleParser(stream);
      if (mailbox.refusing) {
        return done(Object.assign(new Error("Try later"), { responseCode: 451 }));
      }
      mailbox.received.push({ ...mail, recipients: envelope.rcptTo.map(({ address }) => address) });
      done();
    },
  });
  await once(smtp.listen(0, "127.0.0.1").unref(), "listening");
  return Object.assign(mailbox, {
    url: `smtp://127.0.0.1:${smtp.server.address().port}`,
    find: (to, subject) => mailbox.received.find((mail) => mail.recipients.includes(to) && subject.test(mail.subject)),
    stop: () => smtp.close(),
  });
}
