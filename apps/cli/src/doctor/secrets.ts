import { unescape as percentDecoded } from "node:querystring";
import type { Environment } from "@surgeplan/services";

const SECRET_NAME = /SECRET|PASSWORD|REFRESH_TOKEN/;
/** Striking out anything shorter would garble ordinary words, and give it away by the gaps. */
const SHORTEST = 10;

function secretsIn(environment: Environment): string[] {
  return Object.entries(environment).flatMap(([name, value = ""]) => {
    if (SECRET_NAME.test(name)) return [value];
    const password = URL.parse(value)?.password ?? "";
    return [password, percentDecoded(password)];
  });
}

/** No check prints a secret of its own accord, but a server may quote one back. */
export function withoutSecrets(text: string, environment: Environment): string {
  const secrets = secretsIn(environment).filter(({ length }) => length >= SHORTEST);
  return secrets.reduce((clean, secret) => clean.replaceAll(secret, "…"), text);
}
