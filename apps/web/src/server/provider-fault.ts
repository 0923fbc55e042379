import { platform } from "./platform.ts";

const PURPOSE = "provider fault";

/** The message is sealed, so that a made-up link cannot put words on our page. */
export function providerFaultPath(message: string): string {
  return `/sign-in/failed?why=${platform().keyring.seal(PURPOSE, message)}`;
}

export function readProviderFault(why: string | undefined): string {
  return platform().keyring.open(PURPOSE, why ?? "") ?? "The provider did not sign you in.";
}
