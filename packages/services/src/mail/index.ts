export { canMail, dropExpiredMail, type Mail, sendNextMail } from "./outbox.ts";
