"use client";

import { type IsoDate, may, type Permission, type Role } from "@surgeplan/domain";
import type { HealthSystem } from "@surgeplan/services";
import type { PatientGroup } from "@surgeplan/services/data";
import { useSearchParams } from "next/navigation";
import { createContext, type ReactNode, use, useEffect, useState } from "react";
import { type Paths, paths } from "~/shell/paths.ts";

interface Given {
  healthSystem: HealthSystem;
  roles: Role[];
  /** Codes of the only hospitals that they may report for, if they are so limited. */
  hospitals: string[];
  today: IsoDate;
  groups: PatientGroup[];
}

export interface Workspace extends Given {
  /** The patient group last looked at. Links keep to it. */
  group: PatientGroup | undefined;
  paths: Paths;
  may(permission: Permission): boolean;
  enterGroup(id: string): void;
}

const WorkspaceContext = createContext<Workspace | undefined>(undefined);

export function WorkspaceProvider({ value, children }: { value: Given; children: ReactNode }): ReactNode {
  const inAddress = useSearchParams().get("group");
  const [remembered, enterGroup] = useState(inAddress);
  if (inAddress && inAddress !== remembered) enterGroup(inAddress);
  const workspace: Workspace = {
    ...value,
    group: value.groups.find(({ id }) => id === remembered) ?? value.groups[0],
    paths: paths(value.healthSystem.slug),
    may: (permission) => may(value.roles, permission, value.hospitals),
    enterGroup,
  };
  return <WorkspaceContext value={workspace}>{children}</WorkspaceContext>;
}

export function useWorkspace(): Workspace {
  const workspace = use(WorkspaceContext);
  if (!workspace) throw new Error("This component belongs inside a health system's pages");
  return workspace;
}

/** For a page whose address does not name its patient group. */
export function EnterGroup({ id }: { id: string }): ReactNode {
  const { enterGroup } = useWorkspace();
  useEffect(() => enterGroup(id), [enterGroup, id]);
  return null;
}
