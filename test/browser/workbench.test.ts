// One team's first day, in order: each test starts where the one before ended.
import { readFileSync } from "node:fs";
import { afterEach, expect, it } from "vitest";
import { newSqliteFile } from "../support/database.ts";
import { serverProcess } from "../support/process.ts";
import { checkView, complaints, fill, follow, NARROW, newBrowser, press, see } from "./browser.ts";

const server = await serverProcess({ DATABASE_URL: `file:${newSqliteFile()}` });
const teamId = server.printed("Team id");
const [owner, colleague] = [await newBrowser(server.address), await newBrowser(server.address)];
const HTML_NAME = '<img src=x onerror="throw 1"> Bracket';
const BETA = "Share who wait (β)";

afterEach(() => expect([...new Set(complaints.splice(0))]).toEqual([]));

it("opens on the paper's example without signing in, in under 300 KB", async () => {
  await owner.goto("/");
  await see(owner, "Make 1,842 units every 144 days, at 1,561 a year");
  await see(owner, "Zhang’s rule would meet all demand, at 24 a year more.");
  await checkView(owner, "calculator");
  const bytes = await owner.evaluate(
    "performance.getEntries().filter((entry) => !entry.name.endsWith('/graphql')).reduce((sum, entry) => sum + (entry.encodedBodySize ?? 0), 0)",
  );
  expect(bytes).toBeGreaterThan(50_000);
  expect(bytes).toBeLessThan(300_000);
});

it("gives each picture a readout on hover", async () => {
  for (const [name, readout] of [
    [/lowest cost/, /β [\d.]+, ρ/],
    [/best policy/, "Impossible: ρβ is above 1"],
    [/Net stock/, /Day [\d.]+/],
  ]) {
    const picture = owner.getByRole("img", { name });
    await picture.hover({ position: { x: 340, y: 60 } });
    await picture.getByText(readout).first().waitFor();
  }
});

it("keeps the answer in view on a phone, wherever one types", async () => {
  const wide = owner.viewportSize();
  await owner.setViewportSize(NARROW);
  for (const label of ["Demand", BETA]) {
    await owner.getByLabel(label, { exact: true }).evaluate((field) => field.scrollIntoView());
    const { y, height } = await owner.getByRole("link", { name: /Lot 1,842 .* 1,561 a year/ }).boundingBox();
    expect([y >= 0, y + height < NARROW.height / 2]).toEqual([true, true]);
  }
  await owner.setViewportSize(wide);
});

it("sweeps over a grid of one's own, as a table and a file", async () => {
  await owner.getByText("The sweep as a table").click();
  await fill(owner, { "First β": "0.3", "Last β": "0.5", "Values of β": "2", "Values of ρ": "1" });
  await expect.poll(() => owner.getByRole("group", { name: "The sweep" }).getByRole("row").count()).toBe(3);
  const [download] = await Promise.all([owner.waitForEvent("download"), follow(owner, "Download the table")]);
  expect(readFileSync(await download.path(), "utf8")).toMatch(
    /^rho,beta,policy,lotSize,fillRate,totalCost\r\n1,0.3,MEET.*\r\n1,0.5,PARTIAL.*,1560.545\d+\r\n$/,
  );
});

it("hedges over a range that is dragged on the chart, or typed", async () => {
  const chart = owner.getByRole("img", { name: /lowest cost/ });
  await chart.dragTo(chart, {
    sourcePosition: { x: 150, y: 150 },
    targetPosition: { x: 330, y: 150 },
    steps: 4,
  });
  await see(owner, "Most regret a year");
  const [low, high] = await Promise.all(
    ["Lowest β", "Highest β"].map((label) => owner.getByLabel(label).inputValue()),
  );
  expect(high - low).toSatisfy((width) => width > 0.4 && width < 0.65);
  await fill(owner, { "Lowest β": "0.8", "Highest β": "0.2" });
  await see(owner, "runs backwards");
  await fill(owner, { "Lowest β": "0.2", "Highest β": "0.8" });
  await see(owner, /^44$/);
  await see(owner, /^The hedge$/);
});

