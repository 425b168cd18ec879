/** How a runaway ended. */
export interface Ending {
  milliseconds: number;
  message: string;
  megabytes?: number;
}
