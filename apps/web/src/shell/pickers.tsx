"use client";

import type { HealthSystem } from "@surgeplan/services";
import { Plus } from "lucide-react";
import { usePathname, useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { useWorkspace } from "~/client/workspace.tsx";
import { ButtonLink } from "~/ui/button.tsx";
import { SelectField } from "~/ui/fields.tsx";
import { paths } from "./paths.ts";

export function HealthSystemPicker({ healthSystems }: { healthSystems: HealthSystem[] }): ReactNode {
  const { healthSystem } = useWorkspace();
  const router = useRouter();
  if (healthSystems.length === 1) return <p className="font-medium">{healthSystem.name}</p>;
  return (
    <SelectField
      label="Health system"
      value={healthSystem.slug}
      options={healthSystems.map(({ slug, name }) => ({ value: slug, label: name }))}
      onChange={({ target }) => router.push(paths(target.value).today())}
    />
  );
}

export function GroupPicker(): ReactNode {
  const { group, groups, paths, may } = useWorkspace();
  const router = useRouter();
  // A plan belongs to one group, so changing group goes up to the section that holds it.
  const section = usePathname().split("/").slice(0, 4).join("/");
  const destination = (id: string): string =>
    paths.newGroup.startsWith(`${section}/`) ? paths.today(id) : `${section}?group=${id}`;
  if (!group) return null;
  return (
    <div className="relative">
      <SelectField
        label="Patient group"
        value={group.id}
        options={groups.map(({ id, name }) => ({ value: id, label: name }))}
        onChange={({ target }) => router.push(destination(target.value))}
      />
      {may("data.change") && (
        <ButtonLink
          href={paths.newGroup}
          variant="quiet"
          className="absolute -top-1 right-0 min-h-6! px-1!"
          aria-label="New patient group"
          title="New patient group"
        >
          <Plus />
        </ButtonLink>
      )}
    </div>
  );
}
