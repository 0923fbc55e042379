import { toDateColumn } from "@surgeplan/db";
import { addDays, dateIn, hourIn } from "@surgeplan/domain";
import { type HealthSystem, SCHEDULE } from "../access/actor.ts";
import { minutesFromNow } from "../access/clock.ts";
import { type Change, inChange, inTransaction } from "../access/transaction.ts";
import { lastAdviceJob, requestAdvice } from "../advice/request-advice.ts";
import { currentAdvice } from "../advice/stored-advice.ts";
import { alertFailure, alertLateData, alertUnconfirmed } from "../alerts/causes.ts";
import { latestData } from "../data/load-data.ts";
import { eachHealthSystem, type Pace } from "../health-systems/directory.ts";
import type { Platform } from "../platform.ts";
import { loadMorning, type Morning } from "./get-morning.ts";
import type { HospitalMorning } from "./hospital-morning.ts";
import { loadMorningSettings } from "./settings.ts";

/** People get so long to answer an action or a transfer, before anyone is told that they have not. */
const GRACE_MINUTES = 60;

/** The morning with only the actions and transfers that there has been time to answer. */
async function answerable(change: Change, groupId: string, morning: Morning): Promise<Morning> {
  const then = minutesFromNow(change.platform, -GRACE_MINUTES);
  const earlier = await currentAdvice(change, groupId, morning.date, then);
  const hospitals = morning.hospitals.map((one) => {
    const asked = earlier?.hospitals.find(({ hospital }) => hospital === one.code)?.actions ?? [];
    const tasks = one.tasks.filter((task) => asked.some(({ kind, unit }) => kind === task.kind && unit === task.unit));
    return { ...one, tasks };
  });
  return { ...morning, hospitals, transfers: morning.transfers.filter(({ askedAt }) => new Date(askedAt) <= then) };
}

async function watchGroup(change: Change, { timeZone }: HealthSystem, groupId: string): Promise<void> {
  const { platform } = change;
  const date = dateIn(timeZone, platform.now());
  const hour = hourIn(timeZone, platform.now());
  const { dataDueHour, confirmByHour } = await loadMorningSettings(change, groupId);
  const morning = await loadMorning(change, groupId, date);
  const hasReported = ({ census, admissions }: HospitalMorning): boolean =>
    census ? census.date >= addDays(date, -1) : typeof admissions?.yesterday === "number";
  const late = morning.hospitals.filter((hospital) => !hasReported(hospital));

  // New data asks for advice itself. This is for data that came the day before or not at all, and a full queue.
  const asked = (await lastAdviceJob(change, groupId))?.asked;
  const { version } = await latestData(change, groupId);
  const due = asked?.date === date ? asked.dataVersion < version : hour >= dataDueHour;
  if (due) await requestAdvice(change, groupId);

  if (morning.failure) await alertFailure(change, groupId, date, morning.failure);
  if (hour >= dataDueHour) await alertLateData(change, groupId, date, late);
  if (hour >= confirmByHour) await alertUnconfirmed(change, groupId, await answerable(change, groupId, morning));
}

/** Does what the hour calls for under each authority in force. Any number of workers may, as often as they like. */
export async function watchMornings(platform: Platform, pace?: Pace): Promise<void> {
  for await (const healthSystem of eachHealthSystem(platform, pace)) {
    const today = toDateColumn(dateIn(healthSystem.timeZone, platform.now()));
    const inForce = await inTransaction(platform, healthSystem.id, ({ tx }) =>
      tx.authority.findMany({
        where: { inForceFrom: { lte: today }, inForceUntil: { gte: today } },
        select: { patientGroupId: true },
      }),
    );
    for (const { patientGroupId: groupId } of inForce) {
      try {
        await inChange(platform, healthSystem.id, SCHEDULE, (change) => watchGroup(change, healthSystem, groupId));
      } catch (err) {
        platform.log.error({ err, healthSystem: healthSystem.slug, groupId }, "Could not watch a morning");
      }
    }
  }
}
