type Query = Record<string, string | number | undefined>;
type GroupPage = (group?: string, query?: Query) => string;

export interface Paths {
  today: GroupPage;
  morning: GroupPage;
  data: GroupPage;
  forecast: GroupPage;
  replay: GroupPage;
  brief: GroupPage;
  compare: GroupPage;
  scenarios: GroupPage;
  newScenario: GroupPage;
  newGroup: string;
  plan(runId: string, tab?: string): string;
  /** Any other page, such as "settings/keys". */
  page(path: string, query?: Query): string;
  audit(query?: Query): string;
  download(name: string, query?: Query): string;
}

function withQuery(path: string, query: Query = {}): string {
  const given = Object.entries(query).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]]));
  return given.length ? `${path}?${new URLSearchParams(given)}` : path;
}

/** Every address inside a health system. Each names all that it shows, so that it can be shared. */
export function paths(system: string): Paths {
  const root = `/s/${system}`;
  const groupPage =
    (page: string): GroupPage =>
    (group, query) =>
      withQuery(root + page, { group, ...query });
  return {
    today: groupPage(""),
    morning: groupPage("/morning"),
    data: groupPage("/data"),
    forecast: groupPage("/forecast"),
    replay: groupPage("/replay"),
    brief: groupPage("/brief"),
    compare: groupPage("/plans/compare"),
    scenarios: groupPage("/plans"),
    newScenario: groupPage("/plans/new"),
    newGroup: `${root}/groups/new`,
    plan: (runId, tab) => `${root}/plans/${runId}${tab ? `/${tab}` : ""}`,
    page: (path, query) => withQuery(`${root}/${path}`, query),
    download: (name, query) => withQuery(`/api/files/${system}/${name}`, query),
    audit: (query) => withQuery(`${root}/audit`, query),
  };
}