it("shows safety stock in the answer and on the stock chart", async () => {
  await owner.getByText("Lead time and safety stock").click();
  await fill(owner, { "Lead time": "21", "Demand deviation": "600", "Service level": "95%" });
  await see(owner, "set by the service level");
  await see(owner, "With safety stock, at average demand");
  // No sale is lost, so a lot lasts 365 × 1,842 / 5,000 days, and no rule is beaten by a shortage.
  await see(owner, "Make 1,842 units every 134 days");
  expect(await owner.locator("#answer").innerText()).toContain("Backorders ruled out");
  expect(await owner.getByText("beats a published rule").count()).toBe(0);
  await checkView(owner, "uncertainty");
  await fill(owner, { "Lead time": "", "Demand deviation": "", "Service level": "" });
});

it("follows the keyboard, shows errors in place, and keeps its inputs in the address", async () => {
  await owner.getByLabel("Lost-sale cost", { exact: true }).focus();
  await owner.keyboard.press("Tab");
  await owner.keyboard.type("50");
  await owner.getByRole("alert").getByText("For 50%, use 0.5").waitFor();
  expect(await owner.getByLabel(BETA).getAttribute("aria-invalid")).toBe("true");
  await fill(owner, { [BETA]: "30%", "Backorder cost": "€3,2", Demand: "5,000" });
  await see(owner, "Write 5000 if you mean thousands, or else 5.");
  await fill(owner, { Demand: "5000" });
  await owner.waitForURL(/demandRate=5000&.*beta=30/);
  await owner.reload();
  await see(owner, "at 1,585 a year");
  await owner.goto("/");
  expect(await owner.getByLabel(BETA).inputValue()).toBe("30%");
  await fill(owner, { [BETA]: "0.5" });
});

it("sets up the first account, and saves a scenario whose name is HTML", async () => {
  await owner.goto(server.printed("Set-up link"));
  await fill(owner, { "Your name": "Lead planner", Email: "lead@example.com", Password: "short" });
  await press(owner, "Create account");
  await see(owner, "The password needs from 10");
  await checkView(owner, "setup");
  await fill(owner, { Password: "a long enough password" });
  await owner.keyboard.press("Enter");
  await fill(owner, { "Scenario name": HTML_NAME });
  await press(owner, "Save as scenario");
  await owner.getByRole("heading", { name: HTML_NAME }).waitFor();
  await checkView(owner, "scenario");
});

it("invites a second person, and makes a token", async () => {
  await follow(owner, "Team");
  await press(owner, "Create invitation");
  const link = await owner.getByLabel("Invitation link").inputValue();
  await fill(owner, { "What it is for": "Grafana" });
  await press(owner, "Create token");
  expect(await owner.getByLabel("New token").inputValue()).toMatch(/^blt_/);
  await checkView(owner, "team");

  await colleague.goto(link);
  await fill(colleague, {
    "Your name": "Second planner",
    Email: "second@example.com",
    Password: "another long password",
  });
  await checkView(colleague, "join");
  await press(colleague, "Create account and join");
  await follow(colleague, HTML_NAME);
});

it("shows a teammate's save live, then both versions of a conflict, and merges", async () => {
  await owner.goto(colleague.url());
  for (const page of [owner, colleague]) await follow(page, "Edit");
  await fill(owner, { [BETA]: "0.7", "Reason for the change": "A new survey" });
  await follow(owner, "History");
  await owner.reload();
  await follow(owner, "Edit");
  await see(owner, "These are your unsaved changes");
  await fill(colleague, { [BETA]: "0.3", "Setup cost": "300", "Reason for the change": "Fewer wait" });
  await press(colleague, "Save");
  await see(owner, "Version 2 was saved while you were editing");

  await press(owner, "Save");
  await see(owner, "Second planner saved version 2 first");
  const rows = await owner.getByRole("region", { name: "Conflict" }).getByRole("row").allInnerTexts();
  expect(rows.slice(1)).toEqual([
    "Setup cost\t300\t275\t300",
    `${BETA} (you both changed it)\t0.3\t0.7\t0.7`,
  ]);
  expect(await owner.getByLabel(BETA, { exact: true }).inputValue()).toBe("0.7");
  await checkView(owner, "conflict");

  await press(owner, "Merge and save");
  await see(colleague, "Version 3, by Lead planner");
  const { scenarios } = await server.admin.get(
    `{ team(id: "${teamId}") { scenarios { nodes { parameters { beta setupCost } } } } }`,
  );
  expect(scenarios.nodes).toEqual([{ parameters: { beta: 0.7, setupCost: 300 } }]);
});

