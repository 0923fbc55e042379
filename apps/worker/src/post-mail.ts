import type { Platform } from "@surgeplan/services";
import { type Mail, sendNextMail } from "@surgeplan/services/mail";
import { createTransport } from "nodemailer";

const TIMEOUT_MS = 20_000;

/** Returns a chore that sends whatever mail is due. */
export function postMail(platform: Platform, url: string): (stopping: AbortSignal) => Promise<void> {
  const transport = createTransport({
    url,
    connectionTimeout: TIMEOUT_MS,
    greetingTimeout: TIMEOUT_MS,
    socketTimeout: TIMEOUT_MS,
    disableFileAccess: true,
    disableUrlAccess: true,
  });
  const send = ({ to, subject, text, attachments = [] }: Mail): Promise<unknown> =>
    transport.sendMail({
      from: platform.settings.SURGEPLAN_MAIL_FROM,
      to: { name: "", address: to },
      subject,
      text,
      // A signed file must arrive with its line breaks as they were.
      attachments: attachments.map((file) => ({ ...file, contentTransferEncoding: "base64" })),
    });
  return async (stopping) => {
    while (!stopping.aborted && (await sendNextMail(platform, send)));
  };
}
