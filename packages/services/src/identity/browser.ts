/** What a request says about where it came from. It limits guessing and labels a sign-in; it proves nothing. */
export interface Client {
  address?: string;
  userAgent?: string;
}

// In order: each browser also claims to be those after it.
const BROWSERS = { Edg: "Edge", Firefox: "Firefox", Chrome: "Chrome", Safari: "Safari" };
const DEVICES = { iPhone: "iPhone", iPad: "iPad", Android: "Android", Windows: "Windows", Mac: "Mac", Linux: "Linux" };

export function describeBrowser({ userAgent = "" }: Client): string {
  const named = (names: Record<string, string>): string | undefined =>
    Object.entries(names).find(([mark]) => userAgent.includes(mark))?.[1];
  return [named(BROWSERS) ?? "A browser", named(DEVICES)].filter(Boolean).join(" on ");
}
