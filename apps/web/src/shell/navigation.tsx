"use client";

import { isHospitalLead, type Permission } from "@surgeplan/domain";
import {
  ChartSpline,
  ClipboardList,
  Database,
  Gauge,
  History,
  Inbox,
  type LucideIcon,
  Rewind,
  Settings,
  Signature,
  Sunrise,
} from "lucide-react";
import Link from "next/link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { useWorkspace, type Workspace } from "~/client/workspace.tsx";
import { Loading } from "~/ui/loading.tsx";

interface Section {
  label: string;
  icon: LucideIcon;
  href: string;
  needs: Permission;
}

function sections({ paths, group, roles, hospitals }: Workspace): Section[] {
  const morning: Section = { label: "My morning", icon: Sunrise, href: paths.morning(group?.id), needs: "plan.read" };
  return [
    ...(isHospitalLead(roles, hospitals) ? [morning] : []),
    { label: "Today", icon: Gauge, href: paths.today(group?.id), needs: "plan.read" },
    { label: "Advice", icon: Signature, href: paths.page("advice", { group: group?.id }), needs: "plan.read" },
    { label: "Forecast", icon: ChartSpline, href: paths.forecast(group?.id), needs: "plan.read" },
    { label: "Scenarios", icon: ClipboardList, href: paths.scenarios(group?.id), needs: "plan.read" },
    { label: "Approvals", icon: Inbox, href: paths.page("approvals"), needs: "plan.read" },
    { label: "Replay", icon: Rewind, href: paths.replay(group?.id), needs: "plan.read" },
    { label: "Data", icon: Database, href: paths.data(group?.id), needs: "data.read" },
    { label: "Audit", icon: History, href: paths.audit(), needs: "audit.read" },
    { label: "Settings", icon: Settings, href: paths.page("settings"), needs: "system.manage" },
  ];
}

export function Navigation(): ReactNode {
  const workspace = useWorkspace();
  const here = usePathname();
  const isHere = (href: string): boolean => {
    const [path = href] = href.split("?");
    if (path === workspace.paths.today()) return here === path || here === workspace.paths.brief();
    return here === path || here.startsWith(`${path}/`);
  };
  return (
    <nav aria-label="Main" className="grid gap-0.5">
      {sections(workspace)
        .filter(({ needs }) => workspace.may(needs))
        .map(({ label, icon: Icon, href }) => (
          <Link
            key={label}
            href={href}
            prefetch={false}
            aria-current={isHere(href) ? "page" : undefined}
            className="flex items-center gap-3 rounded-lg px-3 py-2 font-medium text-muted hover:bg-sunken hover:text-ink aria-[current]:bg-accent-soft aria-[current]:text-accent"
          >
            <Icon className="size-4" aria-hidden /> {label}
            <Loading />
          </Link>
        ))}
    </nav>
  );
}
