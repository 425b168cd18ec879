import { create } from "zustand";

/** What the user must know about a link or file that was just opened. It belongs to no one page. */
export const useNotice = create<string | null>(() => null);

export function announce(text: string): void {
  useNotice.setState(text, true);
}

export function dismissNotice(): void {
  useNotice.setState(null, true);
}
