import { Command } from "commander";

export function serveCommand(): Command {
  return new Command("serve")
    .description("run the database, the web app and a worker until Ctrl-C")
    .option("--demo", "add the synthetic demo, and listen on loopback only", false)
    .action(async (options: { demo: boolean }) => {
      const { serve } = await import("../serve/serve.ts");
      await serve(options);
      process.exit(0);
    });
}
