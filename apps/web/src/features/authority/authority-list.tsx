import { formatDates } from "@surgeplan/domain";
import type { AuthorityRecord } from "@surgeplan/services/authorities";
import type { ReactNode } from "react";
import { describeStanding } from "~/features/approval/wording.ts";
import { StatusBadge } from "~/features/plan/status-badge.tsx";
import type { Paths } from "~/shell/paths.ts";
import { TextLink } from "~/ui/text-link.tsx";

interface Props {
  authorities: AuthorityRecord[];
  groups: { id: string; name: string }[];
  to: Paths;
}

export function AuthorityList({ authorities, groups, to }: Props): ReactNode {
  if (authorities.length === 0) return null;
  return (
    <ul className="-my-3 divide-y">
      {authorities.map((authority) => {
        const { id, name, status, groupId, terms, draftedBy } = authority;
        return (
          <li key={id} className="grid grid-cols-1 gap-x-6 gap-y-1 py-3 md:grid-cols-[minmax(0,3fr)_minmax(0,2fr)]">
            <div>
              <p className="flex flex-wrap items-center gap-2">
                <TextLink href={to.page(`advice/${id}`)}>{name}</TextLink>
                <StatusBadge status={status} />
              </p>
              <p className="mt-1 text-muted">
                Advice for {groups.find((group) => group.id === groupId)?.name} ·{" "}
                {formatDates(terms.firstDate, terms.lastDate)}
              </p>
            </div>
            <div>
              <p>{describeStanding(authority)}</p>
              <p className="mt-1 text-muted">Drafted by {draftedBy}</p>
            </div>
          </li>
        );
      })}
    </ul>
  );
}
