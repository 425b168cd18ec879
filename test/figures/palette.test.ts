import { describe, expect, it } from "vitest";
import { PALETTE, type Paint, tint, type Tone } from "../../src/figures/palette.ts";

/** Relative luminance and contrast as WCAG 2.2 defines them. */
function luminance(hex: string): number {
  const [red, green, blue] = [1, 3, 5].map((at) => {
    const value = parseInt(hex.slice(at, at + 2), 16) / 255;
    return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

describe.each(["light", "dark"] as const)("the %s palette", (theme) => {
  const colours = PALETTE[theme];
  const tones = Object.keys(colours).filter((paint) => `${paint}-tint` in colours) as Tone[];
  const contrast = (a: Paint, b: Paint): number => {
    const [dim, bright] = [luminance(colours[a]), luminance(colours[b])].sort((x, y) => x - y);
    return (bright + 0.05) / (dim + 0.05);
  };

  it.each(tones)("keeps text in the tone %s readable", (tone) => {
    expect(contrast(tone, "paper")).toBeGreaterThanOrEqual(4.5);
    expect(contrast(tone, tint(tone))).toBeGreaterThanOrEqual(4.5);
    expect(contrast(tone, "complete-tint")).toBeGreaterThanOrEqual(4.5);
    expect(contrast("ink", tint(tone))).toBeGreaterThanOrEqual(7);
  });

  it("keeps lines visible", () => {
    expect(contrast("line", "paper")).toBeGreaterThanOrEqual(3);
    expect(contrast("line", "faded-tint")).toBeGreaterThanOrEqual(3);
  });
});
