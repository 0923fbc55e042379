import { expect, test } from "vitest";
import { simplifyForwardedHeaders } from "../../apps/web/server/forwarded-headers.ts";

function simplified(name, value, hops = 1) {
  const headers = { [`x-forwarded-${name}`]: value };
  simplifyForwardedHeaders(headers, hops);
  return headers[`x-forwarded-${name}`];
}

test.each([
  ["proto", "https, https", "https"],
  ["proto", "HTTPS,http", "https"],
  ["proto", "not a scheme", undefined],
  ["host", "plans.test, inner.test:8080", "plans.test"],
  ["host", "not a host", undefined],
  ["for", "192.0.2.1:50412", "192.0.2.1"],
  ["for", "[2001:db8::1]:50412", "2001:db8::1"],
  ["for", "2001:db8::1", "2001:db8::1"],
  ["for", "198.51.100.7, 192.0.2.1", "192.0.2.1"],
  ["for", "unknown", undefined],
])("X-Forwarded-%s: %s becomes %s", (name, value, expected) => {
  expect(simplified(name, value)).toBe(expected);
});

test("behind two proxies the client is the second entry from the end, whatever it claims to be", () => {
  expect(simplified("for", "198.51.100.7, 192.0.2.1:9, 203.0.113.5", 2)).toBe("192.0.2.1");
  expect(simplified("for", "192.0.2.1", 2)).toBe("192.0.2.1");
});
