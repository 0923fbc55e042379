import { addWebhook, listAlerts, listWebhooks, removeWebhook, testWebhook } from "@surgeplan/services/alerts";
import { mutation, query, router } from "../procedures.ts";

export const alertsRouter = router({
  list: query(listAlerts),
  webhooks: query(listWebhooks),
  addWebhook: mutation(addWebhook),
  testWebhook: mutation(testWebhook),
  removeWebhook: mutation(removeWebhook),
});
