declare module "saxen" {
  type Decode = (text: string) => string;

  export class Parser {
    on(event: "openTag", hook: (name: string, attributes: () => Record<string, string>, decode: Decode) => void): void;
    on(event: "closeTag" | "cdata", hook: (value: string) => void): void;
    on(event: "text", hook: (text: string, decode: Decode) => void): void;
    on(event: "error", hook: (error: Error) => void): void;
    write(xml: string): void;
    end(): void;
  }
}
