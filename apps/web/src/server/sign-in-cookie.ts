import { requiredSetting } from "@surgeplan/services";
import { getToken, type JWT } from "next-auth/jwt";
import { platform } from "./platform.ts";

const MOST_KEPT = 2_000;

/** Opening a cookie takes several trips to Node's thread pool, and a browser sends the same one with every request. */
const opened = new Map<string, JWT>();

/** The id of the sign-in that a Cookie header names, if it holds a cookie of ours that has not expired. */
export async function signInIdIn(cookie: string, secureCookie: boolean): Promise<string | undefined> {
  const key = `${secureCookie} ${cookie}`;
  const known = opened.get(key);
  if (known?.exp && known.exp * 1000 > Date.now()) return known.sub;
  const secret = requiredSetting(platform().settings, "AUTH_SECRET");
  const token = await getToken({ req: { headers: { cookie } }, secret, secureCookie });
  if (opened.size >= MOST_KEPT) opened.clear();
  if (token) opened.set(key, token);
  return token?.sub;
}
