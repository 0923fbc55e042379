import { nameSchema } from "@surgeplan/domain";
import { z } from "zod";
import { defineChange, defineRead, found } from "../access/use-case.ts";
import { findGroup, groupInput } from "../data/patient-groups.ts";
import { newToken } from "../identity/links.ts";
import { linkTo } from "../settings.ts";

export interface Screen {
  id: string;
  name: string;
  groupId: string;
  createdBy: string;
  createdAt: string;
}

export const listScreens = defineRead(
  { permission: "system.manage", input: z.undefined() },
  async ({ tx }): Promise<Screen[]> => {
    const rows = await tx.screen.findMany({ where: { revokedAt: null }, orderBy: { id: "asc" } });
    return rows.map(({ id, name, patientGroupId: groupId, createdBy, createdAt }) => ({
      id,
      name,
      groupId,
      createdBy,
      createdAt: createdAt.toISOString(),
    }));
  },
);

/** The link that signs the screen in is returned this once. */
export const addScreen = defineChange(
  { permission: "system.manage", input: groupInput.extend({ name: nameSchema }) },
  async (change, { groupId, name }): Promise<{ id: string; link: string }> => {
    const { tx, healthSystemId, agent, actor, platform, record } = change;
    await findGroup(change, groupId);
    const { token, tokenHash } = newToken();
    const made = { createdBy: agent.name, createdAt: platform.now() };
    const { id } = await tx.screen.create({
      data: { healthSystemId, patientGroupId: groupId, name, tokenHash, ...made },
    });
    record({ kind: "screen.added", object: { id, name }, after: { groupId } });
    return { id, link: linkTo(platform.settings, `/wall/${actor.healthSystem.slug}/${token}`) };
  },
);

export const revokeScreen = defineChange(
  { permission: "system.manage", input: z.object({ screenId: z.uuid() }) },
  async ({ tx, platform, record }, { screenId: id }): Promise<void> => {
    const { name } = found(await tx.screen.findFirst({ where: { id } }), "wall screen");
    const { count } = await tx.screen.updateMany({
      where: { id, revokedAt: null },
      data: { revokedAt: platform.now() },
    });
    if (count > 0) record({ kind: "screen.revoked", object: { id, name } });
  },
);
