import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { ROOT } from "./checkout.ts";
import { followImports } from "./own-code.ts";

/** The type declarations of `entry`, and of every file that those name, by source file. */
export function declareFrom(entry: string): Map<string, string> {
  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.base.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT);
  // `npm run typecheck` does the checking.
  const emitting = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true };
  // TypeScript declares nothing for a file that it reaches only through node_modules, as it does our packages.
  const sources = followImports([entry], (file) => readFileSync(file, "utf8"));
  const program = ts.createProgram([...sources.keys()], { ...options, ...emitting });
  return followImports([entry], (file) => {
    let declaration: string | undefined;
    const { diagnostics } = program.emit(program.getSourceFile(file), (_, text) => {
      declaration = text;
    });
    if (declaration !== undefined && diagnostics.length === 0) return declaration;
    const causes = diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " "));
    throw new Error(`The types of ${file} cannot be declared. ${causes.join(" ")}`);
  });
}
