import { expect, type Locator, type Page } from "@playwright/test";
import axe from "axe-core";

/** Slow enough to be stopped long before it reaches a limit. Its query is `spin`. */
export const SLOW_LOOP = "spin :- 7 ** 15000 > 0, spin.";

/** Explore's views of a run. */
export const REGIONS = [
  "SLG forest",
  "Choice-point stack",
  "Completion stack",
  "Dependency graph",
  "Tables",
  "Events",
  "Answers",
];

/** The app as a user finds it: by roles and accessible names. */
export class App {
  readonly program: Locator;
  readonly query: Locator;
  readonly slider: Locator;
  readonly explanation: Locator;

  constructor(readonly page: Page) {
    this.program = page.getByRole("textbox", { name: "Program" });
    this.query = page.getByRole("textbox", { name: "Query" });
    this.slider = page.getByRole("slider", { name: "Step" });
    this.explanation = page.getByRole("status", { name: "Explanation" });
  }

  static async open(page: Page): Promise<App> {
    const app = new App(page);
    await page.goto("./");
    await app.expectStep(1);
    return app;
  }

  button(name: string): Locator {
    return this.page.getByRole("button", { name });
  }

  region(name: string): Locator {
    return this.page.getByRole("region", { name });
  }

  /** Brings a view of Explore forward, if it is behind a tab, and gives its region. */
  async show(name: string): Promise<Locator> {
    const [region, tab] = [this.region(name), this.page.getByRole("tab", { name })];
    await expect(region.or(tab).first()).toBeVisible();
    if (!(await region.isVisible())) await tab.click();
    return region;
  }

  /** Gives every view of Explore a panel of its own. */
  async showAll(): Promise<void> {
    await this.button("Views").click();
    await this.button("All of them").click();
  }

  /** The rows in view in Tables, Events or Answers. */
  rows(region: string): Locator {
    return this.region(region).getByRole("option");
  }

  /** In a stock Firefox, `fill` only fakes an input event, so there the text is typed. */
  async enter(field: Locator, text: string): Promise<void> {
    if (this.page.context().browser()?.browserType().name() !== "firefox") return field.fill(text);
    await field.press("ControlOrMeta+a");
    await field.press("Delete");
    await field.pressSequentially(text);
  }

  async run(program: string, query: string): Promise<void> {
    await this.enter(this.program, program);
    await this.enter(this.query, query);
    await this.button("Run").click();
  }

  /** Runs a program that ends, and goes to its last step. */
  async runToEnd(program: string, query: string): Promise<void> {
    await this.run(program, query);
    await this.toEnd();
  }

  async toEnd(): Promise<void> {
    await expect(this.region("Editor")).toContainText("Complete in");
    await this.button("Last step").click();
    await this.expectStep(await this.length());
  }

  /** The slider refuses a step that the run has not yet recorded. */
  async seek(step: number): Promise<void> {
    await expect.poll(() => this.length()).toBeGreaterThanOrEqual(step);
    await this.slider.fill(String(step));
  }

  async choose(strategy: string): Promise<void> {
    await this.page.getByRole("radio", { name: strategy }).check();
  }

  async pick(title: string): Promise<void> {
    await this.button("Examples").click();
    await this.page.locator(":popover-open").getByRole("button", { name: title }).first().click();
  }

  async length(): Promise<number> {
    return Number(await this.slider.getAttribute("max"));
  }

  async expectStep(step: number): Promise<void> {
    await expect(this.explanation).toHaveAttribute("data-step", String(step));
  }
}

const WCAG_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

/** The page as it stands meets WCAG 2.2 AA in both themes. It is left in the light one. */
export async function expectAccessible(page: Page): Promise<void> {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
    const found = await page.evaluate(async (runOnly) => {
      // A colour on its way from one theme to the other belongs to neither.
      for (const animation of document.getAnimations())
        if (animation instanceof CSSTransition) animation.finish();
      const { violations } = await window.axe.run({ runOnly, resultTypes: ["violations"] });
      return violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 120)} ${failureSummary}`),
      );
    }, WCAG_AA);
    expect(found, `in the ${colorScheme} theme`).toEqual([]);
  }
}
