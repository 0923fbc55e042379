import type { Transaction } from "@surgeplan/db";
import { FOR_PEOPLE_ONLY, may, PERMISSIONS, type Permission, parseInput, Refusal } from "@surgeplan/domain";
import type { z } from "zod";
import type { Actor } from "./actor.ts";
import { type Change, inChange, type Reading } from "./transaction.ts";

interface Contract<Schema extends z.ZodType> {
  permission: Permission;
  input: Schema;
}

/** Something that a member can ask for. Calling it checks the permission, parses the input and opens the transaction. */
export interface UseCase<Schema extends z.ZodType, Output> extends Contract<Schema> {
  (actor: Actor, input: z.input<Schema>): Promise<Output>;
}

type Handler<Context, Schema extends z.ZodType, Output> = (
  context: Context & { actor: Actor },
  input: z.output<Schema>,
) => Promise<Output>;

function authorise({ agent, roles, hospitals }: Actor, permission: Permission): void {
  if (agent.type !== "person" && FOR_PEOPLE_ONLY.includes(permission)) {
    throw new Refusal("forbidden", "Only a person who is signed in can do this.");
  }
  if (may(roles, permission, hospitals)) return;
  if (may(roles, permission)) throw new Refusal("forbidden", "This reaches hospitals other than your own.");
  throw new Refusal("forbidden", `This needs the ${PERMISSIONS[permission].join(" or ")} role.`);
}

/** In a transaction of its own, so that it outlives the one that was rolled back. */
export function recordRefusal(
  { platform, healthSystem, agent }: Actor,
  permission: Permission | "entry",
  why: string,
): Promise<void> {
  return inChange(platform, healthSystem.id, agent, async ({ record }) =>
    record({ kind: "access.refused", object: { id: permission, name: permission }, after: { why } }),
  );
}

/** For a use case that needs several transactions, or must wait for something outside one. */
export function defineSteps<Schema extends z.ZodType, Output>(
  contract: Contract<Schema>,
  run: (actor: Actor, input: z.output<Schema>) => Promise<Output>,
): UseCase<Schema, Output> {
  const call = async (actor: Actor, input: z.input<Schema>): Promise<Output> => {
    try {
      authorise(actor, contract.permission);
      return await run(actor, parseInput(contract.input, input, "Not accepted"));
    } catch (error) {
      if (error instanceof Refusal && error.code === "forbidden") {
        await recordRefusal(actor, contract.permission, error.message);
      }
      throw error;
    }
  };
  return Object.assign(call, contract);
}

export function defineRead<Schema extends z.ZodType, Output>(
  contract: Contract<Schema>,
  handle: Handler<Reading, Schema, Output>,
): UseCase<Schema, Output> {
  // The handler's actor is without the page, so that a read within a read does not wait behind itself.
  return defineSteps(contract, ({ page, ...actor }, input) => {
    const { platform, healthSystem } = actor;
    const loaded = page?.loaded ?? new Map();
    const read = (tx: Transaction): Promise<Output> =>
      handle({ tx, platform, healthSystemId: healthSystem.id, actor, loaded }, input);
    return page ? page.transact(read) : platform.db.inHealthSystem(healthSystem.id, read);
  });
}

export function defineChange<Schema extends z.ZodType, Output>(
  contract: Contract<Schema>,
  handle: Handler<Change, Schema, Output>,
): UseCase<Schema, Output> {
  return defineSteps(contract, (actor, input) =>
    inChange(actor.platform, actor.healthSystem.id, actor.agent, (change) => handle({ ...change, actor }, input)),
  );
}

/** Row security hides other health systems' rows, so their ids end here just as unknown ones do. */
export function found<Row>(row: Row | null | undefined, what: string): Row {
  if (row === null || row === undefined) throw new Refusal("not-found", `There is no such ${what}.`);
  return row;
}
