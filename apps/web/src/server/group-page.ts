import type { Outputs } from "@surgeplan/api";
import { notFound, redirect } from "next/navigation";
import { paths } from "~/shell/paths.ts";
import { type Member, requireMember } from "./visitor.ts";

export interface SystemPageProps<Params = unknown> {
  params: Promise<{ system: string } & Params>;
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

export interface InGroup extends Member {
  group: Outputs["data"]["groups"][number];
  /** The address's query, with one value for each name. */
  query: Record<string, string | undefined>;
}

export async function readQuery({ searchParams }: Pick<SystemPageProps, "searchParams">): Promise<InGroup["query"]> {
  return Object.fromEntries(Object.entries(await searchParams).map(([name, value]) => [name, [value].flat()[0]]));
}

/** For pages about one patient group: the one in the address, or else the first. */
export async function requireGroup(props: SystemPageProps): Promise<InGroup> {
  const { system } = await props.params;
  const member = await requireMember(system);
  const query = await readQuery(props);
  const { groups } = member;
  if (groups.length === 0) redirect(paths(system).newGroup);
  return { ...member, query, group: groups.find(({ id }) => !query.group || id === query.group) ?? notFound() };
}