it("approves, reverts, compares and forks", async () => {
  const version = (number: number) => owner.getByRole("article", { name: `Version ${number}` });
  await press(owner, "Approve version 3");
  await press(owner, "Confirm");
  await see(colleague, "Version 3 was approved by Lead planner");
  await follow(owner, "History");
  await version(1).getByRole("button", { name: "Revert to this" }).click();
  await version(4).getByText("Setup cost: 300 → 275").waitFor();
  await checkView(owner, "history");

  await version(2).getByRole("link", { name: "Compare with current" }).click();
  await owner.getByRole("row", { name: /Policy.*Meet all demand.*Partly backorder/ }).waitFor();
  await checkView(owner, "compare");

  await owner.goBack();
  await follow(owner, "Make a copy");
  await fill(owner, { "Name of the copy": "Bracket in pallets" });
  await press(owner, "Create the copy");
  await owner.getByText("Lot limits, period and setup time").click();
  await fill(owner, { "Pack size": "250" });
  await see(owner, "Make 1,750 units");
  await press(owner, "Save");
  await see(owner, "Copied from version 4");
  await follow(owner, "History");
  await version(1).getByText("A copy of").waitFor();
});

it("previews an import, takes a column mapping, and saves the sound rows", async () => {
  await follow(owner, "Library");
  await follow(owner, "Import");
  const rows = Array.from({ length: 60 }, (_, i) => `Part ${100 + i},${500 + 40 * i},80,2.5,stock`);
  const buffer = Buffer.from(
    ["SKU,Zq,Setup cost,Holding cost,Tags", ...rows, "Broken,100,dear beta,2,"].join("\n"),
  );
  await owner
    .getByLabel("CSV or Excel files")
    .setInputFiles({ name: "items.csv", mimeType: "text/csv", buffer });
  await see(owner, "There is nothing to save.");
  await checkView(owner, "import-options");
  await owner.getByLabel("What Zq holds").selectOption("Demand");
  await owner.getByRole("columnheader", { name: "Zq Check this" }).waitFor();
  await owner.getByLabel("Unit of Zq").fill("per year");
  await owner.getByLabel("Unit of Zq").press("Enter");
  await see(owner, "your choice");
  await owner.getByRole("row", { name: /62 Setup cost .*"dear beta"/ }).waitFor();
  await checkView(owner, "import");
  await press(owner, "Import 60 rows, and skip 1 bad row");
  await follow(owner, "Open the library");
});

it("remembers the choices for the next file with those headers", async () => {
  await follow(owner, "Import");
  const buffer = Buffer.from("SKU,Zq,Setup cost,Holding cost,Tags\nPart 100,500,80,2.5,stock");
  await owner
    .getByLabel("CSV or Excel files")
    .setInputFiles({ name: "next.csv", mimeType: "text/csv", buffer });
  await see(owner, "There is nothing to save.");
  expect(await owner.getByLabel("What Zq holds").inputValue()).toBe("demandRate");
  await press(owner, "Start afresh");
  await expect.poll(() => owner.getByLabel("What Zq holds").inputValue()).toBe("ignore");
  await follow(owner, "Library");
});

