import type { Platform } from "@surgeplan/services";
import { type Mail, MailRefused, mailAccessTokens, sendNextMail } from "@surgeplan/services/mail";
import { createTransport, type Transporter } from "nodemailer";
import { z } from "zod";

const TIMEOUT_MS = 20_000;

/** A 5xx reply to the recipient or to the message. One to the sign-in or the sender is the operator's to mend. */
const refusalSchema = z.object({
  command: z.enum(["RCPT TO", "DATA"]),
  responseCode: z.number().min(500),
  response: z.string(),
});

export interface MailServer {
  send(mail: Mail): Promise<void>;
  /** Connects and signs in, and sends nothing. */
  verify(): Promise<void>;
}

export function openMailServer(platform: Pick<Platform, "settings" | "now">, url: string): MailServer {
  const tokens = mailAccessTokens(platform);

  async function connect(): Promise<Transporter> {
    // A token is as good as a password, so it needs TLS unless the address says otherwise.
    const oauth = tokens && {
      auth: { type: "OAuth2" as const, accessToken: await tokens.current() },
      requireTLS: true,
    };
    return createTransport({
      url,
      ...oauth,
      connectionTimeout: TIMEOUT_MS,
      greetingTimeout: TIMEOUT_MS,
      socketTimeout: TIMEOUT_MS,
      disableFileAccess: true,
      disableUrlAccess: true,
    });
  }

  async function use(work: (transport: Transporter) => Promise<unknown>): Promise<void> {
    try {
      await work(await connect());
    } catch (error) {
      const refusal = refusalSchema.safeParse(error).data;
      if (refusal) throw new MailRefused(refusal.response);
      tokens?.forget();
      throw error;
    }
  }

  return {
    verify: () => use((transport) => transport.verify()),
    send: ({ to, subject, text, messageId, attachments = [] }) =>
      use((transport) =>
        transport.sendMail({
          from: platform.settings.SURGEPLAN_MAIL_FROM,
          to: { name: "", address: to },
          subject,
          text,
          messageId,
          // A signed file must arrive with its line breaks as they were.
          attachments: attachments.map((file) => ({ ...file, contentTransferEncoding: "base64" })),
        }),
      ),
  };
}

/** Returns a chore that sends whatever mail is due. */
export function postMail(platform: Platform, url: string): (stopping: AbortSignal) => Promise<void> {
  const { send } = openMailServer(platform, url);
  return async (stopping) => {
    while (!stopping.aborted && (await sendNextMail(platform, send)));
  };
}
