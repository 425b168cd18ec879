/** Made at build time by scripts/words.ts. */
declare module "virtual:five-letter-words" {
  /** In alphabetical order. */
  export const words: string[];
  export const notice: string;
}