it("pages, filters and exports the library", async () => {
  await see(owner, "60 scenarios");
  await press(owner, "Next page");
  await see(owner, HTML_NAME);
  await checkView(owner, "library");
  await press(owner, "Previous page");
  await fill(owner, { Search: "no such thing" });
  await see(owner, "No scenario matches.");
  await fill(owner, { Search: "BRACKET" });
  await see(owner, "1 scenario, not counting 1 what-if");

  await press(owner, "Export");
  await owner.getByLabel("Format").selectOption({ label: "CSV, with decimal points" });
  const [download] = await Promise.all([owner.waitForEvent("download"), follow(owner, "Download")]);
  const csv = readFileSync(await download.path(), "utf8");
  expect(["> Bracket", "Bracket in pallets", "Part 100"].map((name) => csv.includes(name))).toEqual([
    true,
    false,
    false,
  ]);
  await press(owner, "Close");
});

it("offers a viewer nothing that they cannot do", async () => {
  await follow(owner, "Team");
  await Promise.all([
    owner.waitForResponse((response) => /SetRole/.test(response.request().postData() ?? "")),
    owner.getByLabel("Role of Second planner").selectOption("VIEWER"),
  ]);
  const scenario = new URL(colleague.url()).pathname;
  for (const [path, text] of [
    ["/", "Make 1,842"],
    [`/teams/${teamId}`, "Part 159"],
    [`/teams/${teamId}/activity`, "imported 60 scenarios"],
    [`/teams/${teamId}/settings`, "Your role: Viewer"],
    [`${scenario}/edit`, "Inputs"],
    [`${scenario}/history`, "Fewer wait"],
  ]) {
    await colleague.goto(path);
    await see(colleague, text);
    const offers = await colleague.locator("a, button").allInnerTexts();
    expect(
      offers.filter((offer) =>
        /^(Save|New|Import|Edit|Make|Load|Archive|Approve|Revert|Create|Remove|Undo|Withdraw|Mark)/.test(
          offer,
        ),
      ),
    ).toEqual([]);
  }
});

it("signs out, and signs in again at the address that was asked for", async () => {
  await follow(colleague, "Second planner");
  await checkView(colleague, "account");
  await press(colleague, "Sign out");
  await colleague.getByRole("banner").getByText("Sign in").waitFor();
  await colleague.goto(`/teams/${teamId}?search=pallets`);
  await fill(colleague, { Email: "second@example.com", Password: "another long password" });
  await checkView(colleague, "sign-in");
  await press(colleague, "Sign in");
  await see(colleague, "Bracket in pallets");
});

it("draws readable axes for large and for flat costs", async () => {
  const ticks = () =>
    owner
      .getByRole("img", { name: /lowest cost/ })
      .locator('[aria-label="y-axis tick label"] text')
      .allTextContents();
  const item = "/?demandRate=5000&setupCost=275&holdingCost=2&backorderCost=3200&lostSaleCost=0.1&beta=0.1";
  await owner.goto(item);
  await see(owner, "the lost sales cost 500 a year");
  await expect.poll(ticks).toContain("500");
  await fill(owner, { Demand: "5e9", "Setup cost": "2e8", "Lost-sale cost": "8" });
  await expect.poll(ticks).toContain("2B");
  await checkView(owner, "large");
});

it("says once that the server is out of reach, and recovers by itself", async () => {
  await owner.route("**/graphql", (route) => route.fulfill({ body: "A proxy's error page" }));
  await fill(owner, { Demand: "1300", "Setup cost": "8", "Holding cost": "0.225" });
  await see(owner, "The server cannot be reached");
  expect(await owner.getByRole("alert").count()).toBe(1);
  await owner.unroute("**/graphql");
  await see(owner, "Order 304 units");
  await owner.getByRole("alert").waitFor({ state: "detached" });
});

it("answers a mistyped address with a page", async () => {
  expect((await owner.goto("/nope")).status()).toBe(404);
  await see(owner, "No such page");
  expect(complaints.splice(0)).toEqual([expect.stringContaining("404")]);
});

it("runs an example in the explorer, under the same content security policy", async () => {
  const response = await owner.goto("/explorer");
  expect(response.headers()["content-security-policy"]).toContain("default-src 'self'");
  await see(owner, "Press the play button");
  await owner.getByRole("button", { name: /^Execute query/ }).click();
  await owner.getByRole("menuitem", { name: "Decide" }).click();
  await see(owner, "1560.545");
});
