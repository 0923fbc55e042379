import { once } from "node:events";
import { simpleParser } from "mailparser";
import { SMTPServer } from "smtp-server";

/** A real SMTP server on loopback, which keeps what it is sent. With `acceptsToken` it takes only OAuth 2. */
export async function startMailServer({ acceptsToken = undefined } = {}) {
  const mailbox = { received: [], refusing: false };
  const smtp = new SMTPServer({
    disabledCommands: acceptsToken ? ["STARTTLS"] : ["AUTH", "STARTTLS"],
    authMethods: ["LOGIN", "XOAUTH2"],
    onAuth({ username, accessToken }, _, done) {
      if (accessToken && acceptsToken(username, accessToken)) return done(null, { user: username });
      const why = accessToken ? "5.7.3 Authentication unsuccessful" : "5.7.139 Basic authentication is disabled";
      done(Object.assign(new Error(why), { responseCode: 535 }));
    },
    onRcptTo({ address }, _, done) {
      if (!address.startsWith("unknown@")) return done();
      done(Object.assign(new Error(`5.1.1 ${address}: no such mailbox`), { responseCode: 550 }));
    },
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
