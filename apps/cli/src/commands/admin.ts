import { Command } from "commander";

type Errands = typeof import("../operating/errands.ts");

function load(): Promise<Errands> {
  return import("../operating/errands.ts");
}

export function adminCommand(): Command {
  const admin = new Command("admin")
    .description("operate the installation, whether or not it is running")
    .exitOverride();
  admin
    .command("create-system")
    .description("create a health system, and print the link that invites its first owner")
    .argument("<system>", "its short name, used in addresses")
    .requiredOption("--owner <email>", "who to invite as its owner")
    .option("--name <name>", "its full name (default: the short name)")
    .option("--time-zone <zone>", 'decides which date "today" is', "UTC")
    .action(async (slug, flags) => (await load()).createSystem(slug, flags));
  admin
    .command("systems")
    .description("list the health systems")
    .action(async () => (await load()).listSystems());
  admin
    .command("invite")
    .description("invite someone to a health system, and print the link")
    .argument("<system>")
    .argument("<email>")
    .option("--roles <roles>", "separated by commas", "owner")
    .action(async (slug, email, { roles }) => (await load()).invite(slug, email, roles.split(",")));
  admin
    .command("reset-link")
    .description("print a link with which someone can choose a new password")
    .argument("<email>")
    .action(async (email) => (await load()).resetLink(email));
  admin
    .command("remove-second-factor")
    .description("for someone who has lost their phone and their recovery codes")
    .argument("<email>")
    .action(async (email) => (await load()).removeSecondFactor(email));
  admin
    .command("export-audit")
    .description("write a health system's audit log as a bundle that `audit verify` checks")
    .argument("<system>")
    .requiredOption("--out <file>", "where to write it")
    .action(async (slug, { out }) => (await load()).exportAudit(slug, out));
  admin
    .command("checkpoint")
    .description("print a signed checkpoint of a health system's audit log")
    .argument("<system>")
    .action(async (slug) => (await load()).printCheckpoint(slug));
  admin
    .command("key")
    .description("print the fingerprint and public half of the key that signs checkpoints")
    .action(async () => (await load()).printKey());
  admin
    .command("rotate-key")
    .description("sign with a new key from now on; the old one vouches for it, and old bundles still verify")
    .action(async () => (await load()).rotateKey());
  return admin;
}
