// What each kind of webhook is sent. Every piece of text goes where its receiver reads no markup.
import { createHmac } from "node:crypto";
import { formatCount } from "@surgeplan/domain";
import { z } from "zod";

export const webhookKindSchema = z.enum(["teams", "slack", "generic"]);
export type WebhookKind = z.output<typeof webhookKindSchema>;

export interface Message {
  /** The same on every attempt, so that a receiver can tell a repeat. */
  id: string;
  healthSystem: string;
  title: string;
  lines: string[];
  link: string;
  raisedAt: string;
  /** An earlier attempt may have arrived, though no answer said so. */
  triedBefore: boolean;
}

const SLACK = { blocks: 50, section: 3000, header: 150 };
/** Teams refuses a message over 28 KB. This leaves room for the card around the lines. */
const TEAMS_LINE_BYTES = 20_000;
const LONGEST_LINE = 1000;
const OPEN = "Open Surgeplan";
const REPEAT = "Sent again, in case an earlier try was lost. If you have seen this alert, it is not a new one.";

/** Teams and Slack have no id by which to drop a repeat, so their readers are told. */
function linesForChat({ lines, triedBefore }: Message): string[] {
  return triedBefore ? [REPEAT, ...lines] : lines;
}

function clip(text: string, most: number): string {
  return text.length <= most ? text : `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}

/** As many of the lines as fit in `room`, and then a count of the rest. */
function fitting(lines: string[], room: number, sizeOf: (line: string) => number): string[] {
  const kept: string[] = [];
  let left = room;
  for (const line of lines.map((one) => clip(one, LONGEST_LINE))) {
    left -= sizeOf(line);
    if (left < 0) return [...kept, `And ${formatCount(lines.length - kept.length, "more line")}.`];
    kept.push(line);
  }
  return kept;
}

/** A TextBlock would read Markdown. A TextRun does not. */
function textRun(text: string, weight = "Default"): object {
  return { type: "RichTextBlock", inlines: [{ type: "TextRun", text, weight }] };
}

function teamsPayload(message: Message): object {
  const { title, link } = message;
  const shown = fitting(linesForChat(message), TEAMS_LINE_BYTES, (line) =>
    Buffer.byteLength(JSON.stringify(textRun(line))),
  );
  const content = {
    $schema: "http://adaptivecards.io/schemas/adaptive-card.json",
    type: "AdaptiveCard",
    version: "1.2",
    body: [textRun(clip(title, LONGEST_LINE), "Bolder"), ...shown.map((line) => textRun(line))],
    actions: [{ type: "Action.OpenUrl", title: OPEN, url: link }],
  };
  const card = { contentType: "application/vnd.microsoft.card.adaptive", contentUrl: null, content };
  return { type: "message", attachments: [card] };
}

function slackSections(lines: string[]): string[] {
  // Beside the header and the link. A section may be left up to one line short of full, and the last holds the count.
  const room = (SLACK.blocks - 4) * (SLACK.section - LONGEST_LINE);
  const sections: string[] = [];
  for (const line of fitting(lines, room, ({ length }) => length + 1)) {
    const last = sections.at(-1);
    if (last !== undefined && last.length + 1 + line.length <= SLACK.section)
      sections.splice(-1, 1, `${last}\n${line}`);
    else sections.push(line);
  }
  return sections;
}

function slackPayload(message: Message): object {
  const { title, link } = message;
  const plain = (text: string): object => ({ type: "plain_text", text, emoji: false });
  return {
    // A notification shows this, and reads mentions in it unless these three are escaped.
    text: title.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;"),
    mrkdwn: false,
    blocks: [
      { type: "header", text: plain(clip(title, SLACK.header)) },
      ...slackSections(linesForChat(message)).map((section) => ({ type: "section", text: plain(section) })),
      { type: "section", text: { type: "mrkdwn", text: `<${link}|${OPEN}>` } },
    ],
  };
}

function genericPayload({ id, raisedAt, triedBefore: _, ...data }: Message): object {
  return { type: "alert.raised", timestamp: raisedAt, data: { id, ...data } };
}

export const PAYLOADS: Record<WebhookKind, (message: Message) => object> = {
  teams: teamsPayload,
  slack: slackPayload,
  generic: genericPayload,
};

export const SECRET_PREFIX = "whsec_";

/** As the Standard Webhooks specification has it, so that its libraries can check it. */
export function signatureHeaders(secret: string, id: string, body: string, now: Date): Record<string, string> {
  const timestamp = String(Math.floor(now.getTime() / 1000));
  const key = Buffer.from(secret.slice(SECRET_PREFIX.length), "base64");
  const signature = createHmac("sha256", key).update(`${id}.${timestamp}.${body}`).digest("base64");
  return { "webhook-id": id, "webhook-timestamp": timestamp, "webhook-signature": `v1,${signature}` };
}
