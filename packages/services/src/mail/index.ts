export { mailAccessTokens } from "./access-tokens.ts";
export {
  canMail,
  dropExpiredMail,
  listUnsentMail,
  type Mail,
  MailRefused,
  sendNextMail,
  type UnsentMail,
} from "./outbox.ts";
