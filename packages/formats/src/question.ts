import { BadInput } from "@surgeplan/domain";
import type { ReadOptions } from "./options.ts";

export interface Choice {
  label: string;
  /** Pass to `withAnswer`, then read the file again. */
  answer: ReadOptions;
}

export interface Question {
  /** The option that is in doubt. A page may also let the person type a value for it. */
  about: keyof ReadOptions;
  text: string;
  choices: Choice[];
}

/** The file can be read in more than one way, and only a person can say which is meant. */
export class OpenQuestion extends BadInput {
  override readonly name: string = "OpenQuestion";
  readonly question: Question;

  constructor(place: string, question: Question) {
    super(`${place}: ${question.text}`);
    this.question = question;
  }
}
