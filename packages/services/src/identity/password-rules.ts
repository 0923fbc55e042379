import { BadInput } from "@surgeplan/domain";

const SHORTEST_PASSWORD = 15;
const LONGEST_PASSWORD = 256;

/** zxcvbn's 3 means at least a hundred million guesses. Its time grows fast with length, so it reads only the start. */
const LOWEST_SCORE = 3;
const JUDGED_LENGTH = 48;
const FAMOUS = ["surgeplan", "correct horse battery staple", "correcthorsebatterystaple"];

/** Length and guessability only: there are no rules about kinds of character. */
export async function assertGoodPassword(password: string, owner: { name: string; email: string }): Promise<void> {
  const { length } = [...password];
  if (length < SHORTEST_PASSWORD) {
    throw new BadInput(`A password needs at least ${SHORTEST_PASSWORD} characters. A few unrelated words work well.`);
  }
  if (length > LONGEST_PASSWORD) throw new BadInput(`A password can have at most ${LONGEST_PASSWORD} characters.`);
  const [{ ZxcvbnFactory }, { adjacencyGraphs, dictionary }] = await Promise.all([
    import("@zxcvbn-ts/core"),
    import("@zxcvbn-ts/language-common"),
  ]);
  const judge = new ZxcvbnFactory({ dictionary, graphs: adjacencyGraphs, maxLength: JUDGED_LENGTH });
  if (judge.check(password, [...FAMOUS, owner.email, owner.name]).score < LOWEST_SCORE) {
    throw new BadInput("That password is too common or too easy to guess. Try a few unrelated words.");
  }
}
